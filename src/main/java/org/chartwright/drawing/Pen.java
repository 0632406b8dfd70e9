package org.chartwright.drawing;

import java.util.Collections;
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

  /**
   * With round ends, unless they would lengthen its dashes. A dash shorter than the pen is wide is
   * a dot.
   */
  public Pen rounded() {
    return new Pen(paint, width, dash, dash.isEmpty() || Collections.min(dash) < width);
  }

  public Pen solid() {
    return new Pen(paint, width, List.of(), round);
  }
}
