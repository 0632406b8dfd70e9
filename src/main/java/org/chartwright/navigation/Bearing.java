package org.chartwright.navigation;

import static java.lang.Math.abs;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.chartwright.geo.AngleParser;
import org.chartwright.geo.Ellipsoid;
import org.chartwright.geo.Position;
import org.chartwright.io.BadValueException;

/**
 * A true bearing between a station and a ship.
 *
 * @param name the station's; may be empty
 * @param sigma its standard error in degrees, if that is known
 */
public record Bearing(
    String name, Position station, double degrees, Taken taken, OptionalDouble sigma) {
  /** Where a bearing was observed. */
  public enum Taken {
    STATION,
    SHIP
  }

  /** Throws {@link BadValueException} for a station at a pole. */
  public Bearing {
    if (abs(station.latitude()) > 89.999) {
      throw new BadValueException("a station at a pole has no true bearings; check its latitude");
    }
  }

  /** Reads 074°30', 74.5 or 074.5°T. Throws {@link BadValueException}. */
  public static double parse(String text) {
    double degrees = AngleParser.angle(text.replaceFirst("(?i)\\h*+(\\(T\\)|T|true)$", ""));
    if (degrees < 0 || degrees > 360) {
      throw new BadValueException(
          "'" + text + "' is not a bearing; give 0° to 360°, clockwise from true north");
    }
    return degrees % 360;
  }

  /** Reads a standard error. Throws {@link BadValueException}. */
  public static double parseSigma(String text) {
    double degrees = AngleParser.angle(text);
    if (degrees < 1e-4 || degrees > 30) {
      throw new BadValueException(
          "'"
              + text
              + "' is not the standard error of a bearing; give an angle up to 30°, such as 2°");
    }
    return degrees;
  }

  /** What would be observed with the ship at a position. */
  public double expected(Geodesy geodesy, Position ship) {
    return taken == Taken.STATION ? geodesy.azimuth(station, ship) : geodesy.azimuth(ship, station);
  }

  /** Observed less expected. */
  public double residual(Geodesy geodesy, Position ship) {
    return Position.wrap(degrees - expected(geodesy, ship));
  }

  /** Where the ship may be, as curves over 0 to 1. The first starts at the station. */
  public List<DoubleFunction<Position>> positionLines(Ellipsoid earth) {
    if (taken == Taken.STATION) {
      return List.of(
          new GreatCircle(earth, station, degrees, Math.PI * earth.a() * (1 - earth.flattening()))
              ::at);
    }
    EqualBearing curve = new EqualBearing(earth, station, degrees);
    return List.of(curve::fromStation, curve::fromAntipode);
  }
}
