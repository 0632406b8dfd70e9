package org.chartwright.data.shapefile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chartwright.ChartException;
import org.chartwright.data.Attributes;
import org.chartwright.io.Place;
import org.chartwright.io.TextInput;

/** Reads the rows of a shapefile's dBASE table in order. */
final class DbfReader {
  /** Code pages by the header's language byte. */
  private static final Map<Integer, String> CODE_PAGES =
      Map.ofEntries(
          Map.entry(0x01, "IBM437"),
          Map.entry(0x02, "IBM850"),
          Map.entry(0x13, "windows-31j"),
          Map.entry(0x26, "IBM866"),
          Map.entry(0x4D, "GBK"),
          Map.entry(0x4E, "x-windows-949"),
          Map.entry(0x4F, "Big5"),
          Map.entry(0x64, "IBM852"),
          Map.entry(0x65, "IBM866"),
          Map.entry(0xC8, "windows-1250"),
          Map.entry(0xC9, "windows-1251"),
          Map.entry(0xCA, "windows-1254"),
          Map.entry(0xCB, "windows-1253"),
          Map.entry(0xCC, "windows-1257"));

  private record Column(String name, char type, int offset, int width) {}

  private final InputStream in;
  private final String name;
  private final List<Column> columns = new ArrayList<>();
  private final Optional<Charset> charset;
  private final int rowLength;
  private int row;

  /**
   * Without a stated charset or a language byte, a value that is not UTF-8 is read as Windows-1252.
   */
  DbfReader(InputStream in, String name, Optional<Charset> stated) throws IOException {
    this.in = in;
    this.name = name;
    ByteBuffer header = ByteBuffer.wrap(read(32)).order(ByteOrder.LITTLE_ENDIAN);
    int headerLength = Short.toUnsignedInt(header.getShort(8));
    rowLength = Short.toUnsignedInt(header.getShort(10));
    charset =
        stated.or(
            () ->
                Optional.ofNullable(CODE_PAGES.get(header.get(29) & 255))
                    .filter(Charset::isSupported)
                    .map(Charset::forName));
    byte[] fields = read(Math.max(0, headerLength - 32));
    int offset = 1;
    for (int at = 0; at + 32 <= fields.length && fields[at] != '\r'; at += 32) {
      int width = fields[at + 16] & 255;
      columns.add(new Column(text(fields, at, 11), (char) (fields[at + 11] & 255), offset, width));
      offset += width;
    }
    if (offset > rowLength) {
      throw damaged("its columns are wider than its rows");
    }
  }

  /** The next row, or nothing if it is marked as deleted. */
  Optional<Attributes> next() throws IOException {
    row++;
    byte[] bytes = read(rowLength);
    if (bytes[0] == '*') {
      return Optional.empty();
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (Column column : columns) {
      values.put(column.name, value(column.type, text(bytes, column.offset, column.width)));
    }
    return Optional.of(new Attributes(values));
  }

  private static String value(char type, String text) {
    if (type == 'L') {
      return text.matches("[TtYy]") ? "true" : text.matches("[FfNn]") ? "false" : "";
    }
    if (type != 'N' && type != 'F') {
      return text;
    }
    if (text.startsWith("*")) {
      return "";
    }
    int end = text.length();
    if (text.contains(".") && !text.contains("e") && !text.contains("E")) {
      while (text.charAt(end - 1) == '0') {
        end--;
      }
      end -= text.charAt(end - 1) == '.' ? 1 : 0;
    }
    return end == 0 && !text.isEmpty() ? "0" : text.substring(0, end);
  }

  private String text(byte[] bytes, int from, int width) {
    int length = 0;
    while (length < width && bytes[from + length] != 0) {
      length++;
    }
    String text = new String(bytes, from, length, charset.orElse(StandardCharsets.UTF_8));
    boolean misread = charset.isEmpty() && text.indexOf(0xFFFD) >= 0;
    return (misread ? new String(bytes, from, length, TextInput.WINDOWS_1252) : text).strip();
  }

  private byte[] read(int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw damaged(
          row == 0
              ? "it ends inside its header"
              : "it ends before row " + row + ", though there are more shapes");
    }
    return bytes;
  }

  private ChartException damaged(String how) {
    return new ChartException(
        Place.of(name)
            .says("the table is damaged: " + how + "; copy or export the shapefile again"));
  }
}
