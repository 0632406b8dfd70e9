package org.chartwright.compile;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.chart.ChartLimits;
import org.chartwright.chart.Inset;
import org.chartwright.compile.labels.FixedText;
import org.chartwright.compile.place.Breaks;
import org.chartwright.compile.place.Obstacles;
import org.chartwright.compile.place.Placement;
import org.chartwright.compile.place.Rank;
import org.chartwright.compile.place.Request;
import org.chartwright.data.Degrees;
import org.chartwright.drawing.Lettering;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Pen;
import org.chartwright.drawing.Stroke;
import org.chartwright.drawing.Text;
import org.chartwright.drawing.VectorPath;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;
import org.chartwright.style.InsetStyle;

/** An inset's neatline as it lies on the main chart, and the request of its name there. */
record InsetLimits(List<Polyline> lines, Pen pen, Optional<Request> name) {
  /** Limits smaller than this would be lost, so a square of this size stands for them. */
  private static final double SMALLEST = 1.5;

  /** Adds the limits to the obstacles, so that no block covers them. */
  static InsetLimits trace(Inset inset, InsetStyle style, Scene map) {
    List<Polyline> traced =
        map.view()
            .line(
                Degrees.shortWay(
                    ChartLimits.onEarth(inset.panel().mapping(), inset.panel().frame().neatline()),
                    false));
    Box box = Box.ofLines(traced);
    List<Polyline> lines =
        box.isEmpty() || Math.max(box.width(), box.height()) >= SMALLEST
            ? traced
            : map.view().neatline().cutLine(Box.around(box.centre(), SMALLEST, SMALLEST).ring());
    lines.forEach(map.obstacles()::addFirm);
    return new InsetLimits(
        lines,
        style.limits(),
        lines.isEmpty() || inset.title().isEmpty()
            ? Optional.empty()
            : Optional.of(
                name(
                    inset.title(),
                    style.limitsName(),
                    Box.ofLines(lines).grown(1),
                    map.obstacles())));
  }

  /** Above or below the limits. */
  private static Request name(String title, Lettering type, Box box, Obstacles obstacles) {
    List<Text> places =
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
            .toList();
    return FixedText.request(Rank.WRITTEN_NAME, places, 2, obstacles);
  }

  List<Mark> marks(Placement placement, Breaks breaks) {
    return Stream.concat(
            Stream.of(new Stroke(VectorPath.of(breaks.close().broken(lines)), pen)),
            placement.marks(name.stream().toList()).stream())
        .toList();
  }
}
