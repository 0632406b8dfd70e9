package org.chartwright.drawing;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The tables of one TrueType or OpenType font, by their tags. A file that is cut short throws
 * {@link IndexOutOfBoundsException}.
 */
final class Sfnt {
  private static final int COLLECTION = 0x74746366;
  private static final int POSTSCRIPT = 0x4F54544F;
  private static final int TRUETYPE = 0x00010000;

  private final SortedMap<String, ByteBuffer> tables;

  private Sfnt(SortedMap<String, ByteBuffer> tables) {
    this.tables = tables;
  }

  /** The fonts of a collection, or the one font of any other file. */
  static List<Sfnt> allIn(byte[] bytes) {
    ByteBuffer file = ByteBuffer.wrap(bytes);
    if (file.getInt(0) != COLLECTION) {
      return List.of(at(file, 0));
    }
    List<Sfnt> fonts = new ArrayList<>();
    for (int i = 0; i < Math.min(file.getInt(8), 1000); i++) {
      fonts.add(at(file, file.getInt(12 + 4 * i)));
    }
    return fonts;
  }

  private static Sfnt at(ByteBuffer file, int start) {
    SortedMap<String, ByteBuffer> tables = new TreeMap<>();
    long total = 0;
    for (int i = 0; i < file.getChar(start + 4); i++) {
      int entry = start + 12 + 16 * i;
      ByteBuffer table = file.slice(file.getInt(entry + 8), file.getInt(entry + 12));
      tables.put(StandardCharsets.ISO_8859_1.decode(file.slice(entry, 4)).toString(), table);
      total += table.limit();
    }
    if (total > 2L * file.limit()) {
      throw new IndexOutOfBoundsException("the tables overlap");
    }
    return new Sfnt(tables);
  }

  boolean has(String tag) {
    return tables.containsKey(tag);
  }

  Sfnt with(String tag, ByteBuffer table) {
    Sfnt copy = new Sfnt(new TreeMap<>(tables));
    copy.tables.put(tag, table);
    return copy;
  }

  Sfnt without(String tag) {
    Sfnt copy = new Sfnt(new TreeMap<>(tables));
    copy.tables.remove(tag);
    return copy;
  }

  /** The entries of a number in the table of names, in all their languages. */
  List<String> names(int number) {
    ByteBuffer table = tables.get("name");
    List<String> names = new ArrayList<>();
    for (int i = 0; table != null && i < table.getChar(2); i++) {
      int entry = 6 + 12 * i;
      boolean utf16 = table.getChar(entry) == 0 || table.getChar(entry) == 3;
      if (utf16 && table.getChar(entry + 6) == number) {
        ByteBuffer name =
            table.slice(table.getChar(4) + table.getChar(entry + 10), table.getChar(entry + 8));
        names.add(StandardCharsets.UTF_16BE.decode(name).toString());
      }
    }
    return names;
  }

  /** A file of this font alone. It has no checksums, which its readers pass over. */
  byte[] bytes() {
    int at = 12 + 16 * tables.size();
    int size = at;
    for (ByteBuffer table : tables.values()) {
      size += padded(table);
    }
    ByteBuffer file = ByteBuffer.allocate(size);
    file.putInt(has("CFF ") ? POSTSCRIPT : TRUETYPE).putChar((char) tables.size()).position(12);
    for (Map.Entry<String, ByteBuffer> entry : tables.entrySet()) {
      ByteBuffer table = entry.getValue();
      file.put(entry.getKey().getBytes(StandardCharsets.ISO_8859_1));
      file.putInt(0).putInt(at).putInt(table.limit()).put(at, table, 0, table.limit());
      at += padded(table);
    }
    return file.array();
  }

  private static int padded(ByteBuffer table) {
    return (table.limit() + 3) & ~3;
  }
}
