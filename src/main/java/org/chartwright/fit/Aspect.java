package org.chartwright.fit;

import static java.lang.Math.abs;

import org.chartwright.geo.Ellipsoid;
import org.chartwright.geo.Position;
import org.chartwright.projection.Gnomonic;
import org.chartwright.projection.LambertConic;
import org.chartwright.projection.Mercator;
import org.chartwright.projection.ObliqueMercator;
import org.chartwright.projection.PolarStereographic;
import org.chartwright.projection.Projection;
import org.chartwright.projection.TransverseMercator;

/** The projections that a chart can be fitted on. */
public enum Aspect {
  OBLIQUE_MERCATOR,
  MERCATOR,
  TRANSVERSE_MERCATOR,
  POLAR_STEREOGRAPHIC,
  LAMBERT_CONIC,
  GNOMONIC;

  /** Whether the map may be turned to suit the frame. The others keep north up. */
  boolean turns() {
    return this == OBLIQUE_MERCATOR || this == POLAR_STEREOGRAPHIC;
  }

  /** Whether the projection can be centred at a latitude. */
  boolean allows(double latitude) {
    return (this != MERCATOR && this != LAMBERT_CONIC)
        || (abs(latitude) <= 89 && (this == MERCATOR || abs(latitude) >= 0.51));
  }

  /**
   * The angle is the azimuth of an oblique chart, or the meridian that runs straight on the page of
   * a polar one.
   */
  Projection projection(Position centre, double angle) {
    Ellipsoid earth = Ellipsoid.WGS84;
    return switch (this) {
      case OBLIQUE_MERCATOR -> new ObliqueMercator(earth, centre, angle);
      case MERCATOR -> new Mercator(earth, centre, centre.latitude());
      case TRANSVERSE_MERCATOR -> new TransverseMercator(earth, centre, 1);
      case POLAR_STEREOGRAPHIC ->
          new PolarStereographic(earth, new Position(centre.latitude() < 0 ? -90 : 90, angle), 90);
      case LAMBERT_CONIC -> new LambertConic(earth, centre, centre.latitude(), centre.latitude());
      case GNOMONIC -> new Gnomonic(earth, centre);
    };
  }
}
