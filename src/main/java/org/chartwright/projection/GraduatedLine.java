package org.chartwright.projection;

import java.util.function.DoubleFunction;
import org.chartwright.plane.Point;
import org.chartwright.plane.Span;

/**
 * A straight scale of degrees in a projection's plane.
 *
 * @param side the direction in which its ticks and figures stand
 */
public record GraduatedLine(String caption, Span range, DoubleFunction<Point> at, Point side) {}
