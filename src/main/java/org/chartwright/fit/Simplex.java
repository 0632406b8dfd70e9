package org.chartwright.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Nelder and Mead's search for a minimum, which needs no slope and so copes with the creases of a
 * greatest distance.
 */
final class Simplex {
  private static final int STEPS = 250;

  private static final class Corner {
    final double[] at;
    final double cost;

    Corner(double[] at, double cost) {
      this.at = at;
      this.cost = cost;
    }

    double cost() {
      return cost;
    }
  }

  private Simplex() {}

  /** The best point found from the origin, with first steps of a size along each axis. */
  static double[] minimise(ToDoubleFunction<double[]> cost, int dimensions, double size) {
    Function<double[], Corner> corner = at -> new Corner(at, cost.applyAsDouble(at));
    List<Corner> corners =
        IntStream.rangeClosed(0, dimensions)
            .mapToObj(
                i ->
                    corner.apply(
                        IntStream.range(0, dimensions)
                            .mapToDouble(axis -> axis == i ? size : 0)
                            .toArray()))
            .collect(Collectors.toCollection(ArrayList::new));
    for (int step = 0; step < STEPS; step++) {
      corners.sort(Comparator.comparingDouble(Corner::cost));
      Corner worst = corners.get(dimensions);
      double[] middle =
          IntStream.range(0, dimensions)
              .mapToDouble(
                  axis ->
                      corners.stream()
                          .limit(dimensions)
                          .mapToDouble(own -> own.at[axis])
                          .average()
                          .orElseThrow())
              .toArray();
      Corner next = corner.apply(between(middle, worst.at, -1));
      if (next.cost < corners.get(0).cost) {
        Corner farther = corner.apply(between(middle, worst.at, -2));
        next = farther.cost < next.cost ? farther : next;
      } else if (next.cost >= corners.get(dimensions - 1).cost) {
        next = corner.apply(between(middle, worst.at, 0.5));
      }
      if (next.cost < worst.cost) {
        corners.set(dimensions, next);
      } else {
        double[] best = corners.get(0).at;
        corners.replaceAll(own -> corner.apply(between(best, own.at, 0.5)));
      }
    }
    return Collections.min(corners, Comparator.comparingDouble(Corner::cost)).at;
  }

  private static double[] between(double[] from, double[] to, double fraction) {
    return IntStream.range(0, from.length)
        .mapToDouble(axis -> from[axis] + fraction * (to[axis] - from[axis]))
        .toArray();
  }
}
