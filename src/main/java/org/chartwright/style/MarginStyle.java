package org.chartwright.style;

import org.chartwright.drawing.Lettering;

/**
 * The paper round the border.
 *
 * @param width the least distance from the border to the paper's edge
 * @param gap the distance from the border to a note, and between notes
 * @param measurements whether to print the corners' coordinates and the neatline's size
 */
public record MarginStyle(
    double width, double gap, Lettering number, Lettering notes, boolean measurements) {}
