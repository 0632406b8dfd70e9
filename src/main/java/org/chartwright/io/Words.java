package org.chartwright.io;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Small changes to names and to users' text. */
public final class Words {
  private static final Pattern CONTROLS = Pattern.compile("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+");

  private Words() {}

  /** With nothing that would end a line or steer a terminal, and with accents composed. */
  public static String oneLine(String text) {
    boolean clean = isAscii(text) && !text.contains("  ");
    return composed((clean ? text : CONTROLS.matcher(text).replaceAll(" ")).strip());
  }

  /** Whether it is all printable ASCII, as most text is, and so needs no mending. */
  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  /** With each accent joined to its letter, where Unicode has one character for both. */
  public static String composed(String text) {
    return isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /**
   * Greek loses its accents in capitals, and a vowel that one kept apart from the next passes a
   * diaeresis to that.
   */
  public static String capitals(String text) {
    String upper = text.toUpperCase(Locale.ROOT);
    for (int i = 0; i < upper.length(); i++) {
      if (upper.charAt(i) >= 'Ά' && upper.charAt(i) <= 'Ϋ') {
        return Normalizer.normalize(upper, Normalizer.Form.NFD)
            .replaceAll("(?<=[ΑΕΟΥ])\u0301Ι(?!\\p{M})", "Ϊ")
            .replaceAll("(?<=[ΑΕΟ])\u0301Υ(?!\\p{M})", "Ϋ")
            .replaceAll("(?<=[Α-Ω]\u0308?)\u0301", "");
      }
    }
    return upper;
  }

  /** In lower case, with no accents. */
  public static String folded(String text) {
    if (isAscii(text)) {
      return text.toLowerCase(Locale.ROOT);
    }
    StringBuilder folded = new StringBuilder();
    for (char c :
        Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD).toCharArray()) {
      int stroked = "øłđı".indexOf(c);
      if (Character.getType(c) != Character.NON_SPACING_MARK) {
        folded.append(stroked < 0 ? c : "oldi".charAt(stroked));
      }
    }
    return folded.toString();
  }

  /**
   * The same with no punctuation, and with "Saint" as "st", so that the spellings of a name compare
   * equal.
   */
  public static String plain(String name) {
    StringBuilder plain = new StringBuilder(" ");
    for (char c : folded(name).toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        plain.append(c);
      } else if ("'’‘ʻ".indexOf(c) < 0 && plain.charAt(plain.length() - 1) != ' ') {
        plain.append(' ');
      }
    }
    return plain.toString().replace(" saint ", " st ").strip();
  }

  /** A file's name without its folder and its extension. */
  public static String stem(String path) {
    String name =
        path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
            .replaceFirst("(?i)(?<=.)\\.gz$", "");
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** The name, with a joint and a number after it if it is taken. The result is then taken too. */
  public static String claim(String name, String joint, Set<String> taken) {
    String free = name;
    for (int i = 2; !taken.add(free); i++) {
      free = name + joint + i;
    }
    return free;
  }

  /**
   * A heading from a file as a sheet prints it: with spaces for underscores, and a capital if its
   * first word has none.
   */
  public static String sentence(String heading) {
    String words = heading.replace('_', ' ').strip();
    return words.matches("(?s)[a-z]{2,}\\b.*")
        ? words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1)
        : words;
  }
}
