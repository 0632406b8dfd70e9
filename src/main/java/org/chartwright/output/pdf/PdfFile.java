package org.chartwright.output.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.chartwright.io.Outputs;

/**
 * The numbered objects of a PDF, and the table that finds them. Each goes out as it is made, so a
 * page of any size takes no memory. PDFBox would hold them all, and is slow to start.
 */
final class PdfFile {

  /** The number of an object, which may be used before the object is written. */
  record Slot(int number) {
    PdfValue reference() {
      return new PdfValue(number + " 0 R");
    }
  }

  private final OutputStream out;
  private final List<Long> offsets = new ArrayList<>();
  private long position;

  PdfFile(String version, OutputStream out) throws IOException {
    this.out = out;
    // The second line marks the file as binary.
    write("%PDF-" + version + "\n%öäüß\n");
  }

  Slot reserve() {
    offsets.add(0L);
    return new Slot(offsets.size());
  }

  /** Writes an object, and gives a reference to it. */
  PdfValue put(Slot slot, PdfValue value) throws IOException {
    begin(slot);
    write(value.syntax() + "\nendobj\n");
    return slot.reference();
  }

  PdfValue add(PdfDictionary dictionary) throws IOException {
    return put(reserve(), dictionary.value());
  }

  /** A stream that is not compressed. */
  PdfValue addPlain(PdfDictionary dictionary, byte[] bytes) throws IOException {
    String content = new String(bytes, StandardCharsets.ISO_8859_1);
    return put(
        reserve(),
        new PdfValue(
            dictionary.put("Length", bytes.length).value().syntax()
                + "\nstream\n"
                + content
                + "\nendstream"));
  }

  PdfValue addStream(PdfDictionary dictionary, byte[] bytes) throws IOException {
    return addStream(dictionary, stream -> stream.write(bytes));
  }

  /** While the content is written, objects may be reserved but not put. */
  PdfValue addStream(PdfDictionary dictionary, Outputs.Content content) throws IOException {
    Slot stream = reserve();
    Slot length = reserve();
    begin(stream);
    write(
        dictionary.name("Filter", "FlateDecode").put("Length", length.reference()).value().syntax()
            + "\nstream\n");
    try (Compressor compressor = new Compressor(out)) {
      content.writeTo(compressor);
      long written = compressor.finish();
      position += written;
      write("\nendstream\nendobj\n");
      put(length, new PdfValue(Long.toString(written)));
    }
    return stream.reference();
  }

  /** Ends the file, once every slot is filled. */
  void finish(PdfDictionary trailer) throws IOException {
    long start = position;
    StringBuilder table =
        new StringBuilder("xref\n0 " + (offsets.size() + 1) + "\n0000000000 65535 f\r\n");
    for (long offset : offsets) {
      String digits = Long.toString(offset);
      table.append("0".repeat(10 - digits.length())).append(digits).append(" 00000 n\r\n");
    }
    write(table + "trailer\n" + trailer.put("Size", offsets.size() + 1L).value().syntax());
    write("\nstartxref\n" + start + "\n%%EOF\n");
    out.flush();
  }

  private void begin(Slot slot) throws IOException {
    offsets.set(slot.number - 1, position);
    write(slot.number + " 0 obj\n");
  }

  private void write(String syntax) throws IOException {
    out.write(syntax.getBytes(StandardCharsets.ISO_8859_1));
    position += syntax.length();
  }
}
