package org.chartwright.data.geojson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.chartwright.ChartException;
import org.chartwright.data.Feature;
import org.chartwright.data.Sight;
import org.chartwright.data.Source;
import org.chartwright.data.outsize.Spool;
import org.chartwright.io.Bytes;
import org.chartwright.io.FileFaults;
import org.chartwright.io.Place;
import org.chartwright.io.TextInput;

/** A GeoJSON file: one object, or several in a row. */
public record GeoJsonSource(Path file) implements Source {
  @Override
  public String label() {
    return file.toString();
  }

  @Override
  public void read(Sight wanted, Consumer<Feature> features, Consumer<String> warnings) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(
                JsonReadFeature.ALLOW_TRAILING_COMMA,
                JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .build();
    try (Reader text = TextInput.open(Bytes.of(file), label(), warnings);
        JsonParser json = factory.createParser(text);
        Spool spool = new Spool()) {
      try {
        new GeoJsonReader(new JsonCursor(json, label()), spool, wanted, features, warnings)
            .readAll();
      } catch (JsonProcessingException e) {
        JsonLocation at = e.getLocation() == null ? json.currentLocation() : e.getLocation();
        String problem =
            e.getOriginalMessage()
                .replaceFirst(
                    "(?s)\\s*\\((start marker|for \\w+ starting|consider|\\d+, from).*", "");
        throw new ChartException(
            new Place(label(), at.getLineNr(), at.getColumnNr())
                .says(
                    "this is not valid JSON: "
                        + problem
                        + "; mend it there, or export the file again"),
            e);
      }
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }
}
