package org.chartwright.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.chartwright.chart.ChartLimits;
import org.chartwright.chart.Inset;
import org.chartwright.compile.space.Space;
import org.chartwright.compile.trace.View;
import org.chartwright.data.Degrees;
import org.chartwright.drawing.Lettering;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Stroke;
import org.chartwright.drawing.VectorPath;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;
import org.chartwright.style.InsetStyle;

/** An inset's neatline as it lies on the main chart, and its name beside that. */
final class InsetLimits {

  /** Limits smaller than this would be lost, so a square of this size stands for them. */
  private static final double SMALLEST = 1.5;

  private final String title;
  private final List<Polyline> lines;

  /** Tells the space of the limits, so that no block covers them. */
  InsetLimits(Inset inset, View main, Space space) {
    title = inset.title();

    List<Polyline> traced =
        main.line(
            Degrees.shortWay(
                ChartLimits.onEarth(inset.panel().mapping(), inset.panel().frame().neatline()),
                false));
    Box box = Box.ofLines(traced);
    lines =
        box.isEmpty() || Math.max(box.width(), box.height()) >= SMALLEST
            ? traced
            : main.neatline().cutLine(Box.around(box.centre(), SMALLEST, SMALLEST).ring());
    lines.forEach(space::obstruct);
  }

  /** Places the name above or below the limits, where there is room. */
  List<Mark> marks(InsetStyle style, Space space) {
    List<Mark> marks = new ArrayList<>(List.of(new Stroke(VectorPath.of(lines), style.limits())));
    Box box = Box.ofLines(lines).grown(1);
    Lettering type = style.limitsName();
    if (!lines.isEmpty() && !title.isEmpty()) {
      Stream.of(box.maxY() + type.size() / 4, box.minY() - type.capHeight())
          .flatMap(
              y ->
                  Stream.of(0.0, 0.5, 1.0)
                      .map(
                          align ->
                              type.set(
                                  title,
                                  new Point(box.minX() + 1 + align * (box.width() - 2), y),
                                  align,
                                  0)))
          .filter(space::admits)
          .min(Comparator.comparingDouble(text -> space.firmLines().lengthIn(text.footprint(0.2))))
          .ifPresent(
              text -> {
                space.take(text);
                marks.add(text);
              });
    }
    return marks;
  }
}
