package org.chartwright.output;

/** Keeps users' text as text in XML. */
public final class Xml {
  private Xml() {}

  /**
   * Fit for content or for an attribute in either kind of quotes. What XML cannot hold becomes a
   * space.
   */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&apos;");
                default ->
                    out.appendCodePoint(
                        c < ' ' || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF
                            ? ' '
                            : c);
              }
            });
    return out.toString();
  }
}
