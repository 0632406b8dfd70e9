package org.chartwright.navigation;

import static java.lang.Math.abs;
import static java.lang.Math.atan2;
import static java.lang.Math.hypot;
import static java.lang.Math.toDegrees;

import org.chartwright.geo.Ellipsoid;
import org.chartwright.geo.Position;

/** The line of one course, the short way round. To or from a pole it is the meridian. */
public final class RhumbLine implements Sailing {
  /** Below this difference of isometric latitude the line is worked as parallel sailing. */
  private static final double LEVEL = 1e-5;

  private final Ellipsoid earth;
  private final Geodesy geodesy;
  private final Position from;
  private final double east;
  private final double rise;
  private final double northing;

  /** Throws {@link BadValueException} for antipodes. */
  public RhumbLine(Ellipsoid earth, Position start, Position end) {
    Geodesy.refuseAntipodes(start, end);
    this.earth = earth;
    geodesy = new Geodesy(earth);
    from = abs(start.latitude()) == 90 ? new Position(start.latitude(), end.longitude()) : start;
    east = abs(end.latitude()) == 90 ? 0 : end.radiansEastOf(from.longitude());
    rise = riseTo(end);
    northing =
        Math.copySign(geodesy.metres(from, new Position(end.latitude(), from.longitude())), rise);
  }

  private double riseTo(Position position) {
    return earth.isometricLatitude(position.latitudeRadians())
        - earth.isometricLatitude(from.latitudeRadians());
  }

  @Override
  public Position at(double fraction) {
    Position level = geodesy.travel(from, 0, fraction * northing);
    double share = abs(rise) < LEVEL ? fraction : riseTo(level) / rise;
    return Position.ofRadians(level.latitudeRadians(), share * east, from.longitude());
  }

  @Override
  public double course(double fraction) {
    return Geodesy.circular(toDegrees(atan2(east, rise)));
  }

  @Override
  public double metres() {
    double radius =
        abs(rise) < LEVEL ? earth.parallelRadius(at(0.5).latitudeRadians()) : northing / rise;
    return hypot(northing, east * radius);
  }
}
