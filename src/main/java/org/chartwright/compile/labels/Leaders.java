package org.chartwright.compile.labels;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chartwright.compile.space.Space;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Paint;
import org.chartwright.drawing.Pen;
import org.chartwright.drawing.Stroke;
import org.chartwright.drawing.VectorPath;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;

/**
 * The lines from points to labels that stand far off. They are drawn last, and break for all the
 * text that they pass.
 */
final class Leaders {
  /** A label nearer than this needs none. */
  static final double SHORTEST = 5.5;

  private record Leader(String layer, Polyline line, Paint paint) {}

  private final Space space;
  private final List<Leader> leaders = new ArrayList<>();

  Leaders(Space space) {
    this.space = space;
  }

  void add(Label.AtPoint point, Box label) {
    Point at = point.at();
    Point end =
        new Point(
            Math.max(label.minX(), Math.min(label.maxX(), at.x())),
            Math.max(label.minY(), Math.min(label.maxY(), at.y())));
    if (end.distance(at) >= SHORTEST) {
      Polyline line = Polyline.through(List.of(at.moved(end.minus(at).unit(), 1.2), end));
      space.firmLines().draw(line, true);
      leaders.add(new Leader(point.layer(), line, point.look().labelling().lettering().paint()));
    }
  }

  Stream<Mark> marks(String layer) {
    return leaders.stream()
        .filter(leader -> leader.layer.equals(layer))
        .map(
            leader ->
                new Stroke(
                    VectorPath.of(space.clearings().broken(List.of(leader.line))),
                    new Pen(leader.paint, 0.1, List.of(), false)));
  }
}
