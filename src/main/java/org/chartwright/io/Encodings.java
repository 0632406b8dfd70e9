package org.chartwright.io;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.stream.Stream;

/** The names that people and programs give to encodings. */
public final class Encodings {
  public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private Encodings() {}

  /** By a charset's name, or by a code page as "1252", "ANSI 1252", "88591" or "65001". */
  public static Optional<Charset> named(String name) {
    String page =
        name.strip()
            .replaceFirst("(?i)^(ANSI|OEM|CP|ISO|Win|Windows)[ _-]*(?=\\d)", "")
            .replaceFirst("(?i)^(65001|UTF[ _-]?8([ _-]?(sig|BOM))?)$", "UTF-8")
            .replaceFirst("(?i)^latin[ _-]", "latin")
            .replaceFirst("^8859[-_ ]?", "ISO-8859-");
    return Stream.of(page, "windows-" + page, "x-windows-" + page, "ms" + page, "IBM" + page, name)
        .filter(candidate -> candidate.matches("[A-Za-z][\\w-]*") && Charset.isSupported(candidate))
        .findFirst()
        .map(Charset::forName);
  }

  /** The same for a name that must be known. Throws {@link BadValueException}. */
  public static Charset parse(String name) {
    return named(name)
        .orElseThrow(
            () ->
                new BadValueException(
                    "'"
                        + name
                        + "' is not a known encoding; write one such as UTF-8, windows-1251 or"
                        + " Shift_JIS"));
  }
}
