package org.chartwright.compile.space;

import static java.lang.Math.abs;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.LongStream;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;

/**
 * A coarse picture, one bit a cell, for judging where there is room. It never reaches the output.
 */
public final class Raster {
  private static final double MOST_CELLS_ACROSS = 4000;

  private final Box box;
  private final double cell;
  private final int columns;
  private final int rows;
  private final BitSet bits = new BitSet();

  Raster(Box box, double finest) {
    this.box = box;
    cell = Math.max(finest, Math.max(box.width(), box.height()) / MOST_CELLS_ACROSS);
    columns = (int) (box.width() / cell) + 1;
    rows = (int) (box.height() / cell) + 1;
  }

  /** Takes one run of cells in a row. */
  private interface Runs {
    void accept(int from, int to);
  }

  public void draw(Polyline line, boolean value) {
    for (int i = 1; i < line.size(); i++) {
      double dx = line.x(i) - line.x(i - 1);
      double dy = line.y(i) - line.y(i - 1);
      int steps = (int) (Math.max(abs(dx), abs(dy)) / cell) + 1;
      for (int step = 0; step <= steps; step++) {
        int column = (int) ((line.x(i - 1) + dx * step / steps - box.minX()) / cell);
        int row = (int) ((line.y(i - 1) + dy * step / steps - box.minY()) / cell);
        if (column >= 0 && column < columns && row >= 0 && row < rows) {
          bits.set(row * columns + column, value);
        }
      }
    }
  }

  public void fill(List<Polyline> rings, boolean value) {
    scan(rings, (from, to) -> bits.set(from, to, value));
  }

  /** Roughly the length of line inside some rings, in millimetres. */
  public double lengthIn(List<Polyline> rings) {
    int[] count = {0};
    for (Polyline ring : rings) {
      scan(List.of(ring), (from, to) -> count[0] += bits.get(from, to).cardinality());
    }
    return count[0] * cell;
  }

  /** The same for a box, and quicker. */
  public double lengthIn(Box own) {
    int count = 0;
    int left = firstCell(own.minX() - box.minX(), columns);
    int right = firstCell(own.maxX() - box.minX(), columns);
    for (int row = firstCell(own.minY() - box.minY(), rows);
        row < firstCell(own.maxY() - box.minY(), rows);
        row++) {
      for (int column = left; column < right; column++) {
        count += bits.get(row * columns + column) ? 1 : 0;
      }
    }
    return count * cell;
  }

  /** Whether every cell inside a ring is set. */
  public boolean isSolid(Polyline ring) {
    boolean[] solid = {true};
    scan(List.of(ring), (from, to) -> solid[0] &= bits.nextClearBit(from) >= to);
    return solid[0];
  }

  /** Visits the cells whose centres are inside, by the even-odd rule. */
  private void scan(List<Polyline> rings, Runs runs) {
    LongStream.Builder found = LongStream.builder();
    for (Polyline ring : rings) {
      for (int i = 1; i < ring.size(); i++) {
        double y0 = ring.y(i - 1);
        double y1 = ring.y(i);
        int end = firstCell(Math.max(y0, y1) - box.minY(), rows);
        for (int row = firstCell(Math.min(y0, y1) - box.minY(), rows); row < end; row++) {
          double x =
              ring.x(i - 1)
                  + (ring.x(i) - ring.x(i - 1))
                      * (box.minY() + (row + 0.5) * cell - y0)
                      / (y1 - y0);
          found.add((long) row * columns + firstCell(x - box.minX(), columns));
        }
      }
    }
    long[] crossings = found.build().toArray();
    Arrays.sort(crossings);
    for (int i = 1; i < crossings.length; i += 2) {
      runs.accept((int) crossings[i - 1], (int) crossings[i]);
    }
  }

  /** The first cell whose centre is at or past an offset. */
  private int firstCell(double offset, int count) {
    return Math.max(0, Math.min(count, (int) Math.ceil(offset / cell - 0.5)));
  }

  /**
   * Centres at which a box covers set cells only, each with the most by which it could grow, up to
   * a limit.
   */
  void rooms(double width, double height, double limit, ObjDoubleConsumer<Point> found) {
    int stride = columns + 1;
    int[] sums = new int[stride * (rows + 1)];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        int at = (row + 1) * stride + column + 1;
        sums[at] =
            sums[at - 1]
                + sums[at - stride]
                - sums[at - stride - 1]
                + (bits.get(row * columns + column) ? 1 : 0);
      }
    }
    int across = (int) Math.ceil(width / cell);
    int up = (int) Math.ceil(height / cell);
    for (int i = bits.nextSetBit(0); i >= 0; i = bits.nextSetBit(i + 1)) {
      int column = i % columns;
      int row = i / columns;
      int spare = 0;
      while (spare * cell <= limit
          && isSolid(
              sums, column - spare, row - spare, column + across + spare, row + up + spare)) {
        spare++;
      }
      if (spare > 0) {
        found.accept(
            new Point(
                box.minX() + (column + across / 2.0) * cell, box.minY() + (row + up / 2.0) * cell),
            (spare - 1) * cell);
      }
    }
  }

  private boolean isSolid(int[] sums, int x0, int y0, int x1, int y1) {
    int stride = columns + 1;
    return x0 >= 0
        && y0 >= 0
        && x1 <= columns
        && y1 <= rows
        && sums[y1 * stride + x1]
                - sums[y0 * stride + x1]
                - sums[y1 * stride + x0]
                + sums[y0 * stride + x0]
            == (x1 - x0) * (y1 - y0);
  }
}
