package org.chartwright.plane;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A shape that cuts lines and areas. It and the areas that it cuts are sets of rings, filled by the
 * even-odd rule.
 *
 * <p>An area's rings may wind either way, touch and cross. That is why this is not a JTS overlay,
 * which needs valid polygons. The cost is linear in the vertices cut.
 */
public final class Stencil {
  private final List<Polyline> rings;
  private final List<Edges> edges = new ArrayList<>();
  private final Box bounds;

  /** The rings must be closed and must not cross one another. */
  public Stencil(List<Polyline> rings) {
    this.rings = List.copyOf(rings);
    for (Polyline ring : rings) {
      edges.add(new Edges(ring));
    }
    bounds = Box.ofLines(rings);
  }

  public Stencil(Polyline ring) {
    this(List.of(ring));
  }

  public List<Polyline> rings() {
    return rings;
  }

  public Box bounds() {
    return bounds;
  }

  public boolean contains(Point point) {
    boolean inside = false;
    for (Edges ring : edges) {
      inside ^= ring.holds(point.x(), point.y());
    }
    return inside;
  }

  /** Whether the whole of a ring, and all that it encloses, is inside. */
  public boolean covers(Polyline ring) {
    return contains(ring.point(0))
        && crossings(ring).isEmpty()
        && edges.stream().noneMatch(own -> own.startsInside(ring));
  }

  /** Whether a ring, and all that it encloses, is outside. */
  public boolean misses(Polyline ring) {
    return !contains(ring.point(0))
        && crossings(ring).isEmpty()
        && edges.stream().noneMatch(own -> own.startsInside(ring));
  }

  /** The same for a box, and quicker. */
  public boolean covers(Box box) {
    for (Edges ring : edges) {
      if (ring.near(box)) {
        return covers(box.ring());
      }
    }
    return contains(box.centre());
  }

  /** Level chords at some heights, the widest and most central first. */
  public List<Polyline> chords() {
    List<Polyline> chords = new ArrayList<>();
    for (double height : new double[] {0.5, 0.4, 0.6, 0.3, 0.7, 0.15, 0.85}) {
      double y = bounds.minY() + height * bounds.height();
      chords.addAll(cutLine(Polyline.of(bounds.minX() - 1, y, bounds.maxX() + 1, y)));
    }
    chords.sort(
        Comparator.comparingDouble(
            chord ->
                -chord.length() * (1 - abs(chord.y(0) - bounds.centre().y()) / bounds.height())));
    return chords;
  }

  /** The stretches of a line that are inside, in order. */
  public List<Span> spans(Polyline line) {
    List<Span> spans = new ArrayList<>();
    if (line.size() < 2 || !bounds.intersects(line.bounds())) {
      return spans;
    }
    boolean inside = contains(line.point(0));
    double start = 0;
    for (Crossing crossing : crossings(line)) {
      if (inside && crossing.onLine > start) {
        spans.add(new Span(start, crossing.onLine));
      }
      start = crossing.onLine;
      inside = !inside;
    }
    if (inside && start < line.size() - 1) {
      spans.add(new Span(start, line.size() - 1));
    }
    return spans;
  }

  public List<Polyline> cutLine(Polyline line) {
    List<Polyline> pieces = new ArrayList<>();
    for (Span span : spans(line)) {
      Polyline piece = line.slice(span);
      if (piece.size() > 1) {
        pieces.add(piece);
      }
    }
    return pieces;
  }

  /**
   * The part of an area that is inside: the pieces of its rings, joined along the stencil's edge.
   */
  public List<Polyline> cutArea(List<Polyline> area) {
    List<Polyline> result = new ArrayList<>();
    List<Polyline> near = new ArrayList<>();
    List<Crossing> all = new ArrayList<>();
    for (Polyline ring : area) {
      if (ring.size() > 2 && bounds.intersects(ring.bounds())) {
        near.add(ring);
        List<Crossing> crossings = crossings(ring);
        boolean startsInside = contains(ring.point(0));
        if (crossings.isEmpty() && startsInside) {
          result.add(ring);
        }
        pair(
            crossings,
            startsInside,
            (entry, exit, wraps) -> {
              entry.lineWraps = wraps;
              entry.alongLine = exit;
              exit.alongLine = entry;
              entry.enters = true;
            });
        all.addAll(crossings);
      }
    }
    for (int i = 0; i < rings.size(); i++) {
      linkAlongEdge(i, near, all, result);
    }
    for (Crossing start : all) {
      if (start.enters && !start.used) {
        Polyline ring = walk(start);
        if (ring.size() > 3) {
          result.add(ring);
        }
      }
    }
    return result;
  }

  private void linkAlongEdge(
      int index, List<Polyline> area, List<Crossing> all, List<Polyline> result) {
    boolean startsInside = false;
    for (Polyline ring : area) {
      startsInside ^= edges.get(index).startsInside(ring);
    }
    List<Crossing> own = new ArrayList<>();
    for (Crossing crossing : all) {
      if (crossing.ring == index) {
        own.add(crossing);
      }
    }
    if (own.isEmpty() && startsInside) {
      result.add(rings.get(index));
    }
    own.sort(Comparator.comparingDouble(crossing -> crossing.onRing));
    pair(
        own,
        startsInside,
        (first, second, wraps) -> {
          first.ringWraps = wraps;
          first.alongRing = second;
          second.alongRing = first;
          first.ringRunsOn = true;
        });
  }

  /** Pairs the crossings round a ring so that each pair bounds a stretch that is inside. */
  private static void pair(List<Crossing> sorted, boolean startsInside, Link link) {
    for (int i = startsInside ? 1 : 0; i < sorted.size(); i += 2) {
      link.join(sorted.get(i), sorted.get((i + 1) % sorted.size()), i + 1 == sorted.size());
    }
  }

  private Polyline walk(Crossing start) {
    Polyline.Builder ring = new Polyline.Builder();
    Crossing at = start;
    do {
      Crossing next = at.alongLine;
      at.used = true;
      next.used = true;
      follow(ring, at.line, at.onLine, next.onLine, at.enters, at.lineWraps || next.lineWraps);
      at = next.alongRing;
      follow(
          ring,
          rings.get(at.ring),
          next.onRing,
          at.onRing,
          next.ringRunsOn,
          at.ringWraps || next.ringWraps);
    } while (!at.used);
    return ring.buildRing();
  }

  /** Adds a stretch of a ring; one that wraps passes through the ring's first vertex. */
  private static void follow(
      Polyline.Builder out, Polyline ring, double from, double to, boolean forward, boolean wraps) {
    int last = ring.size() - 1;
    if (wraps) {
      out.add(ring, from, forward ? last : 0).add(ring, forward ? 0 : last, to);
    } else {
      out.add(ring, from, to);
    }
  }

  private List<Crossing> crossings(Polyline line) {
    List<Crossing> found = new ArrayList<>();
    for (int i = 0; i < edges.size(); i++) {
      int ring = i;
      edges
          .get(i)
          .crossings(line, (onLine, onRing) -> found.add(new Crossing(line, onLine, ring, onRing)));
    }
    found.sort(Comparator.comparingDouble(crossing -> crossing.onLine));
    return found;
  }

  private interface Link {
    void join(Crossing first, Crossing second, boolean wraps);
  }

  /** Where a line crosses the stencil's edge, and the crossings that it leads to along each. */
  private static final class Crossing {
    final Polyline line;
    final double onLine;
    final int ring;
    final double onRing;
    Crossing alongLine = this;
    Crossing alongRing = this;
    boolean enters;
    boolean ringRunsOn;
    boolean lineWraps;
    boolean ringWraps;
    boolean used;

    Crossing(Polyline line, double onLine, int ring, double onRing) {
      this.line = line;
      this.onLine = onLine;
      this.ring = ring;
      this.onRing = onRing;
    }
  }
}
