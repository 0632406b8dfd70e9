package org.chartwright.style;

import org.chartwright.drawing.Lettering;
import org.chartwright.drawing.Pen;

/**
 * The look of insets.
 *
 * @param panel the style within one
 * @param edge round the paper that it stands on
 * @param limits where it lies on the main chart, and the type of its name there
 */
public record InsetStyle(Style panel, Pen edge, Pen limits, Lettering limitsName) {}
