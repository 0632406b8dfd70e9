package org.chartwright.projection;

import org.chartwright.geo.Ellipsoid;
import org.chartwright.geo.Position;

/**
 * The fictitious meridians and parallels on which an oblique or transverse chart is an ordinary
 * Mercator.
 *
 * @param radius metres of the plane to one radian of auxiliary longitude
 * @param turn the direction of auxiliary east in the plane, in radians
 */
public record AuxiliaryGrid(double radius, double turn) {
  /** Maps auxiliary positions to a plane that is the chart's, turned back by {@link #turn}. */
  public Projection mercator() {
    return new Mercator(Ellipsoid.of(radius, 0), new Position(0, 0), 0);
  }
}
