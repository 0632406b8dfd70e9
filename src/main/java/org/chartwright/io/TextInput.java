package org.chartwright.io;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Decodes text as people save it: UTF-8, UTF-16 or UTF-32, with or without a mark, or Windows-1252.
 */
public final class TextInput {
  public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private TextInput() {}

  /**
   * Opens a text. One that is not Unicode is read as Windows-1252, with a warning, since that is a
   * guess.
   */
  public static BufferedReader open(Bytes bytes, String name, Consumer<String> warnings)
      throws IOException {
    return open(bytes, Optional.empty(), name, warnings);
  }

  /** The same for a text that may name its own encoding, which then serves if it is not Unicode. */
  public static BufferedReader open(
      Bytes bytes, Optional<Charset> declared, String name, Consumer<String> warnings)
      throws IOException {
    Optional<Charset> wide;
    try (InputStream in = bytes.open()) {
      wide = wideCharset(in.readNBytes(4));
    }
    if (wide.isPresent()) {
      return withoutMark(bytes.open(), wide.get());
    }
    if (firstLineNotUtf8(bytes, false) == 0) {
      return withoutMark(bytes.open(), StandardCharsets.UTF_8);
    }
    if (declared.isPresent()) {
      return withoutMark(bytes.open(), declared.get());
    }
    warnings.accept(
        new Place(name, firstLineNotUtf8(bytes, true), 0)
            .warns(
                "the file is not UTF-8, so it is read as Windows-1252; save it as UTF-8 if letters"
                    + " come out wrong"));
    return withoutMark(bytes.open(), WINDOWS_1252);
  }

  /** Opens a stream that can be read only once, such as a pipe: Unicode by its first bytes. */
  public static BufferedReader open(InputStream stream) throws IOException {
    BufferedInputStream in = new BufferedInputStream(stream);
    in.mark(4);
    Charset charset = wideCharset(in.readNBytes(4)).orElse(StandardCharsets.UTF_8);
    in.reset();
    return withoutMark(in, charset);
  }

  private static BufferedReader withoutMark(InputStream in, Charset charset) throws IOException {
    BufferedReader reader = new BufferedReader(new InputStreamReader(in, charset), 1 << 16);
    reader.mark(1);
    if (reader.read() != 0xFEFF) {
      reader.reset();
    }
    return reader;
  }

  /** Told by a byte-order mark, or by the zero bytes beside a first letter that is ASCII. */
  private static Optional<Charset> wideCharset(byte[] head) {
    if (head.length < 2) {
      return Optional.empty();
    }
    boolean little =
        (head[0] == (byte) 0xFF && head[1] == (byte) 0xFE) || (head[0] != 0 && head[1] == 0);
    if (little) {
      boolean fourBytes = head.length == 4 && head[2] == 0 && head[3] == 0;
      return Optional.of(fourBytes ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE);
    }
    if (head[0] == 0 && head[1] == 0) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    boolean big = head[0] == 0 || (head[0] == (byte) 0xFE && head[1] == (byte) 0xFF);
    return big ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
  }

  /** Counted from 1, or just 1 if lines are not counted; 0 when all is well. */
  private static int firstLineNotUtf8(Bytes bytes, boolean counting) throws IOException {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer raw = ByteBuffer.allocate(1 << 16);
    CharBuffer text = CharBuffer.allocate(1 << 16);
    int line = 1;
    try (InputStream in = bytes.open()) {
      while (true) {
        int count = in.read(raw.array(), raw.position(), raw.remaining());
        raw.position(raw.position() + Math.max(count, 0)).flip();
        boolean bad = decoder.decode(raw, text, count < 0).isError();
        for (int i = 0; counting && i < text.position(); i++) {
          line += text.get(i) == '\n' ? 1 : 0;
        }
        if (bad || count < 0) {
          return bad ? line : 0;
        }
        raw.compact();
        text.clear();
      }
    }
  }
}
