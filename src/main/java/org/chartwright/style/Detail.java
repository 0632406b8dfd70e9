package org.chartwright.style;

import java.util.Optional;

/**
 * The parts of a look that nautical symbols and lines need.
 *
 * @param sounding where to find a depth, to be set on the point itself or in the line
 * @param asPoint whether a line or an area takes its symbol and label at its middle, as a point
 *     does
 * @param merged whether all areas of this look are filled as one, so that no hairline shows between
 *     neighbours
 * @param beneath whether its symbol is painted with the areas of its layer, and takes no room
 */
public record Detail(
    SymbolTransform transform,
    Optional<Marker> marker,
    Optional<Sounding.Keys> sounding,
    boolean asPoint,
    Need need,
    boolean merged,
    boolean beneath) {
  /** What happens when there is no room. */
  public enum Need {
    /** The symbol stays, and the label moves as far as it must. */
    ESSENTIAL,
    /** The label is left out, with a warning. */
    USUAL,
    /** Symbol and label are left out, with no warning. */
    OPTIONAL
  }
}
