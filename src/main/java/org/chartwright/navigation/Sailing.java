package org.chartwright.navigation;

import org.chartwright.geo.Position;
import org.chartwright.projection.Projection;

/**
 * One way from a position to another. A place on it is a fraction, from 0 at the start to 1 at the
 * end.
 */
public interface Sailing {
  /** The ways to go. */
  enum Kind {
    GREAT_CIRCLE,
    RHUMB_LINE,
    CHART_LINE
  }

  Position at(double fraction);

  /** The true course, from 0° up to 360°. */
  double course(double fraction);

  double metres();

  default double metresTo(double fraction) {
    return fraction * metres();
  }

  /** The place at a distance from the start. */
  default double fractionAt(double metres) {
    return metres / metres();
  }

  /** On a projection's ellipsoid. Throws {@link BadValueException} if there is no one such way. */
  static Sailing of(Kind kind, Projection projection, Position from, Position to) {
    return switch (kind) {
      case GREAT_CIRCLE -> GreatCircle.between(projection.ellipsoid(), from, to);
      case RHUMB_LINE -> new RhumbLine(projection.ellipsoid(), from, to);
      case CHART_LINE -> new ChartLine(projection, from, to);
    };
  }
}
