package org.chartwright.data.geojson;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.chartwright.data.AreaOfInterest;
import org.chartwright.data.Feature;
import org.chartwright.data.Overrides;
import org.chartwright.data.Source;
import org.chartwright.data.outsize.Spool;
import org.chartwright.io.Bytes;
import org.chartwright.io.FileFaults;
import org.chartwright.io.TextInput;

/** A GeoJSON file: one object, or several in a row. */
public record GeoJsonSource(Path file, Overrides overrides) implements Source {
  @Override
  public String label() {
    return file.toString();
  }

  @Override
  public void read(AreaOfInterest wanted, Consumer<Feature> features, Consumer<String> warnings) {
    Bytes bytes = Bytes.ofText(file);
    try {
      Charset charset =
          TextInput.dataCharset(bytes, overrides.encoding(), Optional.empty(), label(), warnings);
      CrsMembers.Opener opener = () -> JsonCursor.open(bytes, charset, label());
      CrsMembers systems = new CrsMembers(bytes, opener, overrides.crs(), warnings);
      JsonCursor cursor = opener.open();
      try (cursor;
          Spool spool = new Spool()) {
        new GeoJsonReader(cursor, systems, spool, wanted, features).readAll(warnings);
      } catch (JsonProcessingException e) {
        throw cursor.invalid(e);
      }
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }
}
