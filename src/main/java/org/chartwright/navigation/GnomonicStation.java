package org.chartwright.navigation;

import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import org.chartwright.geo.AngleFormat;
import org.chartwright.geo.Position;
import org.chartwright.io.BadValueException;
import org.chartwright.projection.Gnomonic;

/**
 * A station on a gnomonic chart, as Adams reduces its bearings.
 *
 * @param azimuth from the station to the point of tangency
 * @param arc between the two, in degrees: his θ
 */
public record GnomonicStation(double azimuth, double arc) {
  /** Throws {@link BadValueException} beyond the horizon. */
  public static GnomonicStation of(Gnomonic chart, Position station) {
    if (!chart.covers(station)) {
      throw new BadValueException(
          "the station "
              + AngleFormat.brief(station)
              + " is 90° or more from the point of tangency, so the chart cannot show it; use"
              + " another chart");
    }
    Geodesy sphere = new Geodesy(chart.ellipsoid());
    return new GnomonicStation(
        sphere.azimuth(station, chart.centre()),
        toDegrees(sphere.metres(station, chart.centre()) / chart.radius()));
  }

  /** The angle to lay off clockwise from the station's meridian for a true bearing. */
  public double layOff(double bearing) {
    return Geodesy.circular(fromRadius(bearing) - fromRadius(0));
  }

  /** His tan u′ = cos θ tan u, where u counts from the line to the point of tangency. */
  private double fromRadius(double bearing) {
    double u = toRadians(bearing - azimuth);
    return toDegrees(atan2(cos(toRadians(arc)) * sin(u), cos(u)));
  }
}
