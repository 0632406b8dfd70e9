package org.chartwright.data.geojson;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import java.io.Closeable;
import java.io.IOException;
import org.chartwright.ChartException;
import org.chartwright.io.Place;

/** A JSON parser that knows its file. */
record JsonCursor(JsonParser parser, String file) implements Closeable {
  Place place() {
    JsonLocation at = parser.currentTokenLocation();
    return new Place(file, Math.max(1, at.getLineNr()), Math.max(1, at.getColumnNr()));
  }

  /** Where the current token starts, in characters. */
  long offset() {
    return parser.currentTokenLocation().getCharOffset();
  }

  ChartException fault(String message) {
    return new ChartException(place().says(message));
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
