package org.chartwright.style;

import org.chartwright.drawing.Lettering;
import org.chartwright.drawing.Pen;

/**
 * The title block.
 *
 * @param measure the width at which its notes wrap
 * @param leading the distance between baselines, in ems
 */
public record TitleStyle(
    Lettering region,
    Lettering title,
    Lettering subtitle,
    Lettering scale,
    Lettering notes,
    Lettering caution,
    Pen rule,
    double measure,
    double leading) {}
