package org.chartwright.style;

import org.chartwright.drawing.Lettering;
import org.chartwright.drawing.Pen;

/**
 * Meridians and parallels, and the auxiliary grid.
 *
 * @param spacing how far apart lines should be on a full sheet when the spec gives no interval
 * @param curvedSpacing the same where the lines are not a rectangular net
 * @param graduated whether the lines carry ticks, where they are not a rectangular net and the spec
 *     is silent
 * @param figureSpacing how far apart a line's figures should be inside the chart
 */
public record GridStyle(
    Pen line,
    double spacing,
    double curvedSpacing,
    boolean graduated,
    TickStyle ticks,
    Lettering figures,
    double figureSpacing,
    Pen auxiliary,
    Lettering auxiliaryFigures) {}
