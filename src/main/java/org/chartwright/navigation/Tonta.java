package org.chartwright.navigation;

import static java.lang.Math.abs;
import static java.lang.Math.sin;
import static java.lang.Math.tan;
import static java.lang.Math.toRadians;

import org.chartwright.geo.Position;
import org.chartwright.projection.PolarStereographic;

/**
 * Tonta's formulas 8 to 11, for a line ruled on a polar stereographic chart against the great
 * circle. A mile is a minute of arc.
 *
 * @param latitude of the line's start, counted toward the chart's pole
 * @param azimuth at the start
 */
public record Tonta(double latitude, double azimuth) {
  private static final double MINUTE = toRadians(1 / 60.0);

  /** For a line from a position on a polar chart. */
  public static Tonta at(PolarStereographic chart, Position start, double azimuth) {
    return new Tonta(chart.isNorthern() ? start.latitude() : -start.latitude(), azimuth);
  }

  /** Formula 8: cot θ, where θ is the radius of the small circle that the line stands for. */
  private double curvature() {
    return abs(sin(toRadians(azimuth))) / tan(toRadians(45 + latitude / 2));
  }

  /** Formula 9: by how many miles a ruled line is longer than the great circle. */
  public double excess(double miles) {
    return Math.pow(miles, 3) * Math.pow(MINUTE * curvature(), 2) / 24;
  }

  /** Formula 10: ε, the miles by which the great circle has left its tangent on paper. */
  public double departure(double miles) {
    return MINUTE / 2 * miles * miles * curvature();
  }

  /**
   * Formula 11: γ, the angle between tangent and chord, in degrees. The chord lies toward the pole.
   */
  public double gamma(double miles) {
    return miles / 2 * curvature() / 60;
  }
}
