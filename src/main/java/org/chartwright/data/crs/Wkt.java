package org.chartwright.data.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chartwright.io.BadValueException;

/** A node of well-known text, such as {@code SPHEROID["WGS 84", 6378137, 298.257223563]}. */
record Wkt(String keyword, List<String> values, List<Wkt> children) {
  private static final Pattern TOKEN =
      Pattern.compile("\"([^\"]*+)\"|([\\w.+-]++)\\s*+([\\[(])?|([\\])])");
  private static final int DEEPEST = 16;

  /** Throws {@link BadValueException} if the text is not well-known text. */
  static Wkt parse(String text) {
    Matcher tokens = TOKEN.matcher(text);
    if (!tokens.find() || tokens.group(3) == null) {
      throw new BadValueException("it is not well-known text");
    }
    return node(tokens, 0);
  }

  private static Wkt node(Matcher tokens, int depth) {
    Wkt node =
        new Wkt(tokens.group(2).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>());
    while (depth < DEEPEST && tokens.find()) {
      if (tokens.group(4) != null) {
        return node;
      }
      if (tokens.group(3) != null) {
        node.children.add(node(tokens, depth + 1));
      } else {
        node.values.add(tokens.group(1) != null ? tokens.group(1) : tokens.group(2));
      }
    }
    throw new BadValueException("its brackets do not close");
  }

  /** Lower case letters and digits only, since every program spells names its own way. */
  static String bare(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  String name() {
    return values.isEmpty() ? "" : values.get(0);
  }

  double number(int index) {
    if (index >= values.size()
        || !values.get(index).matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
      throw new BadValueException(keyword + " lacks a number");
    }
    return Double.parseDouble(values.get(index));
  }

  /** The size of this system's unit. */
  double unit() {
    double size = need("UNIT").number(1);
    if (!(size > 0)) {
      throw new BadValueException("its UNIT has no size");
    }
    return size;
  }

  Optional<Wkt> child(String wanted) {
    return children.stream().filter(child -> child.keyword.equals(wanted)).findFirst();
  }

  Wkt need(String wanted) {
    return child(wanted).orElseThrow(() -> new BadValueException("it has no " + wanted));
  }
}
