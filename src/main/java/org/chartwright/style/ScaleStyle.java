package org.chartwright.style;

import org.chartwright.drawing.Lettering;
import org.chartwright.drawing.Pen;

/**
 * Linear scales and the scale diagram.
 *
 * @param length the most that a scale may measure
 * @param inMargin whether a scale with no room on land goes in the margin, or is left out
 * @param simple whether it is one short bar of kilometres, and never a diagram
 * @param rowHeight the distance between the rows of a diagram
 */
public record ScaleStyle(
    Pen line,
    Pen bar,
    Lettering caption,
    Lettering figures,
    double length,
    double rowHeight,
    boolean inMargin,
    boolean simple) {}
