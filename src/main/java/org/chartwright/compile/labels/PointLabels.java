package org.chartwright.compile.labels;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.chartwright.chart.Mapping;
import org.chartwright.chart.Pin;
import org.chartwright.compile.space.Space;
import org.chartwright.drawing.Lettering;
import org.chartwright.drawing.Symbol;
import org.chartwright.drawing.Text;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.chartwright.plane.Stencil;

/** Finds the best place for a level name round a point. */
public final class PointLabels {
  /** Directions from the point, the most readable first. */
  private static final List<Point> DIRECTIONS =
      List.of(
          new Point(1, 0),
          new Point(1, 1),
          new Point(-1, 0),
          new Point(1, -1),
          new Point(-1, 1),
          new Point(-1, -1),
          new Point(0, 1),
          new Point(0, -1));

  /** Gaps between symbol and name, in ems. */
  private static final double[] GAPS = {0.35, 0.8, 1.4};

  /** The cost of a millimetre of coast under a name, where the next best direction costs 0.1. */
  private static final double FIRM_LINE_COST = 1.2;

  private static final double GRID_LINE_COST = 0.2;

  /** The cost of standing by another symbol, which the name might seem to belong to. */
  private static final double NEIGHBOUR_COST = 1.5;

  /** A point that may be left out is, if its name would lie over more coast than this many ems. */
  private static final double MOST_COAST = 1.3;

  private PointLabels() {}

  public static Box symbolBox(Label.AtPoint label) {
    return label
        .symbol()
        .map(Symbol::bounds)
        .orElse(Box.of(Point.ORIGIN))
        .grown(0.1)
        .shifted(label.at());
  }

  static Optional<Text> beside(Label.AtPoint label, Space space) {
    return beside(label, symbolBox(label), space);
  }

  /** Beside a box that holds the symbol. */
  public static Optional<Text> beside(Label.AtPoint label, Box symbol, Space space) {
    Lettering type = label.look().labelling().lettering();

    Text plain = type.set(label.text(), Point.ORIGIN, 0.5, 0);
    if (plain.glyphs().isEmpty()) {
      return Optional.of(plain);
    }

    Box box = plain.bounds();
    Optional<Point> best = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    for (double gap : GAPS) {
      // On a small chart a name that stands far off would seem to belong to another place.
      if (label.isOptional() && gap > GAPS[0] && gap * type.size() > space.diagonal() / 120) {
        break;
      }
      for (int i = 0; i < DIRECTIONS.size(); i++) {
        double cost = 0.1 * i + 1.5 * gap;
        if (cost >= least) {
          break;
        }
        Point shift = offset(box, type, symbol, DIRECTIONS.get(i), gap, space);
        Box at = box.shifted(shift);
        if (!space.admits(at.grown(space.clearance()))) {
          continue;
        }
        double coast = space.firmLines().lengthIn(at.grown(0.2));
        cost += FIRM_LINE_COST * coast + GRID_LINE_COST * space.gridLines().lengthIn(at.grown(0.8));
        cost +=
            NEIGHBOUR_COST
                * Math.max(
                    0, space.neighbours(at.grown(type.size())) - (label.isOptional() ? 0 : 1));
        if (cost < least && (!label.isOptional() || coast <= MOST_COAST * type.size())) {
          least = cost;
          best = Optional.of(shift);
        }
      }
    }
    return best.map(plain::shifted);
  }

  /** What moves a text's box to one side of a symbol, a gap in ems away. */
  private static Point offset(
      Box box, Lettering type, Box symbol, Point way, double gap, Space space) {
    double apart = Math.max(gap * type.size() / way.length(), space.clearance() + 0.02);
    double x = way.x() * ((symbol.width() + box.width()) / 2 + apart);
    double y =
        way.y() == 0
            ? box.centre().y() - type.capHeight() / 2
            : way.y()
                * ((symbol.height() + box.height()) / 2
                    + (way.x() == 0 ? apart : apart - type.size() / 3));
    return symbol.centre().plus(x, y).minus(box.centre());
  }

  /** Where the spec puts it, if that is free. Only a point has sides. */
  static Optional<Text> pinned(Label label, Pin pin, Mapping mapping, Space space) {
    Lettering type = label.look().labelling().lettering();
    if (pin instanceof Pin.At at) {
      return mapping
          .locate(at.position())
          .map(centre -> type.centred(label.text(), centre, new Point(1, 0)))
          .filter(space::admits);
    }
    Text plain = type.set(label.text(), Point.ORIGIN, 0.5, 0);
    return pin instanceof Pin.Beside side
            && label instanceof Label.AtPoint point
            && !plain.isBlank()
        ? Arrays.stream(GAPS)
            .mapToObj(
                gap ->
                    plain.shifted(
                        offset(
                            plain.bounds(), type, symbolBox(point), side.direction(), gap, space)))
            .filter(space::admits)
            .findFirst()
        : Optional.empty();
  }

  /** At the middle of the widest level chord that has room. */
  static Optional<Text> inside(Label.InArea label, Space space) {
    Lettering type = label.look().labelling().lettering();
    Stencil area = new Stencil(label.rings());
    List<Text> free =
        area.chords().stream()
            .limit(12)
            .map(chord -> type.centred(label.text(), chord.at(0.5), new Point(1, 0)))
            .filter(space::admits)
            .toList();
    return free.stream()
        .filter(text -> text.footprint(0).stream().allMatch(area::covers))
        .findFirst()
        .or(() -> free.stream().findFirst());
  }
}
