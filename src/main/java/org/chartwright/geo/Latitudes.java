package org.chartwright.geo;

import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.signum;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

/** The meridian's arc and the equal-area latitude of an ellipsoid, to a few millimetres. */
public record Latitudes(Ellipsoid earth) {
  /** Takes a sine that rounding has carried just past 1 for 1. */
  public static double arcSine(double sine) {
    return asin(abs(sine) > 1 && abs(sine) < 1 + 1e-7 ? signum(sine) : sine);
  }

  /** Metres along the meridian from the equator. */
  public double arc(double latitude) {
    double n = thirdFlattening();
    return arcRadius()
        * series(latitude, -1.5 * n + 9 * n * n * n / 16, 15 * n * n / 16, -35 * n * n * n / 48);
  }

  public double ofArc(double arc) {
    double n = thirdFlattening();
    return series(
        arc / arcRadius(), 1.5 * n - 27 * n * n * n / 32, 21 * n * n / 16, 151 * n * n * n / 96);
  }

  /** The radius of the sphere that has the same area. */
  public double equalAreaRadius() {
    return earth.a() * sqrt(zone(1) / 2);
  }

  /** The sine of the latitude on that sphere. */
  public double equalAreaSine(double latitude) {
    return zone(sin(latitude)) / zone(1);
  }

  public double ofEqualArea(double onSphere) {
    double e2 = earth.eccentricitySquared();
    return series(
        onSphere,
        e2 * (1 / 3.0 + e2 * (31 / 180.0 + e2 * 517 / 5040)),
        e2 * e2 * (23 / 360.0 + e2 * 251 / 3780),
        e2 * e2 * e2 * 761 / 45360);
  }

  /** The area between the equator and a parallel, over πa². */
  private double zone(double sine) {
    double e2 = earth.eccentricitySquared();
    return e2 == 0
        ? 2 * sine
        : (1 - e2) * (sine / (1 - e2 * sine * sine) + earth.isometricShortfall(sine) / e2);
  }

  private double thirdFlattening() {
    return earth.flattening() / (2 - earth.flattening());
  }

  private double arcRadius() {
    double n = thirdFlattening();
    return earth.a() / (1 + n) * (1 + n * n / 4);
  }

  private static double series(double angle, double second, double fourth, double sixth) {
    return angle + second * sin(2 * angle) + fourth * sin(4 * angle) + sixth * sin(6 * angle);
  }
}
