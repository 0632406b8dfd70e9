package org.chartwright.compile.features;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.chartwright.compile.space.Space;
import org.chartwright.drawing.Mark;
import org.chartwright.plane.Polyline;
import org.chartwright.style.Look;

/** The rings to fill and the lines to stroke for one feature, on paper. */
record Shape(Look look, List<Polyline> rings, List<Polyline> lines) {
  /** Tells the space what it covers. */
  void announce(Space space) {
    if (look.ground()) {
      space.land().fill(rings.stream().filter(ring -> !isSmall(ring)).toList(), true);
    } else if (!look.breaks()) {
      space.land().fill(rings, false);
    }
    for (Polyline line : lines) {
      if (look.breaks()) {
        space.yieldingLines().draw(line, true);
      } else if (look.ground()) {
        space.addCoast(line);
      } else {
        space.obstruct(line);
      }
    }
  }

  /** The marks of some shapes, once all text has its place. */
  static List<Mark> marks(List<Shape> shapes, Space space, DashedLines dashed) {
    List<Mark> marks = new ArrayList<>();
    for (Shape shape : withDashesLast(merged(shapes), dashed)) {
      Look look = shape.look;
      List<Polyline> rings = look.ground() ? withoutHiddenLakes(shape.rings, space) : shape.rings;
      List<Polyline> lines = look.ground() ? withoutHiddenLakes(shape.lines, space) : shape.lines;
      marks.addAll(
          look.paint(
              rings,
              look.breaks() ? space.clearings().broken(lines) : lines,
              space.clearings()::broken));
    }
    marks.removeIf(Mark::isBlank);
    return marks;
  }

  /**
   * With the dashed lines of each look as one shape, above the fills that would hide half of a
   * shared edge.
   */
  private static List<Shape> withDashesLast(List<Shape> shapes, DashedLines dashed) {
    List<Shape> all = new ArrayList<>();
    List<Look> looks = new ArrayList<>();
    IdentityHashMap<Look, List<Polyline>> lines = new IdentityHashMap<>();
    for (Shape shape : shapes) {
      if (DashedLines.concern(shape.look)) {
        if (lines.putIfAbsent(shape.look, new ArrayList<>()) == null) {
          looks.add(shape.look);
        }
        Objects.requireNonNull(lines.get(shape.look)).addAll(shape.lines);
        all.add(new Shape(shape.look, shape.rings, List.of()));
      } else {
        all.add(shape);
      }
    }
    looks.forEach(
        look ->
            all.add(
                new Shape(look, List.of(), dashed.of(look, lines.getOrDefault(look, List.of())))));
    return all;
  }

  /** With all those of a look that asks for it as one, in the place of the first. */
  private static List<Shape> merged(List<Shape> shapes) {
    List<Shape> all = new ArrayList<>();
    IdentityHashMap<Look, Shape> open = new IdentityHashMap<>();
    for (Shape shape : shapes) {
      if (!shape.look.detail().merged()) {
        all.add(shape);
        continue;
      }
      Shape whole =
          open.computeIfAbsent(
              shape.look,
              look -> {
                all.add(new Shape(look, new ArrayList<>(), new ArrayList<>()));
                return all.get(all.size() - 1);
              });
      whole.rings.addAll(shape.rings);
      whole.lines.addAll(shape.lines);
    }
    return all;
  }

  private static List<Polyline> withoutHiddenLakes(List<Polyline> rings, Space space) {
    return rings.stream()
        .filter(ring -> !isSmall(ring) || space.blocksOnLand().isFree(ring))
        .toList();
  }

  private static boolean isSmall(Polyline ring) {
    return ring.isClosed() && abs(ring.signedArea()) < Space.SMALL_RING;
  }
}
