package org.chartwright.data.geojson;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.chartwright.data.AreaOfInterest;
import org.chartwright.data.Feature;
import org.chartwright.data.Overrides;
import org.chartwright.data.Source;
import org.chartwright.data.outsize.Spool;

/** A GeoJSON file: one object, or several in a row. */
public record GeoJsonSource(Path file, Overrides overrides) implements Source {
  @Override
  public String label() {
    return file.toString();
  }

  @Override
  public void read(AreaOfInterest wanted, Consumer<Feature> features, Consumer<String> warnings) {
    JsonCursor.read(
            file,
            overrides,
            warnings,
            (json, systems) -> {
              try (Spool spool = new Spool()) {
                return new GeoJsonReader(json, systems, spool, wanted, features).readAll();
              }
            })
        .report(warnings);
  }
}
