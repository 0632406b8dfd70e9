package org.chartwright.compile.labels;

import java.util.ArrayList;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.chartwright.drawing.Lettering;
import java.util.List;
import org.chartwright.chart.Mapping;
import org.chartwright.drawing.Mark;
import org.chartwright.chart.Name;
import java.util.Optional;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;
import org.chartwright.plane.Ruler;
import org.chartwright.compile.space.Space;
import org.chartwright.drawing.Text;
import static java.lang.Math.toRadians;

/** Sets the names that a spec writes out. One that would touch other text or the neatline moves a little. */
public final class Names {
  private static final double LEADING = 1.25;

  /** The farthest a name moves, in ems. */
  private static final int REACH = 4;

  private Names() {}

  public static List<Mark> place(List<Name> names, Mapping mapping, Space space, Consumer<String> warnings) {
    List<Mark> marks = new ArrayList<>();
    for (Name name : names) {
      List<Point> path = name.path().stream().flatMap(position -> mapping.locate(position).stream()).toList();
      Optional<List<Text>> placed = path.size() < name.path().size() ? Optional.empty() : nudged(set(name, path), name.lettering().size(), space);
      placed.ifPresentOrElse(lines -> {
        lines.forEach(space::take);
        marks.addAll(lines);
      }, () -> warnings.accept(name.place().warns("'" + name.text().strip().replace('\n', ' ') + "' is left out, since it is not inside the neatline or lies over other text; move it")));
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
        .mapToObj(i -> type.centred(lines.get(i), path.get(0).moved(up, ((lines.size() - 1) / 2.0 - i) * LEADING * type.size()), way)).toList();
  }

  /** A Catmull–Rom curve through the points; three give a parabola. */
  private static Polyline spline(List<Point> points) {
    if (points.size() < 3) { return Polyline.through(points); }
    List<Point> p = new ArrayList<>(points);
    int last = points.size() - 1;
    p.add(0, points.get(2).moved(points.get(0).minus(points.get(1)), 3));
    p.add(points.get(last - 2).moved(points.get(last).minus(points.get(last - 1)), 3));
    Polyline.Builder curve = new Polyline.Builder();
    for (int i = 0; i < last; i++) {
      for (int step = 0; step < 32; step++) {
        double t = step / 32.0;
        curve.add(p.get(i).times(t * (t * (2 - t) - 1) / 2).moved(p.get(i + 1), (t * t * (3 * t - 5) + 2) / 2)
            .moved(p.get(i + 2), t * (t * (4 - 3 * t) + 1) / 2).moved(p.get(i + 3), t * t * (t - 1) / 2));
      }
    }
    return curve.add(points.get(last)).build();
  }

  private static Optional<List<Text>> nudged(List<Text> lines, double em, Space space) {
    for (int ring = 0; ring <= 2 * REACH; ring++) {
      for (int i = 0; i < (ring == 0 ? 1 : 8); i++) {
        Point move = Point.polar(ring * em / 2, Math.PI / 2 + i * Math.PI / 4);
        List<Text> moved = lines.stream().map(line -> line.shifted(move)).toList();
        if (moved.stream().allMatch(space::admits)) { return Optional.of(moved); }
      }
    }
    return Optional.empty();
  }
}
