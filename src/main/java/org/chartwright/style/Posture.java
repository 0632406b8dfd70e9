package org.chartwright.style;

import static java.lang.Math.toRadians;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.chartwright.drawing.Symbol;
import org.chartwright.plane.Point;

/**
 * How a symbol is painted, moved and turned for one feature, in that order.
 *
 * @param turn a bearing in degrees, or the attribute that holds one; empty to stand upright on the
 *     page
 */
public record Posture(String turn, Point offset, Optional<Livery> livery) {
  /**
   * The symbol for a feature.
   *
   * @param toward the direction on paper of a true bearing
   */
  public Symbol apply(Symbol plain, Filter.Values values, DoubleFunction<Point> toward) {
    Symbol painted = livery.map(own -> own.apply(plain, values)).orElse(plain);
    Symbol moved = offset.equals(Point.ORIGIN) ? painted : new Symbol(painted.at(offset));
    if (turn.isEmpty()) {
      return moved;
    }
    double fixed = Filter.number(turn);
    double bearing = Filter.number(values.get(turn).orElse(""));
    return Double.isFinite(fixed)
        ? moved.turned(-toRadians(fixed))
        : Double.isFinite(bearing)
            ? moved.turned(toward.apply(bearing).angle() - Math.PI / 2)
            : moved;
  }
}
