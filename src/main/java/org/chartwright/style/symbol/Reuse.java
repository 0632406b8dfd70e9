package org.chartwright.style.symbol;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Counts an SVG's elements as they would be with every reference written out, which a few lines can
 * make billions.
 */
final class Reuse {
  private static final Pattern REFERENCE =
      Pattern.compile("(?:href=|url\\([\\s\"']*+)#([^\\s)\"']+)");
  private static final int DEEPEST = 200;

  private final Map<String, Element> named;
  private final IdentityHashMap<Node, Double> counts = new IdentityHashMap<>();

  private Reuse(Map<String, Element> named) {
    this.named = named;
  }

  /** Infinite if something refers to itself. */
  static double count(Element root, Map<String, Element> named) {
    return new Reuse(named).count(root, 0);
  }

  private double count(Node node, int depth) {
    Double known = counts.putIfAbsent(node, Double.POSITIVE_INFINITY);
    if (known != null || depth > DEEPEST) {
      return Objects.requireNonNullElse(known, Double.POSITIVE_INFINITY);
    }
    double sum = 1;
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      sum += count(child, depth + 1);
    }
    for (int i = 0; node.hasAttributes() && i < node.getAttributes().getLength(); i++) {
      Node attribute = node.getAttributes().item(i);
      Matcher reference =
          REFERENCE.matcher(attribute.getNodeName() + "=" + attribute.getNodeValue());
      while (reference.find()) {
        Element target = named.get(reference.group(1));
        sum += target == null ? 0 : count(target, depth + 1);
      }
    }
    counts.put(node, sum);
    return sum;
  }
}
