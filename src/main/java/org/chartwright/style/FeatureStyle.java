package org.chartwright.style;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.chartwright.data.Attributes;
import org.chartwright.plane.Span;

/**
 * Looks chosen by attribute. The first rule that matches wins; a feature that matches none is not
 * drawn.
 */
public record FeatureStyle(List<Rule> rules) {
  /** The kinds of geometry. */
  public enum Kind {
    POINT,
    LINE,
    AREA
  }

  /**
   * A look and the features that take it.
   *
   * @param kind empty for every kind
   * @param scales the denominators at which it holds
   */
  public record Rule(Filter where, Optional<Kind> kind, Span scales, Look look) {}

  public Optional<Look> lookFor(Kind kind, Attributes values, double scale) {
    for (Rule rule : rules) {
      if (rule.kind.orElse(kind) == kind
          && rule.scales.contains(scale)
          && rule.where.accepts(values)) {
        return Optional.of(rule.look);
      }
    }
    return Optional.empty();
  }

  public FeatureStyle withLegends(UnaryOperator<String> change) {
    return new FeatureStyle(
        rules.stream()
            .map(
                rule ->
                    new Rule(
                        rule.where,
                        rule.kind,
                        rule.scales,
                        rule.look.withLegend(change.apply(rule.look.legend()))))
            .toList());
  }
}
