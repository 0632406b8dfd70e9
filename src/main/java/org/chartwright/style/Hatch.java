package org.chartwright.style;

import java.util.ArrayList;
import java.util.List;
import org.chartwright.drawing.Pen;
import org.chartwright.plane.Box;
import org.chartwright.plane.Polyline;
import org.chartwright.plane.Stencil;

/** Parallel lines over an area, a spacing apart, at an angle in radians. */
public record Hatch(Pen pen, double spacing, double angle) {
  /** The lines run through the origin's lattice, so that neighbouring areas match. */
  public List<Polyline> over(List<Polyline> rings) {
    Stencil area = new Stencil(rings);
    List<Polyline> lines = new ArrayList<>();
    if (!area.bounds().isEmpty()) {
      Box turned = area.bounds().ring().map(corner -> corner.rotated(-angle)).bounds().grown(1);
      for (long i = (long) Math.ceil(turned.minY() / spacing); i * spacing < turned.maxY(); i++) {
        lines.addAll(
            area.cutLine(
                Polyline.of(turned.minX(), i * spacing, turned.maxX(), i * spacing)
                    .map(end -> end.rotated(angle))));
      }
    }
    return lines;
  }
}
