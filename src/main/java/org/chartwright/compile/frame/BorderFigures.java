package org.chartwright.compile.frame;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chartwright.compile.grid.Graduation;
import org.chartwright.compile.space.Claims;
import org.chartwright.drawing.Lettering;
import org.chartwright.drawing.Text;
import org.chartwright.geo.Arc;
import org.chartwright.plane.Polyline;
import org.chartwright.plane.Span;
import org.chartwright.plane.Stencil;

/**
 * Sets figures along the sides, each where its line would reach it. Figures that would overlap
 * slide apart in their order; where that would take one too far from its line, the least round
 * values are left out.
 */
final class BorderFigures {
  /** The gap between figures, in ems. */
  private static final double GAP = 0.6;

  /** A figure follows its line's slant no farther than this, so that it stays by its tick. */
  private static final double MOST_SLANT = 1.2;

  private record Figure(Crossing crossing, String content, double wanted, double width) {}

  private final Stencil neatline;
  private final Lettering type;
  private final double offset;
  private final Claims claims = new Claims();
  private final List<Text> texts = new ArrayList<>();

  BorderFigures(Stencil neatline, Lettering type, double offset) {
    this.neatline = neatline;
    this.type = type;
    this.offset = offset;
  }

  List<Text> texts() {
    return texts;
  }

  void add(Side side, List<Crossing> crossings, Function<Crossing, String> content) {
    List<Figure> figures = new ArrayList<>();
    for (Crossing crossing : crossings) {
      String text = content.apply(crossing);
      double slant = Math.max(-MOST_SLANT, Math.min(MOST_SLANT, crossing.slant()));
      figures.add(
          new Figure(
              crossing,
              text,
              crossing.distance() + slant * offset,
              type.width(text) + GAP * type.size()));
    }
    figures.sort(Comparator.comparingDouble(Figure::wanted));
    double half = type.capHeight() / 2;
    Span inner = side.reach(offset - half);
    Span outer = side.reach(offset + half);
    Span room = new Span(Math.max(inner.from(), outer.from()), Math.min(inner.to(), outer.to()));
    double[] places = spread(figures, room);
    while (dropCrowded(figures, places, room)) {
      places = spread(figures, room);
    }
    for (int i = 0; i < places.length; i++) {
      Text text =
          type.centred(
              figures.get(i).content, side.outside(places[i], offset), side.direction(places[i]));
      List<Polyline> footprint = text.footprint(0.1);
      if (claims.areFree(footprint) && footprint.stream().allMatch(neatline::misses)) {
        claims.add(footprint);
        texts.add(text);
      }
    }
  }

  /**
   * The places nearest to those wanted that keep the order and the gaps, by pooling neighbours that
   * collide.
   */
  private static double[] spread(List<Figure> figures, Span room) {
    int count = figures.size();
    double[] packed = new double[count];
    double total = 0;
    for (int i = 0; i < count; i++) {
      packed[i] = total + figures.get(i).width / 2;
      total += figures.get(i).width;
    }
    double[] shifts = new double[count];
    int[] starts = new int[count + 1];
    int pools = 0;
    for (int i = 0; i < count; i++) {
      shifts[pools] = figures.get(i).wanted - packed[i];
      starts[++pools] = i + 1;
      for (; pools > 1 && shifts[pools - 2] > shifts[pools - 1]; pools--) {
        int before = starts[pools - 1] - starts[pools - 2];
        int after = starts[pools] - starts[pools - 1];
        shifts[pools - 2] =
            (shifts[pools - 2] * before + shifts[pools - 1] * after) / (before + after);
        starts[pools - 1] = starts[pools];
      }
    }
    for (int pool = 0; pool < pools; pool++) {
      for (int i = starts[pool]; i < starts[pool + 1]; i++) {
        packed[i] += Math.max(room.from(), Math.min(room.to() - total, shifts[pool]));
      }
    }
    return packed;
  }

  /**
   * In each run of touching figures that has one too far from its line or past the corner, drops
   * the least round.
   */
  private static boolean dropCrowded(List<Figure> figures, double[] places, Span room) {
    Set<Figure> dropped = new HashSet<>();
    int start = 0;
    boolean strays = false;
    for (int i = 0; i < places.length; i++) {
      strays |= abs(places[i] - figures.get(i).wanted) > 1.25 * figures.get(i).width;
      strays |= i > 0 && places[i] + figures.get(i).width / 2 > room.to() + 1e-6;
      if (i + 1 == places.length
          || places[i + 1] - places[i]
              > (figures.get(i).width + figures.get(i + 1).width) / 2 + 1e-6) {
        if (strays) {
          dropped.addAll(leastRound(figures.subList(start, i + 1)));
        }
        start = i + 1;
        strays = false;
      }
    }
    return figures.removeAll(dropped);
  }

  /** Of a long run, every least round value goes at once, so that what stays is regular. */
  private static List<Figure> leastRound(List<Figure> run) {
    int least = run.stream().mapToInt(BorderFigures::roundness).min().orElseThrow();
    List<Figure> found = run.stream().filter(figure -> roundness(figure) == least).toList();
    if (run.size() < 6) {
      return List.of(found.get(found.size() / 2));
    }
    return found.size() < run.size()
        ? found
        : IntStream.range(0, found.size()).filter(i -> i % 2 == 1).mapToObj(found::get).toList();
  }

  private static int roundness(Figure figure) {
    return (int)
        Graduation.from(Arc.SECOND).steps().stream()
            .filter(step -> figure.crossing.value() % step == 0)
            .count();
  }
}
