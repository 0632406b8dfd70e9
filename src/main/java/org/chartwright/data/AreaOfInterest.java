package org.chartwright.data;

import java.util.function.Predicate;
import org.chartwright.plane.Box;

/**
 * What of the earth matters to whoever reads a source. It accepts the boxes of longitude and
 * latitude in which anything does.
 */
public interface AreaOfInterest extends Predicate<Box> {
  AreaOfInterest ALL = box -> true;

  /** How far, in degrees, a line within a box may be moved to save memory. */
  default double grain(Box box) {
    return 0;
  }
}
