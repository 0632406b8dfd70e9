package org.chartwright.compile.labels;

import static java.lang.Math.abs;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chartwright.compile.space.Space;
import org.chartwright.drawing.Lettering;
import org.chartwright.drawing.Pen;
import org.chartwright.drawing.Text;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;
import org.chartwright.plane.Ruler;
import org.chartwright.plane.Span;
import org.chartwright.style.Labelling;

/** Finds places for text along lines. */
public final class LineLabels {
  /** A stretch is straight enough for text if its chord is this much of its length. */
  private static final double STRAIGHT = 0.97;

  private LineLabels() {}

  /**
   * Figures in the line, at open, straight places about the style's spacing apart. Their wording
   * may differ from place to place.
   */
  public static void repeat(
      List<Polyline> lines,
      Labelling labelling,
      Function<Point, String> wording,
      Space space,
      Consumer<Text> set) {
    Lettering type = labelling.lettering();
    // The latest is the likeliest to be near.
    Deque<Point> placed = new ArrayDeque<>();
    for (Polyline line : lines) {
      Ruler ruler = new Ruler(line);
      double width = Math.max(1, type.width(wording.apply(line.point(0))) + type.size());
      double spacing = Math.max(labelling.spacing(), 4 * width);
      for (double at = 2 * width; at < ruler.length() - 2 * width; at += width / 2) {
        Point from = ruler.at(at - width / 2);
        Point to = ruler.at(at + width / 2);
        Point centre = from.towards(to, 0.5).towards(ruler.at(at), 0.5);
        if (from.distance(to) < STRAIGHT * width
            || placed.stream().anyMatch(other -> other.distance(centre) < spacing)) {
          continue;
        }
        Text text = type.centred(wording.apply(centre), centre, to.minus(from));
        List<Polyline> near = text.footprint(0.5);
        if (space.gridLines().lengthIn(text.footprint(2)) == 0
            && space.firmLines().lengthIn(near) + space.yieldingLines().lengthIn(near) < 1.2 * width
            && space.admits(text)) {
          placed.push(centre);
          set.accept(text);
        }
      }
    }
  }

  /** One figure in a line that must have one, at the place where it crosses least. */
  public static Optional<Text> once(Polyline line, Lettering type, String wording, Space space) {
    Ruler ruler = new Ruler(line);
    double width = type.width(wording) + type.size();
    Optional<Text> best = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    for (double at = 0.6 * width;
        at < ruler.length() - 0.6 * width;
        at += Math.max(1, ruler.length() / 150)) {
      Point chord = ruler.at(at + width / 2).minus(ruler.at(at - width / 2));
      if (chord.length() > 0.93 * width) {
        Point centre = ruler.at(at - width / 2).moved(chord, 0.5).towards(ruler.at(at), 0.5);
        Text text = type.centred(wording, centre, chord);
        List<Polyline> near = text.footprint(0.5);
        double cost =
            3 * space.firmLines().lengthIn(near)
                + 2 * space.yieldingLines().lengthIn(near)
                + space.gridLines().lengthIn(near)
                + abs(at / ruler.length() - 0.5)
                + 10 * (width - chord.length());
        if (cost < least && space.admits(text)) {
          least = cost;
          best = Optional.of(text);
        }
      }
    }
    return best;
  }

  /** One name that follows the longest line, as near its middle as there is room. */
  public static Optional<Text> beside(Label.AlongLines label, Space space) {
    Lettering type = label.look().labelling().lettering();
    Ruler ruler =
        new Ruler(Collections.max(label.lines(), Comparator.comparingDouble(Polyline::length)));
    double width = type.width(label.text());
    double offset =
        0.45 * type.size()
            + type.capHeight() / 2
            + label.look().pen().map(Pen::width).orElse(0.0) / 2;
    Optional<Text> best = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 25 && least > 0; i++) {
      double at = ruler.length() * (0.5 + (i % 2 == 0 ? i : -i - 1) / 56.0);
      for (int side : new int[] {1, -1}) {
        Text text =
            along(
                label.text(), type, ruler, new Span(at - width / 2, at + width / 2), side * offset);
        double cost =
            space.firmLines().lengthIn(text.footprint(0))
                + 0.3 * space.yieldingLines().lengthIn(text.footprint(0));
        if (cost < least && space.admits(text)) {
          least = cost;
          best = Optional.of(text);
        }
      }
    }
    return best;
  }

  /**
   * On a gentle arc through the stretch's ends and middle, so that a river's wriggles do not
   * scatter the letters.
   */
  private static Text along(
      String content, Lettering type, Ruler line, Span stretch, double offset) {
    Point from = line.at(stretch.from());
    Point to = line.at(stretch.to());
    Point chord = to.minus(from);
    Point way =
        chord.length() < 1e-6 ? new Point(1, 0) : chord.unit().times(chord.x() < 0 ? -1 : 1);
    Point centre = from.towards(to, 0.5);
    double half = Math.max(stretch.length(), type.size()) / 2;
    double bow =
        Math.max(
            -half / 5, Math.min(half / 5, line.at(stretch.middle()).minus(centre).dot(way.left())));
    Ruler arc =
        new Ruler(
            Polyline.through(
                IntStream.rangeClosed(-12, 12)
                    .mapToObj(
                        i ->
                            centre
                                .moved(way, half * i / 10)
                                .moved(way.left(), offset + bow * (1 - i * i / 100.0)))
                    .toList()));
    return type.along(content, arc, arc.length() / 2);
  }
}
