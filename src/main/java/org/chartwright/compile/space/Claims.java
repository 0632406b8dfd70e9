package org.chartwright.compile.space;

import java.util.ArrayList;
import java.util.List;
import org.chartwright.plane.Box;
import org.chartwright.plane.Polyline;
import org.chartwright.plane.Span;
import org.chartwright.plane.Stencil;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;

/** Rectangles of paper, at any angle, that are taken. */
public final class Claims {
  /** Lines are looked up in runs of this many segments, whose boxes are small. */
  private static final int RUN = 24;

  private final Quadtree index = new Quadtree();
  private final List<Polyline> all = new ArrayList<>();

  public void add(List<Polyline> rectangles) {
    for (Polyline rectangle : rectangles) {
      index.insert(envelope(rectangle.bounds()), new Stencil(rectangle));
    }
    all.addAll(rectangles);
  }

  List<Polyline> all() {
    return all;
  }

  /** Whether a ring or a straight line meets nothing that is taken. */
  public boolean isFree(Polyline shape) {
    for (Stencil claim : near(shape.bounds())) {
      if (shape.isClosed() ? !claim.misses(shape) : !claim.spans(shape).isEmpty()) {
        return false;
      }
    }
    return true;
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
      for (Stencil claim : near(run.bounds())) {
        for (Span span : claim.spans(run)) {
          gaps.add(new Span(start + span.from(), start + span.to()));
        }
      }
    }
    return gaps;
  }

  private List<Stencil> near(Box box) {
    List<Stencil> found = new ArrayList<>();
    index.query(
        envelope(box),
        item -> {
          if (item instanceof Stencil claim && claim.bounds().intersects(box)) {
            found.add(claim);
          }
        });
    return found;
  }

  private static Envelope envelope(Box box) {
    return new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
  }
}
