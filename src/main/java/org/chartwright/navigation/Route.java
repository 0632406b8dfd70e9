package org.chartwright.navigation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chartwright.geo.Ellipsoid;
import org.chartwright.geo.Position;
import org.chartwright.projection.Mercator;
import org.chartwright.projection.Projection;

/**
 * Waypoints in the order of sailing.
 *
 * @param recorded whether they are a log of positions, which are not marked one by one
 */
public record Route(String name, List<Waypoint> waypoints, boolean recorded) {
  /**
   * One turning point. Its name may be empty.
   *
   * @param approach the kind of the leg that ends here, if the route says
   */
  public record Waypoint(Position position, String name, Optional<Sailing.Kind> approach) {}

  /** The legs on WGS 84, where there is no chart. Throws {@link BadValueException}. */
  public List<Sailing> legs(Sailing.Kind usual) {
    return legs(usual, new Mercator(Ellipsoid.WGS84, new Position(0, 0), 0));
  }

  /** The legs, leaving out any of no length. Throws {@link BadValueException}. */
  public List<Sailing> legs(Sailing.Kind usual, Projection projection) {
    return IntStream.range(1, waypoints.size())
        .filter(i -> !Geodesy.coincide(waypoints.get(i - 1).position, waypoints.get(i).position))
        .mapToObj(
            i ->
                Sailing.of(
                    waypoints.get(i).approach.orElse(usual),
                    projection,
                    waypoints.get(i - 1).position,
                    waypoints.get(i).position))
        .toList();
  }
}
