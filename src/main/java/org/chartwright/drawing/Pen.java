package org.chartwright.drawing;

import java.util.List;

/**
 * How a line is drawn, in millimetres.
 *
 * @param dash lengths of ink and gap in turn; empty for a solid line
 * @param round round ends and joins, in place of flat ends and mitres
 */
public record Pen(Paint paint, double width, List<Double> dash, boolean round) {
  public static final double MITRE_LIMIT = 4;

  public Pen {
    dash = List.copyOf(dash);
  }

  public Pen rounded() {
    return new Pen(paint, width, dash, true);
  }

  public Pen solid() {
    return new Pen(paint, width, List.of(), round);
  }
}
