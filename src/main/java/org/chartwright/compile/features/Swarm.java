package org.chartwright.compile.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.chartwright.compile.labels.Label;
import org.chartwright.compile.space.Space;
import org.chartwright.drawing.Bundle;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Pen;
import org.chartwright.drawing.Stroke;
import org.chartwright.drawing.Symbol;
import org.chartwright.drawing.VectorPath;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.chartwright.style.Look;

/**
 * The symbols of one layer that are too many to be placed one by one. They are all drawn, with no
 * labels.
 */
final class Swarm {
  private static final double STEPS_A_RADIAN = 10_000;

  /** Takes one symbol, by its index, with its angle in radians. */
  private interface Visitor {
    void visit(int symbol, Point at, double angle);
  }

  private final Cells cells;
  private final List<Symbol> symbols = new ArrayList<>();
  private final List<Box> extents = new ArrayList<>();
  private final IdentityHashMap<Look, Integer> indices = new IdentityHashMap<>();
  private final List<Supplier<Pack.Reader>> packs = new ArrayList<>();
  private Pack open = new Pack();
  private List<Box> blocks = List.of();
  private Box bounds = Box.EMPTY;

  Swarm(Cells cells) {
    this.cells = cells;
  }

  /** Every point of a look must have the same symbol, but for its angle. */
  void add(Label.AtPoint point, double angle) {
    Integer index = indices.get(point.look());
    if (index == null) {
      index = symbols.size();
      indices.put(point.look(), index);
      symbols.add(point.symbol().orElseThrow());
      extents.add(point.symbol().orElseThrow().bounds());
    }
    open.put(2 * index + (angle == 0 ? 0 : 1));
    if (angle != 0) {
      open.put((int) Math.round(angle % (2 * Math.PI) * STEPS_A_RADIAN));
    }
    open.put(point.at().x(), point.at().y());
    if (open.isFull()) {
      packs.add(open.sealed());
      open = new Pack();
    }
  }

  private static void each(Supplier<Pack.Reader> pack, Visitor visitor) {
    Pack.Reader in = pack.get();
    while (in.hasNext()) {
      int head = in.number();
      double angle = head % 2 == 0 ? 0 : in.number() / STEPS_A_RADIAN;
      visitor.visit(head / 2, in.point(), angle);
    }
  }

  private Box box(int symbol, Point at, double angle) {
    Box extent = extents.get(symbol);
    return (angle == 0 ? extent : extent.ring().map(corner -> corner.rotated(angle)).bounds())
        .shifted(at);
  }

  private boolean isCovered(Box box) {
    for (Box block : blocks) {
      if (block.intersects(box)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Keeps text off the symbols, and gives the count of those that blocks cover. None may be added
   * after this.
   */
  long settle(Space space) {
    if (symbols.isEmpty()) {
      return 0;
    }
    packs.add(open.sealed());
    blocks = space.blocks();
    Box[] taken = new Box[cells.count()];
    Arrays.fill(taken, Box.EMPTY);
    long[] covered = {0};
    for (Supplier<Pack.Reader> pack : packs) {
      each(
          pack,
          (symbol, at, angle) -> {
            Box box = box(symbol, at, angle);
            int cell = cells.of(at);
            if (isCovered(box)) {
              covered[0]++;
            } else if (!taken[cell].contains(box)) {
              taken[cell] = taken[cell].union(box);
            }
          });
    }
    bounds = Arrays.stream(taken).reduce(Box.EMPTY, Box::union);
    space.reserve(Arrays.stream(taken).filter(box -> !box.isEmpty()).map(Box::ring).toList());
    return covered[0];
  }

  List<Mark> marks() {
    return packs.stream().<Mark>map(pack -> new Bundle(bounds, () -> marks(pack))).toList();
  }

  /** A dot is a line of no length with round ends, which takes a tenth of the bytes of a circle. */
  private List<Mark> marks(Supplier<Pack.Reader> pack) {
    List<Optional<Pen>> pens = symbols.stream().map(Symbol::asDot).toList();
    List<Mark> marks = new ArrayList<>();
    VectorPath.Builder[] dots = new VectorPath.Builder[symbols.size()];
    Arrays.setAll(dots, i -> new VectorPath.Builder());
    each(
        pack,
        (symbol, at, angle) -> {
          if (!blocks.isEmpty() && isCovered(box(symbol, at, angle))) {
            return;
          }
          if (pens.get(symbol).isPresent()) {
            dots[symbol].add(at, at);
          } else {
            marks.addAll(
                (angle == 0 ? symbols.get(symbol) : symbols.get(symbol).turned(angle)).at(at));
          }
        });
    for (int i = 0; i < dots.length; i++) {
      VectorPath path = dots[i].build();
      pens.get(i).filter(pen -> !path.isEmpty()).ifPresent(pen -> marks.add(new Stroke(path, pen)));
    }
    return marks;
  }
}
