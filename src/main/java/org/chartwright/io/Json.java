package org.chartwright.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Writes one JSON object, with numbers in plain decimals. */
public final class Json {
  /** Writes the members of an object. */
  public interface Members {
    void write(Json json) throws IOException;
  }

  private final JsonGenerator out;

  private Json(JsonGenerator out) {
    this.out = out;
  }

  public static void print(PrintWriter writer, Members members) throws IOException {
    JsonGenerator generator = new JsonFactory().createGenerator(writer).useDefaultPrettyPrinter();
    new Json(generator).object(members);
    generator.flush();
    writer.println();
  }

  /** Starts a member; its value follows. */
  public Json key(String name) throws IOException {
    out.writeFieldName(name);
    return this;
  }

  public void object(Members members) throws IOException {
    out.writeStartObject();
    members.write(this);
    out.writeEndObject();
  }

  public void array(Members items) throws IOException {
    out.writeStartArray();
    items.write(this);
    out.writeEndArray();
  }

  /** Writes the members of the object for one item. */
  public interface ItemWriter<T> {
    void write(Json json, T item) throws IOException;
  }

  /** An array with an object for each item. */
  public <T> void objects(List<T> items, ItemWriter<T> writer) throws IOException {
    array(
        list -> {
          for (T item : items) {
            object(own -> writer.write(own, item));
          }
        });
  }

  public void text(String value) throws IOException {
    out.writeString(value);
  }

  public void flag(boolean value) throws IOException {
    out.writeBoolean(value);
  }

  public void texts(Collection<String> values) throws IOException {
    array(
        json -> {
          for (String value : values) {
            text(value);
          }
        });
  }

  /** Null unless it is finite. */
  public void number(double value) throws IOException {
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

  public void numbers(double... values) throws IOException {
    array(
        json -> {
          for (double value : values) {
            number(value);
          }
        });
  }

  /** Some numbers, or null. */
  public void numbers(Optional<double[]> values) throws IOException {
    if (values.isPresent()) {
      numbers(values.get());
    } else {
      nothing();
    }
  }

  public void nothing() throws IOException {
    out.writeNull();
  }
}
