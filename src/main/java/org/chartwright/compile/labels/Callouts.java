package org.chartwright.compile.labels;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chartwright.compile.space.Space;
import org.chartwright.drawing.Lettering;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Text;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.chartwright.style.Detail;

/**
 * Places level blocks of text by a point, searching outward. One that ends up far off has a leader.
 */
final class Callouts {
  /** How far a label that must show may go, and one that need not, in millimetres. */
  static final double FAR = 70;

  private static final double NEAR = 2.5;

  /** The name of a large area may go farther, since it names no one point. */
  private static final double WITHIN_AN_AREA = 16;

  private static final double LEADING = 1.12;

  /** Lines wrap at this many ems. */
  private static final double MEASURE = 14;

  /** From the right, the most readable first. */
  private static final int[] TWELFTHS = {0, 6, 11, 1, 7, 5, 9, 3, 10, 2, 8, 4};

  private Callouts() {}

  /** Sets a label and takes its room. It gives nothing if there is none. */
  static List<Mark> place(Label.AtPoint label, Space space, Leaders leaders) {
    Lettering type = label.look().labelling().lettering();
    boolean essential = label.need() == Detail.Need.ESSENTIAL;

    List<String> words = type.wrap(label.text(), MEASURE * type.size());
    Box box =
        Box.around(
            Point.ORIGIN,
            words.stream().mapToDouble(type::width).max().orElseThrow(),
            (LEADING * (words.size() - 1) + 1) * type.size());
    Box symbol = label.symbol().isEmpty() && !essential ? Box.EMPTY : PointLabels.symbolBox(label);
    Optional<Point> found =
        room(
            box,
            label.at(),
            symbol,
            essential ? FAR : Math.min(WITHIN_AN_AREA, NEAR + sqrt(abs(label.rank())) / 3),
            essential ? Double.POSITIVE_INFINITY : 0.6 * type.size(),
            space);
    if (found.isEmpty()) {
      return List.of();
    }
    Box placed = box.shifted(found.get());
    double side = found.get().x() - label.at().x();
    double align = abs(side) < box.width() / 2 ? 0.5 : side > 0 ? 0 : 1;
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      Text line =
          type.set(
              words.get(i),
              new Point(
                  placed.minX() + align * box.width(),
                  placed.maxY() - (LEADING * i + 0.78) * type.size()),
              align,
              0);
      space.take(line);
      marks.add(line);
    }
    if (essential) {
      leaders.add(label, placed);
    }
    return marks;
  }

  /**
   * The free centre for a box that costs least in distance and in coast beneath it, outside a
   * symbol's box.
   */
  static Optional<Point> room(
      Box box, Point at, Box symbol, double reach, double mostCoast, Space space) {
    Point from = symbol.isEmpty() ? at : symbol.centre();
    Box padded = box.grown(space.clearance());
    Optional<Point> best = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    for (double gap = 0; gap <= reach && gap < least; gap += Math.max(0.8, gap / 5)) {
      for (int i = 0;
          i < (symbol.isEmpty() && gap == 0 ? 1 : TWELFTHS.length) && gap + 0.08 * i < least;
          i++) {
        // A level or upright leader would pass for a grid line.
        Point way =
            Point.polar(1, (TWELFTHS[i] + (gap < 2 * Leaders.SHORTEST ? 0 : 0.5)) * Math.PI / 6);
        double clear =
            symbol.isEmpty()
                ? 0
                : 0.02
                    + Math.min(
                        (symbol.width() + padded.width()) / 2 / abs(way.x()),
                        (symbol.height() + padded.height()) / 2 / abs(way.y()));
        Point centre = from.moved(way, clear + gap);
        if (space.admits(padded.shifted(centre))) {
          double coast = space.firmLines().lengthIn(box.shifted(centre));
          double cost = gap + 0.08 * i + Math.min(coast, 12);
          if (cost < least && coast <= mostCoast) {
            least = cost;
            best = Optional.of(centre);
          }
        }
      }
    }
    return best;
  }
}
