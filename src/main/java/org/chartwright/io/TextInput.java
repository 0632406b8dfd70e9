package org.chartwright.io;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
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
import java.util.stream.Collectors;

/**
 * Decodes text as people save it: UTF-8, UTF-16 or UTF-32, with or without a mark, or a code page.
 */
public final class TextInput {
  /** What a pass through a text found. The line of the first fault is 0 if there is none. */
  private record Trial(int faultyLine, boolean multibyte) {}

  private TextInput() {}

  /**
   * Opens a text whose encoding the user cannot name. One that is not Unicode is read as
   * Windows-1252, with a warning, since that is a guess.
   */
  public static BufferedReader open(Bytes bytes, String name, Consumer<String> warnings)
      throws IOException {
    return open(bytes, charset(bytes, Optional.empty(), name, warnings));
  }

  /** The same choice, for a text that may declare an encoding to serve if it is not Unicode. */
  static Charset charset(
      Bytes bytes, Optional<Charset> declared, String name, Consumer<String> warnings)
      throws IOException {
    Optional<Charset> known = unicode(bytes).or(() -> declared);
    if (known.isEmpty()) {
      String cure =
          EncodingHint.of(bytes)
              .likely(Encodings.WINDOWS_1252)
              .map(likely -> "it looks like " + likely + ", so save it as UTF-8")
              .orElse("save it as UTF-8 if letters come out wrong");
      warnings.accept(guessed(bytes, name, cure));
    }
    return known.orElse(Encodings.WINDOWS_1252);
  }

  /**
   * The encoding of a data file.
   *
   * @param given by the user, which overrides all but a byte-order mark
   * @param declared by the file, which serves if it is not Unicode
   */
  public static Charset dataCharset(
      Bytes bytes,
      Optional<Charset> given,
      Optional<Charset> declared,
      String name,
      Consumer<String> warnings)
      throws IOException {
    if (given.isPresent()) {
      return checked(bytes, given.get(), name, warnings);
    }
    Optional<Charset> known = unicode(bytes).or(() -> declared);
    if (known.isEmpty()) {
      warnings.accept(guessed(bytes, name, EncodingHint.of(bytes).cure(Encodings.WINDOWS_1252)));
    }
    return known.orElse(Encodings.WINDOWS_1252);
  }

  private static String guessed(Bytes bytes, String name, String cure) throws IOException {
    return new Place(name, trial(bytes, StandardCharsets.UTF_8, true).faultyLine, 0)
        .warns("the file is not UTF-8, so it is read as Windows-1252; " + cure);
  }

  private static Charset checked(Bytes bytes, Charset given, String name, Consumer<String> warnings)
      throws IOException {
    Optional<Charset> marked = marked(bytes);
    if (marked.isPresent()) {
      if (!marked.get().name().startsWith(given.name())) {
        warnings.accept(
            Place.of(name)
                .warns(
                    "the file is marked as "
                        + marked.get()
                        + ", so it is not read as "
                        + given
                        + "; remove 'encoding'"));
      }
      return marked.get();
    }
    int line = trial(bytes, given, true).faultyLine;
    if (line > 0) {
      warnings.accept(
          new Place(name, line, 0)
              .warns(
                  "this is not "
                      + given
                      + ", so some letters are lost; "
                      + EncodingHint.of(bytes).cure(given)));
    } else if (!given.equals(StandardCharsets.UTF_8)
        && trial(bytes, StandardCharsets.UTF_8, false).equals(new Trial(0, true))) {
      warnings.accept(
          Place.of(name)
              .warns("the file is read as " + given + ", but looks like UTF-8; remove 'encoding'"));
    }
    return given;
  }

  private static Optional<Charset> unicode(Bytes bytes) throws IOException {
    Optional<Charset> wide = marked(bytes).filter(mark -> !mark.equals(StandardCharsets.UTF_8));
    return wide.isEmpty() && trial(bytes, StandardCharsets.UTF_8, false).faultyLine == 0
        ? Optional.of(StandardCharsets.UTF_8)
        : wide;
  }

  private static Optional<Charset> marked(Bytes bytes) throws IOException {
    try (InputStream in = bytes.open()) {
      byte[] head = in.readNBytes(4);
      return new String(head, StandardCharsets.UTF_8).indexOf(0xFEFF) == 0
          ? Optional.of(StandardCharsets.UTF_8)
          : wideCharset(head);
    }
  }

  public static BufferedReader open(Bytes bytes, Charset charset) throws IOException {
    return withoutMark(bytes.open(), charset);
  }

  /** Opens a stream that can be read only once, such as a pipe: Unicode by its first bytes. */
  public static BufferedReader open(InputStream stream) throws IOException {
    BufferedInputStream in = new BufferedInputStream(stream);
    in.mark(4);
    Charset charset = wideCharset(in.readNBytes(4)).orElse(StandardCharsets.UTF_8);
    in.reset();
    return withoutMark(in, charset);
  }

  /** The stripped text of a small file that lies beside another, as a .prj does. */
  public static String sidecar(Bytes bytes) throws IOException {
    try (InputStream in = bytes.open();
        BufferedReader text = open(new ByteArrayInputStream(in.readNBytes(1 << 16)))) {
      return text.lines().collect(Collectors.joining("\n")).strip();
    }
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

  /** Where lines are not counted, any fault is on line 1. */
  private static Trial trial(Bytes bytes, Charset charset, boolean counting) throws IOException {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer raw = ByteBuffer.allocate(1 << 16);
    CharBuffer text = CharBuffer.allocate(1 << 16);
    int line = 1;
    boolean multibyte = false;
    try (InputStream in = bytes.open()) {
      while (true) {
        int count = in.read(raw.array(), raw.position(), raw.remaining());
        raw.position(raw.position() + Math.max(count, 0)).flip();
        boolean bad = decoder.decode(raw, text, count < 0).isError();
        multibyte |= text.position() < raw.position();
        for (int i = 0; counting && i < text.position(); i++) {
          line += text.get(i) == '\n' ? 1 : 0;
        }
        if (bad || count < 0) {
          return new Trial(bad ? line : 0, multibyte);
        }
        raw.compact();
        text.clear();
      }
    }
  }
}
