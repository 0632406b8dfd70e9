package org.chartwright.data.xyz;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.chartwright.ChartException;
import org.chartwright.data.AreaOfInterest;
import org.chartwright.data.Feature;
import org.chartwright.data.Overrides;
import org.chartwright.data.Tabular;
import org.chartwright.io.Place;

/** Soundings as three columns of numbers. */
public record XyzSource(Path file, Overrides overrides) implements Tabular {
  @Override
  public String label() {
    return file.toString();
  }

  @Override
  public List<String> columns() {
    return List.of("z");
  }

  @Override
  public void read(AreaOfInterest wanted, Consumer<Feature> features, Consumer<String> warnings) {
    throw new ChartException(Place.of(file).says("XYZ is not read; convert it"));
  }
}
