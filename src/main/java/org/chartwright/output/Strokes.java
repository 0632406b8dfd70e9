package org.chartwright.output;

import java.awt.BasicStroke;
import org.chartwright.drawing.Pen;

/** Pens as Java2D has them. */
public final class Strokes {
  private Strokes() {}

  public static BasicStroke of(Pen pen) {
    float[] dash = new float[pen.dash().size()];
    for (int i = 0; i < dash.length; i++) {
      dash[i] = pen.dash().get(i).floatValue();
    }
    return new BasicStroke(
        (float) pen.width(),
        pen.round() ? BasicStroke.CAP_ROUND : BasicStroke.CAP_BUTT,
        pen.round() ? BasicStroke.JOIN_ROUND : BasicStroke.JOIN_MITER,
        (float) Pen.MITRE_LIMIT,
        dash.length == 0 ? null : dash,
        0);
  }
}
