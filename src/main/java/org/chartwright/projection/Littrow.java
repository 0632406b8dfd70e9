package org.chartwright.projection;

import static java.lang.Math.abs;
import static java.lang.Math.atan;
import static java.lang.Math.atan2;
import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;

import org.chartwright.geo.Position;
import org.chartwright.plane.Point;

/** Littrow's projection. */
public final class Littrow {
  private Littrow() {}

  /** The position within 90° of longitude 0 that has an image, on a sphere of radius 1. */
  public static Position positionAt(Point plane) {
    double x = plane.x();
    double y = plane.y();
    // tan²L and cos²M are the roots of one quadratic; the larger is taken first, to keep precision.
    double sum = x * x + y * y - 1;
    double larger = (hypot(sum, 2 * y) + abs(sum)) / 2;
    double smaller = larger == 0 ? 0 : y * y / larger;
    double tangent = sqrt(sum > 0 ? larger : smaller);
    double cosine = sqrt(sum > 0 ? smaller : larger);
    return Position.ofRadians(
        atan(y < 0 ? -tangent : tangent), atan2(x / hypot(1, tangent), cosine), 0);
  }
}
