package org.chartwright.compile.labels;

import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.chartwright.chart.Mapping;
import org.chartwright.chart.Name;
import org.chartwright.compile.space.Space;
import org.chartwright.drawing.Lettering;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Text;
import org.chartwright.io.Words;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;
import org.chartwright.plane.Ruler;

/**
 * Sets the names that a spec writes out. One that would touch other text, the neatline or the coast
 * moves a little.
 */
public final class Names {
  private static final double LEADING = 1.25;

  /** The farthest a name moves, in ems. */
  private static final int REACH = 4;

  private Names() {}

  public static List<Mark> place(
      List<Name> names, Mapping mapping, Space space, Consumer<String> warnings) {
    List<Mark> marks = new ArrayList<>();
    for (Name name : names) {
      List<Point> path =
          name.path().stream().flatMap(position -> mapping.locate(position).stream()).toList();
      Optional<List<Text>> placed =
          path.size() < name.path().size()
              ? Optional.empty()
              : nudged(set(name, path), name.lettering().size(), space);
      placed.ifPresentOrElse(
          lines -> {
            lines.forEach(space::take);
            marks.addAll(lines);
          },
          () ->
              warnings.accept(
                  name.place()
                      .warns(
                          "'"
                              + Words.oneLine(name.text())
                              + "' is left out, since it is not inside the neatline or lies over"
                              + " other text; move it")));
    }
    return marks;
  }

  private static List<Text> set(Name name, List<Point> path) {
    Lettering type = name.lettering();
    List<String> lines = type.wrap(name.text(), Double.POSITIVE_INFINITY);
    Polyline curve = spline(path);
    if (curve.size() > 1) {
      Ruler ruler = new Ruler(curve);
      return List.of(type.along(String.join(" ", lines), ruler, ruler.length() / 2));
    }
    Point way = Point.polar(1, toRadians(name.angle()));
    Point up = way.left().times(way.x() < 0 ? -1 : 1);
    return IntStream.range(0, lines.size())
        .mapToObj(
            i ->
                type.centred(
                    lines.get(i),
                    path.get(0).moved(up, ((lines.size() - 1) / 2.0 - i) * LEADING * type.size()),
                    way))
        .toList();
  }

  /** A Catmull–Rom curve through the points; three give a parabola. */
  private static Polyline spline(List<Point> points) {
    if (points.size() < 3) {
      return Polyline.through(points);
    }
    List<Point> p = new ArrayList<>(points);
    int last = points.size() - 1;
    p.add(0, points.get(2).moved(points.get(0).minus(points.get(1)), 3));
    p.add(points.get(last - 2).moved(points.get(last).minus(points.get(last - 1)), 3));
    Polyline.Builder curve = new Polyline.Builder();
    for (int i = 0; i < last; i++) {
      for (int step = 0; step < 32; step++) {
        double t = step / 32.0;
        curve.add(
            p.get(i)
                .times(t * (t * (2 - t) - 1) / 2)
                .moved(p.get(i + 1), (t * t * (3 * t - 5) + 2) / 2)
                .moved(p.get(i + 2), t * (t * (4 - 3 * t) + 1) / 2)
                .moved(p.get(i + 3), t * t * (t - 1) / 2));
      }
    }
    return curve.add(points.get(last)).build();
  }

  /**
   * The free place that costs least, where a move costs its length and coast under the letters up
   * to about two ems.
   */
  private static Optional<List<Text>> nudged(List<Text> lines, double em, Space space) {
    Optional<List<Text>> best = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    for (int ring = 0; ring <= 3 * REACH && ring * em / 3 < least; ring++) {
      for (int i = 0; i < (ring == 0 ? 1 : 12); i++) {
        Point move = Point.polar(ring * em / 3, Math.PI / 2 + i * Math.PI / 6);
        List<Text> moved = lines.stream().map(line -> line.shifted(move)).toList();
        double coast =
            moved.stream()
                .mapToDouble(line -> space.firmLines().lengthIn(line.clearing(0.3)))
                .sum();
        double cost =
            move.length() + 1.5 * em * Math.min(1, coast / em) + Math.min(coast, 20 * em) / 20;
        if (cost < least && moved.stream().allMatch(space::admits)) {
          least = cost;
          best = Optional.of(moved);
        }
      }
    }
    return best;
  }
}
