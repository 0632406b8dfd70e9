package org.chartwright.drawing;

import org.chartwright.plane.Box;
import org.chartwright.plane.Point;

/** Something put on paper. */
public sealed interface Mark permits Fill, Stroke, Text {
  Mark shifted(Point by);

  /** A box that holds the mark, not counting the width of a pen. */
  Box bounds();

  /** Whether it would leave no ink. */
  boolean isBlank();

  Paint paint();

  Mark painted(Paint other);
}
