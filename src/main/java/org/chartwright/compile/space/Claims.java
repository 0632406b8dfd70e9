package org.chartwright.compile.space;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.chartwright.plane.Box;
import org.chartwright.plane.Polyline;
import org.chartwright.plane.Span;
import org.chartwright.plane.Stencil;
import org.jspecify.annotations.Nullable;

/** Convex pieces of paper that are taken, in a lattice of square cells. */
public final class Claims {
  /** Lines are looked up in runs of this many segments, whose boxes are small. */
  private static final int RUN = 24;

  private static final double CELL = 12;

  /** What is left of a broken line is not worth drawing below this length. */
  private static final double SHORTEST_PIECE = 0.4;

  /** One piece. Most are level boxes, which need no stencil until a line is cut by them. */
  private static final class Claim {
    final Polyline ring;
    final boolean level;
    private @Nullable Stencil stencil;

    Claim(Polyline ring) {
      this.ring = ring;
      level = isLevel(ring);
    }

    Stencil stencil() {
      if (stencil == null) {
        stencil = new Stencil(ring);
      }
      return stencil;
    }
  }

  private final Map<Long, List<Claim>> cells = new HashMap<>();
  private final List<Polyline> all = new ArrayList<>();

  private static boolean isLevel(Polyline ring) {
    return ring.size() == 5
        && abs(ring.signedArea()) >= ring.bounds().width() * ring.bounds().height() * (1 - 1e-9);
  }

  private static int cell(double coordinate) {
    return (int) Math.floor(Math.max(-6000, Math.min(6000, coordinate)) / CELL);
  }

  public void add(List<Polyline> rings) {
    for (Polyline ring : rings) {
      Claim claim = new Claim(ring);
      Box box = ring.bounds();
      for (long x = cell(box.minX()); x <= cell(box.maxX()); x++) {
        for (long y = cell(box.minY()); y <= cell(box.maxY()); y++) {
          cells.computeIfAbsent(x * 4099 + y, key -> new ArrayList<>()).add(claim);
        }
      }
    }
    all.addAll(rings);
  }

  List<Polyline> all() {
    return all;
  }

  /** Whether a ring or a straight line meets nothing that is taken. */
  public boolean isFree(Polyline shape) {
    boolean level = isLevel(shape);
    return !any(
        shape.bounds(),
        claim ->
            (level && claim.level)
                || (shape.isClosed()
                    ? !claim.stencil().misses(shape)
                    : !claim.stencil().spans(shape).isEmpty()));
  }

  public boolean isFree(Box box) {
    return !any(box, claim -> claim.level || !claim.stencil().misses(box.ring()));
  }

  /** How many claims come near a box. */
  int countNear(Box box) {
    return near(box).size();
  }

  public boolean areFree(List<Polyline> shapes) {
    return shapes.stream().allMatch(this::isFree);
  }

  /** The stretches of a line that are taken; they may overlap. */
  public List<Span> gaps(Polyline line) {
    List<Span> gaps = new ArrayList<>();
    for (int start = 0; start + 1 < line.size(); start += RUN) {
      int end = Math.min(line.size() - 1, start + RUN);
      Polyline run = line.vertices(start, end);
      for (Claim claim : near(run.bounds())) {
        for (Span span : claim.stencil().spans(run)) {
          gaps.add(new Span(start + span.from(), start + span.to()));
        }
      }
    }
    return gaps;
  }

  /** What is left of some lines outside the claims. */
  public List<Polyline> broken(List<Polyline> lines) {
    List<Polyline> pieces = new ArrayList<>();
    for (Polyline line : lines) {
      List<Span> gaps = gaps(line);
      line.whole().without(gaps).stream()
          .map(line::slice)
          .filter(piece -> gaps.isEmpty() || piece.length() > SHORTEST_PIECE)
          .forEach(pieces::add);
    }
    return pieces;
  }

  private List<Claim> near(Box box) {
    List<Claim> found = new ArrayList<>();
    any(box, claim -> !found.add(claim));
    return found;
  }

  /** Tests each claim whose box meets a box, once, until one passes. */
  private boolean any(Box box, Predicate<Claim> test) {
    int left = cell(box.minX());
    int bottom = cell(box.minY());
    int right = cell(box.maxX());
    int top = cell(box.maxY());
    for (long x = left; x <= right && !all.isEmpty(); x++) {
      for (long y = bottom; y <= top; y++) {
        for (Claim claim : cells.getOrDefault(x * 4099 + y, List.of())) {
          Box own = claim.ring.bounds();
          if (own.intersects(box)
              && x == Math.max(left, cell(own.minX()))
              && y == Math.max(bottom, cell(own.minY()))
              && test.test(claim)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
