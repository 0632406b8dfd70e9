package org.chartwright.data;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.chartwright.plane.Polyline;

/**
 * One thing on the earth and what is known of it.
 *
 * @param outline the edges of its areas that may be stroked, where that is not all of them; most
 *     looks never ask for them
 */
public record Feature(
    Geometry geometry, Attributes attributes, Optional<Supplier<List<Polyline>>> outline) {
  public Feature(Geometry geometry, Attributes attributes) {
    this(geometry, attributes, Optional.empty());
  }
}
