package org.chartwright.chart;

import org.chartwright.io.Place;
import org.chartwright.plane.Point;

/** Where a block, such as the title or a scale, goes. */
public sealed interface Siting {
  /** On land where there is room, and otherwise in the margin. */
  record Automatic() implements Siting {}

  /** In the margin. */
  record InMargin() implements Siting {}

  /** Nowhere. */
  record Omitted() implements Siting {}

  /** Centred on a point in chart coordinates. */
  record At(Point centre, Place place) implements Siting {}
}
