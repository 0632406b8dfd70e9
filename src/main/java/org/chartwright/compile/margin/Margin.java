package org.chartwright.compile.margin;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.ChartException;
import org.chartwright.chart.Page;
import org.chartwright.chart.SheetModel;
import org.chartwright.chart.Wording;
import org.chartwright.compile.space.Claims;
import org.chartwright.drawing.Lettering;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Text;
import org.chartwright.io.Decimals;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;
import org.chartwright.plane.Stencil;
import org.chartwright.style.MarginStyle;

/**
 * The paper outside the border. Each note starts at its place beside the frame and moves outward
 * until it is clear.
 */
public final class Margin {
  private static final double LEADING = 1.3;

  /** The edge of a given page that a printer cannot reach. */
  private static final double UNPRINTABLE = 4;

  private final SheetModel chart;
  private final Particulars particulars;
  private final MarginStyle style;
  private final Stencil border;
  private final Box frame;
  private final Claims claims = new Claims();
  private Box used;

  /** The marks are those that already stand outside the border. */
  public Margin(SheetModel chart, Particulars particulars, Polyline border, List<Mark> outside) {
    this.chart = chart;
    this.particulars = particulars;
    style = chart.style().margin();
    this.border = new Stencil(border);
    frame = chart.frame().box().grown(chart.style().border().width());
    used = border.bounds();
    for (Mark mark : outside) {
      used = used.union(mark.bounds());
      if (mark instanceof Text text) {
        claims.add(text.footprint(0));
      }
    }
  }

  /** The chart's number, its corners and size, and the imprint. */
  public List<Mark> notes(boolean withSources) {
    Wording wording = chart.wording();

    Lettering type = style.number().scaled(Math.max(0.45, Math.min(1, frame.width() / 600)));
    Block notes = below(line(wording.number(), type, 1), frame.maxX());
    double right = notes.isEmpty() ? frame.maxX() : notes.bounds().minX() - 3 * style.gap();
    Block turned =
        above(
            new Block(List.of(type.set(wording.number(), Point.ORIGIN, 1, Math.PI))), frame.minX());
    notes = notes.plus(turned);
    if (style.measurements()) {
      notes = notes.plus(below(line(Legends.dimensions(chart.frame()), style.notes(), 1), right));
      notes =
          notes
              .plus(below(line(particulars.lowerLeft(), style.notes(), 0), frame.minX()))
              .plus(above(line(particulars.upperRight(), style.notes(), 1), frame.maxX()));
    }
    String credit =
        Stream.of(particulars.caution(), particulars.sources())
            .filter(part -> withSources && !part.isEmpty())
            .map(part -> part + ".")
            .collect(Collectors.joining(" "));
    return notes
        .plus(below(line(wording.edition(), style.notes(), 0), frame.minX()))
        .plus(below(line(wording.publisher() + "\n" + credit, style.notes(), 0.5), 0))
        .marks();
  }

  private Block line(String text, Lettering type, double align) {
    return Block.paragraph(text, type, frame.width(), align, LEADING);
  }

  /** Puts a block in the upper margin with its x = 0 at an x. */
  public Block above(Block block, double x) {
    return block.isEmpty()
        ? Block.EMPTY
        : settle(
            block.shifted(new Point(x, frame.maxY() + style.gap() - block.bounds().minY())), 1);
  }

  /** Puts a block in the lower margin with its x = 0 at an x. */
  public Block below(Block block, double x) {
    return block.isEmpty()
        ? Block.EMPTY
        : settle(
            block.shifted(new Point(x, frame.minY() - style.gap() - block.bounds().maxY())), -1);
  }

  private Block settle(Block block, int direction) {
    Box box = block.bounds();
    double side = 1.5 * style.gap();
    Box padded =
        new Box(box.minX() - side, box.minY(), box.maxX() + side, box.maxY())
            .grown(0.9 * style.gap());
    Point move = Point.ORIGIN;
    while (!claims.isFree(padded.shifted(move).ring())
        || !border.misses(box.grown(0.9 * style.gap()).shifted(move).ring())) {
      move = move.plus(0, direction * 0.25);
    }
    claims.add(List.of(box.shifted(move).ring()));
    used = used.union(box.shifted(move));
    return block.shifted(move);
  }

  /** Puts a block in the lower margin, flush with its left (-1) or right (1) end. */
  public Block belowToward(Block block, int side) {
    return below(
        block,
        side < 0 ? frame.minX() - block.bounds().minX() : frame.maxX() - block.bounds().maxX());
  }

  /**
   * The page that the spec gives, if all fits on it; or else the smallest in whole millimetres that
   * holds all with its margins.
   */
  public Optional<Box> page() {
    if (chart.page().isEmpty()) {
      Box box = border.bounds().grown(style.width()).union(used.grown(style.width() / 2));
      return Optional.of(
          new Box(
              Math.floor(box.minX()),
              Math.floor(box.minY()),
              Math.ceil(box.maxX()),
              Math.ceil(box.maxY())));
    }
    Page page = chart.page().get();
    Box needed = needed();
    boolean turned = page.turns() && needed.width() > needed.height();
    double width = turned ? page.height() : page.width();
    double height = turned ? page.width() : page.height();
    // The border is centred on the page, unless a title or a scale in the margin outweighs it.
    boolean even = needed.centre().distance(border.bounds().centre()) < 2 * style.gap();
    return Stream.of(
            even
                ? border.bounds().centre()
                : new Point(border.bounds().centre().x(), needed.centre().y()),
            needed.centre())
        .map(centre -> Box.around(centre, width, height))
        .filter(box -> box.contains(needed))
        .findFirst();
  }

  private Box needed() {
    return used.grown(Math.min(UNPRINTABLE, style.width()));
  }

  /** The fault for a page that does not hold the chart. */
  public ChartException tooSmall() {
    Page page = chart.page().orElseThrow();
    return new ChartException(
        page.place()
            .says(
                "the chart does not fit this page: with its border and notes it needs "
                    + Decimals.brief(Math.ceil(needed().width()), 0)
                    + " × "
                    + Decimals.brief(Math.ceil(needed().height()), 0)
                    + " mm, and the page is "
                    + Decimals.brief(page.width(), 1)
                    + " × "
                    + Decimals.brief(page.height(), 1)
                    + " mm; use a larger page or a smaller frame, or leave 'page' out"));
  }
}
