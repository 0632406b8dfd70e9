package org.chartwright.data.geojson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.chartwright.data.Repairs;
import org.chartwright.plane.Polyline;

/**
 * A geometry's nested arrays, read before its type may be known.
 *
 * @param depth 1 for a position, 2 for a list of them, and so on; 0 for an empty array
 * @param positions those of depth 1 or 2
 * @param parts those of a greater depth
 */
record Coordinates(int depth, Polyline positions, List<Coordinates> parts) {
  private static final Coordinates EMPTY = new Coordinates(0, Polyline.of(), List.of());

  /** The parser is at the array's start, and is left at its end. */
  static Coordinates read(JsonCursor json, Repairs repairs) throws IOException {
    JsonParser parser = json.parser();
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      throw json.fault("coordinates must be arrays; write a position as [longitude, latitude]");
    }
    JsonToken first = parser.nextToken();
    if (first == JsonToken.END_ARRAY) {
      return EMPTY;
    }
    if (first != JsonToken.START_ARRAY) {
      return position(json, repairs);
    }
    Polyline.Builder positions = new Polyline.Builder();
    List<Coordinates> parts = new ArrayList<>();
    int depth = 0;
    do {
      Coordinates part = read(json, repairs);
      if (depth != 0 && part.depth != depth && (part.depth != 0 || depth == 1)) {
        throw json.fault(
            part.depth == 0
                ? "this position is empty; give it a longitude and a latitude"
                : "this array is nested differently from the one before it; check the brackets");
      }
      depth = Math.max(depth, part.depth);
      if (part.depth == 1) {
        positions.add(part.positions.point(0));
      } else if (part.depth > 1) {
        parts.add(part);
      }
    } while (parser.nextToken() != JsonToken.END_ARRAY);
    return depth == 0 ? EMPTY : new Coordinates(depth + 1, positions.build(), parts);
  }

  /** Heights and anything after them are passed over. */
  private static Coordinates position(JsonCursor json, Repairs repairs) throws IOException {
    JsonParser parser = json.parser();
    double x = number(json, repairs);
    if (parser.nextToken() == JsonToken.END_ARRAY) {
      throw json.fault("this position has one number; it needs a longitude and a latitude");
    }
    double y = number(json, repairs);
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (parser.currentToken().isStructStart()) {
        throw json.fault("a position holds numbers only; check the brackets");
      }
    }
    return new Coordinates(1, Polyline.of(x, y), List.of());
  }

  private static double number(JsonCursor json, Repairs repairs) throws IOException {
    JsonParser parser = json.parser();
    double value = parser.currentToken().isNumeric() ? parser.getDoubleValue() : Double.NaN;
    if (parser.currentToken() == JsonToken.VALUE_STRING
        && parser.getText().matches("\\s*[-+]?\\d+([.,]\\d+)?\\s*")) {
      repairs.add(json.place(), "a coordinate is in quotes, and is read as a number");
      value = Double.parseDouble(parser.getText().replace(',', '.'));
    }
    if (!Double.isFinite(value)) {
      throw json.fault("'" + parser.getText() + "' is not a coordinate; write a number of degrees");
    }
    return value;
  }
}
