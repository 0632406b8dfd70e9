package org.chartwright.geo;

import static java.lang.Math.abs;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.log;
import static java.lang.Math.sin;
import static java.lang.Math.sinh;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;

import org.chartwright.io.Decimals;

/**
 * The figure of the earth. Latitudes here are radians.
 *
 * @param a the semi-major axis in metres
 * @param flattening 0 for a sphere
 */
public record Ellipsoid(String name, double a, double flattening) {
  public static final Ellipsoid WGS84 = new Ellipsoid("WGS 84", 6378137, 1 / 298.257223563);
  public static final Ellipsoid INTERNATIONAL_1924 =
      new Ellipsoid("International 1924", 6378388, 1 / 297.0);
  public static final Ellipsoid GRS80 = new Ellipsoid("GRS 80", 6378137, 1 / 298.257222101);
  public static final Ellipsoid CLARKE_1866 =
      new Ellipsoid("Clarke 1866", 6378206.4, 1 - 6356583.8 / 6378206.4);
  public static final Ellipsoid SPHERE = of(6371000, 0);
  public static final double METRES_PER_NAUTICAL_MILE = 1852;

  /** One that is known only by its figures. */
  public static Ellipsoid of(double a, double flattening) {
    String size = Decimals.brief(a / 1000, 6) + " km";
    return new Ellipsoid(
        flattening == 0
            ? "radius " + size
            : "a = " + size + ", 1/f = " + Decimals.brief(1 / flattening, 6),
        a,
        flattening);
  }

  /** As a title block puts it. */
  public String description() {
    return (flattening == 0 ? "Sphere of " : "Ellipsoid ") + name;
  }

  public double eccentricity() {
    return sqrt(eccentricitySquared());
  }

  public double eccentricitySquared() {
    return flattening * (2 - flattening);
  }

  /** The great normal N: the radius of curvature across the meridian. */
  public double greatNormal(double latitude) {
    double es = eccentricity() * sin(latitude);
    return a / sqrt(1 - es * es);
  }

  /** The radius of curvature along the meridian. */
  public double meridianRadius(double latitude) {
    double n = greatNormal(latitude);
    return n * n * n * (1 - flattening) * (1 - flattening) / (a * a);
  }

  public double parallelRadius(double latitude) {
    return greatNormal(latitude) * cos(latitude);
  }

  /** The meridional part in radians, which is Mercator's y. */
  public double isometricLatitude(double latitude) {
    return asinh(tan(latitude)) - isometricShortfall(sin(latitude));
  }

  /** How much less the isometric latitude is than on a sphere. */
  public double isometricShortfall(double sinLatitude) {
    double e = eccentricity();
    return e / 2 * log((1 + e * sinLatitude) / (1 - e * sinLatitude));
  }

  /** The inverse of {@link #isometricLatitude}. */
  public double latitudeOfIsometric(double isometric) {
    double squared = eccentricitySquared();
    double onSphere = isometric;
    // Newton's method, whose error is far less than the square of its last step.
    double step = Double.isFinite(isometric) ? 1 : 0;
    for (int i = 0; i < 50 && abs(step) > 1e-8; i++) {
      double sine = 1 - 2 / (Math.exp(2 * onSphere) + 1);
      step =
          (isometric + isometricShortfall(sine) - onSphere)
              * (1 - squared * sine * sine)
              / (1 - squared);
      onSphere += step;
    }
    return atan(sinh(onSphere));
  }

  /** The inverse hyperbolic sine, which {@link Math} lacks. */
  public static double asinh(double x) {
    return Math.copySign(log(abs(x) + sqrt(x * x + 1)), x);
  }
}
