package org.chartwright.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Optional;
import org.chartwright.geo.Position;

/** Writes one JSON object, with numbers in plain decimals. */
final class Json {
  /** Writes the members of an object. */
  interface Members {
    void write(Json json) throws IOException;
  }

  private final JsonGenerator out;

  private Json(JsonGenerator out) {
    this.out = out;
  }

  static void print(PrintWriter writer, Members members) throws IOException {
    JsonGenerator generator = new JsonFactory().createGenerator(writer).useDefaultPrettyPrinter();
    new Json(generator).object(members);
    generator.flush();
    writer.println();
  }

  /** Starts a member; its value follows. */
  Json key(String name) throws IOException {
    out.writeFieldName(name);
    return this;
  }

  void object(Members members) throws IOException {
    out.writeStartObject();
    members.write(this);
    out.writeEndObject();
  }

  void array(Members items) throws IOException {
    out.writeStartArray();
    items.write(this);
    out.writeEndArray();
  }

  void text(String value) throws IOException {
    out.writeString(value);
  }

  void flag(boolean value) throws IOException {
    out.writeBoolean(value);
  }

  void texts(Collection<String> values) throws IOException {
    array(
        json -> {
          for (String value : values) {
            text(value);
          }
        });
  }

  /** Null unless it is finite. */
  void number(double value) throws IOException {
    if (!Double.isFinite(value)) {
      nothing();
      return;
    }
    out.writeNumber(
        BigDecimal.valueOf(value)
            .setScale(9, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString());
  }

  void numbers(double... values) throws IOException {
    array(
        json -> {
          for (double value : values) {
            number(value);
          }
        });
  }

  /** Latitude and longitude, or null. */
  void position(Optional<Position> position) throws IOException {
    if (position.isPresent()) {
      numbers(position.get().latitude(), position.get().longitude());
    } else {
      nothing();
    }
  }

  void nothing() throws IOException {
    out.writeNull();
  }
}
