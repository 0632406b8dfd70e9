package org.chartwright.navigation;

import static java.lang.Math.atan;
import static java.lang.Math.tan;
import static java.lang.Math.tanh;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import org.chartwright.geo.Ellipsoid;
import org.chartwright.geo.Position;

/**
 * Adams's reduction of a true bearing to the Mercator bearing, on the sphere. All is in degrees,
 * and signed.
 *
 * @param y1 the meridional part of the place where the bearing is taken
 * @param y2 that of the other place
 * @param east the longitude of the other place from the first
 */
public record Adams(double y1, double y2, double east) {
  public static Adams between(Position observer, Position other) {
    return new Adams(
        parts(observer), parts(other), Position.wrap(other.longitude() - observer.longitude()));
  }

  private static double parts(Position position) {
    return toDegrees(Ellipsoid.SPHERE.isometricLatitude(position.latitudeRadians()));
  }

  /** His u, by formula 74, from x₂ − x₁ and y₂ + y₁. */
  public static double semiconvergence(double east, double sum) {
    return toDegrees(atan(tanh(toRadians(sum) / 2) * tan(toRadians(east) / 2)));
  }

  /** His v, by formula 75, from x₂ − x₁ and y₂ − y₁. */
  public static double secondTerm(double east, double difference) {
    return toRadians(east) * difference / 12;
  }

  public double u() {
    return semiconvergence(east, y2 + y1);
  }

  public double v() {
    return secondTerm(east, y2 - y1);
  }

  /** What to add to the true bearing. */
  public double correction() {
    return u() - v();
  }
}
