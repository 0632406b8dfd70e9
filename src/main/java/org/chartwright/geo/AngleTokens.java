package org.chartwright.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits typed angles into numbers, hemisphere letters and separators. */
final class AngleTokens {
  /** What a token is. */
  enum Kind {
    NUMBER,
    HEMISPHERE,
    SEPARATOR
  }

  /**
   * One piece of the text.
   *
   * @param mark a number's sign or a hemisphere's letter; otherwise a space
   * @param unit 0, 1 or 2 for a number marked as degrees, minutes or seconds; otherwise -1
   */
  record Token(Kind kind, char mark, double value, int unit) {}

  private static final String TOKEN =
      "\\s*+(?:([+-]?)\\s*+(\\d++(?:%s)?|\\.\\d++)([eE][+-]\\d{1,3}(?![\\d.,°]))?\\s*+(°|\"|''|'|(?i:degrees?|deg|d|min|m|sec)|:)?(?:(?<=\\d)-(?=\\d))?"
          + "|(?i:(north|south|east|west|[NSEW]))|([,;/]))\\s*+";
  private static final Pattern POINT = Pattern.compile(TOKEN.replace("%s", "\\.\\d*+"));
  private static final Pattern POINT_OR_COMMA =
      Pattern.compile(TOKEN.replace("%s", "\\.\\d*+|,\\d++(?!\\.)"));

  /** An "s" is seconds, not south, after minutes marked with an "m" in the same case. */
  private static final Pattern LETTER_SECONDS =
      Pattern.compile("(m\\s*+[\\d.,]++)s(?!ec)|(M\\s*+[\\d.,]++)S(?!EC)");

  private AngleTokens() {}

  /** The tokens, or nothing if the text holds anything else. */
  static Optional<List<Token>> of(String typed, boolean decimalComma) {
    String text = LETTER_SECONDS.matcher(plain(typed)).replaceAll("$1$2\"");
    Matcher matcher = (decimalComma ? POINT_OR_COMMA : POINT).matcher(text);
    List<Token> tokens = new ArrayList<>();
    for (int at = 0; at < text.length(); at = matcher.end()) {
      if (!matcher.region(at, text.length()).lookingAt()) {
        return Optional.empty();
      }
      tokens.add(token(matcher));
    }
    return Optional.of(tokens);
  }

  private static Token token(Matcher match) {
    if (match.group(5) != null) {
      return new Token(Kind.HEMISPHERE, Character.toUpperCase(match.group(5).charAt(0)), 0, -1);
    }
    if (match.group(6) != null) {
      return new Token(Kind.SEPARATOR, ' ', 0, -1);
    }
    double value =
        Double.parseDouble(match.group(2).replace(',', '.') + Objects.toString(match.group(3), ""));
    int unit =
        switch (Objects.toString(match.group(4), ":").toLowerCase(Locale.ROOT)) {
          case ":" -> -1;
          case "'", "m", "min" -> 1;
          case "\"", "''", "sec" -> 2;
          default -> 0;
        };
    return new Token(
        Kind.NUMBER, match.group(1).isEmpty() ? ' ' : match.group(1).charAt(0), value, unit);
  }

  /** Replaces what word processors and other keyboards put for the plain marks. */
  private static String plain(String typed) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < typed.length(); i++) {
      char c = typed.charAt(i);
      text.append(
          switch (c) {
            case 'º', '˚' -> '°';
            case '′', '’', '‘', '´', 'ʹ' -> '\'';
            case '″', '”', '“', 'ʺ' -> '"';
            case '−', '–', '‐' -> '-';
            default -> Character.isSpaceChar(c) ? ' ' : c;
          });
    }
    return text.toString().strip();
  }
}
