package org.chartwright.table;

import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static java.lang.Math.toRadians;

import java.util.OptionalDouble;

/**
 * A parallel of a gnomonic chart as a conic, by formulas 2 of Wedemeyer's "Grid of position and
 * great circle charts". Here x runs north along the middle meridian and y east.
 *
 * @param radius the earth's, on paper
 */
record GnomonicParallel(double radius, double centreLatitude, double latitude) {
  double vertex() {
    return radius * tan(toRadians(latitude - centreLatitude));
  }

  String conic() {
    double sum = abs(centreLatitude + latitude);
    return latitude == 0
        ? "line"
        : abs(sum - 90) < 1e-9 ? "parabola" : sum > 90 ? "ellipse" : "hyperbola";
  }

  /** How far north of its vertex the curve is at an ordinate. Empty beyond an ellipse's width. */
  OptionalDouble offset(double y) {
    double phi = toRadians(latitude);
    double product =
        cos(toRadians(centreLatitude - latitude)) * cos(toRadians(centreLatitude + latitude));
    double ratio = y * sqrt(abs(product)) / (radius * cos(phi));
    boolean ellipse = product < 0;
    if (ellipse && abs(ratio) > 1) {
      return OptionalDouble.empty();
    }
    double a = ellipse ? asin(ratio) : atan(ratio);
    return OptionalDouble.of(
        y * y * tan(phi) / (2 * radius * cos(a / 2) * cos(a / 2)) * (ellipse ? 1 : cos(a)));
  }
}
