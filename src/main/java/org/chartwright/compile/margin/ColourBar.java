package org.chartwright.compile.margin;

import java.util.ArrayList;
import java.util.List;
import org.chartwright.drawing.Fill;
import org.chartwright.drawing.Lettering;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Pen;
import org.chartwright.drawing.Stroke;
import org.chartwright.drawing.VectorPath;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;
import org.chartwright.style.ColourScale;
import org.chartwright.style.Levels;
import org.chartwright.style.ScaleStyle;

/**
 * The key to a ramp: a row of its colours over their levels, with a point at each end that values
 * pass. Centred on x = 0.
 */
public final class ColourBar {
  private ColourBar() {}

  /** The bars of several scales, one below another, each no longer than a length. */
  public static Block of(List<ColourScale> scales, ScaleStyle style, double longest) {
    return scales.stream()
        .distinct()
        .map(scale -> of(scale, style, longest))
        .reduce(Block.EMPTY, (above, below) -> above.above(below, style.figures().size()));
  }

  private static Block of(ColourScale scale, ScaleStyle style, double longest) {
    Lettering type = style.figures();
    double height = 1.3 * type.size();
    int count = scale.levels().size() - 1;
    List<String> figures = scale.levels().stream().map(Levels::figure).toList();
    double widest = figures.stream().mapToDouble(type::width).max().orElse(0) + 0.7 * type.size();
    double spare = scale.missing().isPresent() ? 7 * type.size() : 0;
    double length =
        Math.max(
            type.size(),
            Math.min(
                longest - Math.max(widest, 2 * height) - spare,
                Math.max(style.length() * 1.4, count * Math.min(widest, 9))));
    double step = Math.min(length / Math.max(1, count), 6 * type.size() + widest);
    Box bar = new Box(-count * step / 2, 0, count * step / 2, height);
    List<Mark> marks = colours(scale, bar, style.line());
    int every = (int) Math.ceil(widest / step);
    int zero = Math.max(0, scale.levels().indexOf(0.0));
    for (int i = zero % every; i <= count; i += every) {
      double x = bar.minX() + i * step;
      marks.add(new Stroke(VectorPath.of(Polyline.of(x, 0, x, -0.3 * type.size())), style.line()));
      marks.add(
          type.set(figures.get(i), new Point(x, -0.6 * type.size() - type.capHeight()), 0.5, 0));
    }
    scale
        .missing()
        .ifPresent(
            paint -> {
              Box sample =
                  Box.around(
                      new Point(bar.maxX() + 4.6 * type.size(), height / 2), 1.4 * height, height);
              marks.add(new Fill(VectorPath.of(sample.ring()), paint));
              marks.add(new Stroke(VectorPath.of(sample.ring()), style.line()));
              marks.add(
                  type.set(
                      "No data",
                      new Point(sample.centre().x(), -0.6 * type.size() - type.capHeight()),
                      0.5,
                      0));
            });
    Block all =
        new Block(marks)
            .above(
                Block.paragraph(
                    scale.title(),
                    type.scaled(1.15),
                    Math.max(bar.width(), 0.8 * longest),
                    0.5,
                    1.25),
                0.6 * type.size());
    return all.shifted(new Point(-all.bounds().centre().x(), 0));
  }

  /** Each colour runs on under the next, so that no hairline shows between them. */
  private static List<Mark> colours(ColourScale scale, Box bar, Pen pen) {
    List<Mark> marks = new ArrayList<>();
    int count = scale.levels().size() - 1;
    double middle = bar.centre().y();
    Point left = new Point(bar.minX() - (scale.under() ? bar.height() : 0), middle);
    Point right = new Point(bar.maxX() + (scale.over() ? bar.height() : 0), middle);
    for (int i = scale.under() ? 0 : 1; i <= count + (scale.over() ? 1 : 0); i++) {
      double from = bar.minX() + bar.width() * Math.max(0, i - 1) / Math.max(1, count);
      double to =
          Math.min(bar.maxX(), from + (i == 0 ? 0.2 : bar.width() / Math.max(1, count) + 0.2));
      Polyline shape =
          outline(
              new Box(from, bar.minY(), to, bar.maxY()),
              i == 0 ? left : new Point(from, middle),
              i > count ? right : new Point(to, middle));
      marks.add(new Fill(VectorPath.of(shape), scale.paints().get(i)));
    }
    marks.add(new Stroke(VectorPath.of(outline(bar, left, right)), pen));
    return marks;
  }

  private static Polyline outline(Box box, Point left, Point right) {
    return new Polyline.Builder()
        .add(box.minX(), box.minY())
        .add(box.maxX(), box.minY())
        .add(right)
        .add(box.maxX(), box.maxY())
        .add(box.minX(), box.maxY())
        .add(left)
        .buildRing();
  }
}
