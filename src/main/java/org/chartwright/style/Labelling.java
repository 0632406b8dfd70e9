package org.chartwright.style;

import java.util.Optional;
import org.chartwright.drawing.Lettering;

/**
 * How one kind of feature is named.
 *
 * @param attribute the one that holds the name; without it nothing is named
 * @param onLine set in the line and repeated, as on a contour, and not once beside it
 * @param spacing for points, the distance within which a lesser one is left out; for figures on a
 *     line, their distance apart
 * @param priority a higher one is placed first
 */
public record Labelling(
    Optional<String> attribute,
    Lettering lettering,
    boolean onLine,
    double spacing,
    double priority) {}
