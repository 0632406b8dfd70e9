package org.chartwright.compile.margin;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.chartwright.drawing.Lettering;
import org.chartwright.drawing.Mark;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;
import org.chartwright.style.FeatureStyle;
import org.chartwright.style.Look;
import org.chartwright.style.TitleStyle;

/** A sample of each look beside what it stands for, centred on x = 0. */
public final class LegendBlock {
  /** A look, and the kind of feature that took it. */
  public record Entry(Look look, FeatureStyle.Kind kind) {}

  private LegendBlock() {}

  public static Block of(String heading, List<Entry> entries, TitleStyle style, double measure) {
    Lettering type = style.notes();
    Box sample = new Box(-3 * type.size(), -0.5 * type.size(), 0, 0.5 * type.size());
    Block rows = Block.EMPTY;
    Set<String> seen = new HashSet<>();
    for (Entry entry : entries) {
      if (seen.add(entry.kind + entry.look.legend())) {
        Block caption =
            Block.paragraph(entry.look.legend(), type, measure, 0, style.leading())
                .shifted(new Point(type.size(), -type.capHeight() / 2));
        rows = rows.above(new Block(sample(entry, sample)).plus(caption), 0.6 * type.size());
      }
    }
    return rows.isEmpty()
        ? rows
        : Block.paragraph(heading, style.heading(), measure, 0.5, style.leading())
            .above(rows.centredOn(Point.ORIGIN), type.size());
  }

  private static List<Mark> sample(Entry entry, Box box) {
    Look look = entry.look;
    return switch (entry.kind) {
      case POINT -> look.symbol().map(symbol -> symbol.at(box.centre())).orElse(List.of());
      case LINE -> look.paint(List.of(), List.of(Polyline.of(box.minX(), 0, box.maxX(), 0)));
      case AREA -> look.paint(List.of(box.ring()), List.of(box.ring()));
    };
  }
}
