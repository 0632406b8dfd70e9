package org.chartwright.compile.frame;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.List;
import org.chartwright.chart.Mapping;
import org.chartwright.compile.grid.Graduation;
import org.chartwright.compile.grid.Intervals;
import org.chartwright.drawing.Lettering;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Stroke;
import org.chartwright.drawing.VectorPath;
import org.chartwright.geo.AngleFormat;
import org.chartwright.geo.Arc;
import org.chartwright.geo.Axis;
import org.chartwright.geo.Position;
import org.chartwright.plane.Stencil;
import org.chartwright.style.Style;

/**
 * The scale of auxiliary latitude outside the border, by which a navigator enters the scale
 * diagram.
 */
public final class AuxiliaryScale {
  private static final double CLOSEST_TICKS = 4;
  private static final double FIGURE_SPACING = 70;

  private AuxiliaryScale() {}

  /** The mapping is the auxiliary one. */
  public static List<Mark> of(Mapping auxiliary, Stencil neatline, Style style) {
    Stencil edge = new Stencil(Border.outside(neatline, style.border().width()));
    Lettering type = style.grid().auxiliaryFigures();
    List<Double> lengths = style.border().ticks().lengths();
    double mmPerDegree = auxiliary.perDegree(new Position(0, 0), Axis.LATITUDE).length();
    long named =
        Intervals.nearest(Math.min(FIGURE_SPACING, neatline.bounds().height() / 4) / mmPerDegree);
    BorderFigures figures =
        new BorderFigures(edge, type, lengths.get(1) + 0.8 + type.capHeight() / 2);
    VectorPath.Builder ticks = new VectorPath.Builder();
    for (Side side : Side.of(edge.rings().get(0))) {
      SideScale scale = new SideScale(side, auxiliary, Axis.LATITUDE);
      if (scale.squareness() > 0.6) {
        for (Crossing crossing : scale.crossings(Graduation.from(Arc.SECOND), CLOSEST_TICKS)) {
          if (crossing.value() % named != 0) {
            Border.tick(side, crossing, lengths.get(0), ticks);
          }
        }
        List<Crossing> crossings = scale.crossings(named);
        crossings.forEach(crossing -> Border.tick(side, crossing, lengths.get(1), ticks));
        figures.add(
            side, crossings, crossing -> AngleFormat.brief(abs(Arc.degrees(crossing.value()))));
      }
    }
    List<Mark> marks =
        new ArrayList<>(List.of(new Stroke(ticks.build(), style.grid().auxiliary().solid())));
    marks.addAll(figures.texts());
    return marks;
  }
}
