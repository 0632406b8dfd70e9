package org.chartwright.style;

import java.util.Collections;
import java.util.List;
import org.chartwright.drawing.Pen;

/**
 * The ticks of a graduation.
 *
 * @param lengths by rank: small, middle and great
 * @param closest ticks that would come closer than this are thinned
 */
public record TickStyle(Pen pen, List<Double> lengths, double closest) {
  public double longest() {
    return Collections.max(lengths);
  }
}
