package org.chartwright.style;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Conditions on a feature's attributes, all of which must hold. */
public record Filter(List<Condition> conditions) {
  public static final Filter ALL = new Filter(List.of());

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][+-]?\\d++)?");

  /** A feature's attributes by name. */
  public interface Values {
    Optional<String> get(String name);
  }

  /** A test of one attribute. A missing value is tested as the empty text. */
  public record Condition(String attribute, Predicate<String> test) {}

  public boolean accepts(Values values) {
    for (Condition condition : conditions) {
      if (!condition.test.test(values.get(condition.attribute).orElse(""))) {
        return false;
      }
    }
    return true;
  }

  /** Equal as text in any letter case, or as a number. */
  public static Predicate<String> equalTo(String wanted) {
    double number = number(wanted);
    return value ->
        value.equalsIgnoreCase(wanted) || (!Double.isNaN(number) && number(value) == number);
  }

  /** A number from min to max, both included. */
  public static Predicate<String> between(double min, double max) {
    return value -> number(value) >= min && number(value) <= max;
  }

  /** NaN for text that is no number. */
  public static double number(String text) {
    return NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
  }
}
