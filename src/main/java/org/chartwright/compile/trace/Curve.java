package org.chartwright.compile.trace;

import org.chartwright.plane.Point;

/** A smooth curve on paper. */
public interface Curve {
  Point at(double t);
}
