package org.chartwright.drawing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;

/** One line of type with every glyph in place, so that all formats show the same picture. */
public record Text(String content, Lettering lettering, List<Glyph> glyphs) implements Mark {
  /** From this tracking up, lines may pass between the letters. */
  private static final double SPREAD = 0.55;

  public Text {
    glyphs = List.copyOf(glyphs);
  }

  @Override
  public Text shifted(Point by) {
    return new Text(
        content,
        lettering,
        glyphs.stream()
            .map(glyph -> glyph.placed(glyph.origin().plus(by), glyph.angle()))
            .toList());
  }

  @Override
  public boolean isBlank() {
    return glyphs.isEmpty();
  }

  @Override
  public Paint paint() {
    return lettering.paint();
  }

  @Override
  public Text painted(Paint other) {
    return new Text(
        content,
        new Lettering(
            lettering.faces(), lettering.size(), other, lettering.tracking(), lettering.capitals()),
        glyphs);
  }

  @Override
  public Box bounds() {
    return Box.ofLines(footprint(0));
  }

  /** The characters that could not be set because no font has them. */
  public IntStream missing() {
    Set<Integer> set = new HashSet<>();
    glyphs.forEach(glyph -> set.add(glyph.codePoint()));
    return content
        .codePoints()
        .filter(c -> !set.contains(c) && Character.getType(c) != Character.FORMAT);
  }

  /** Rectangles that cover the whole line, spaces too, with a margin round them. */
  public List<Polyline> footprint(double margin) {
    if (glyphs.isEmpty()) {
      return List.of();
    }
    if (glyphs.stream().allMatch(glyph -> glyph.angle() == glyphs.get(0).angle())) {
      return List.of(rectangle(glyphs, margin));
    }
    List<Polyline> cover = new ArrayList<>();
    for (int i = 1; i < glyphs.size(); i++) {
      cover.add(rectangle(glyphs.subList(i - 1, i + 1), margin));
    }
    return cover;
  }

  /** Where lines must break: the footprint, or each letter alone if they are spread wide. */
  public List<Polyline> clearing(double margin) {
    if (lettering.tracking() < SPREAD) {
      return footprint(margin);
    }
    return glyphs.stream()
        .filter(glyph -> glyph.codePoint() != ' ')
        .map(glyph -> rectangle(List.of(glyph), margin))
        .toList();
  }

  private Polyline rectangle(List<Glyph> run, double margin) {
    Glyph first = run.get(0);
    double size = lettering.size();
    Box box = Box.EMPTY;
    for (Glyph glyph : run) {
      Typeface.Metrics metrics = glyph.metrics();
      Point origin = glyph.origin().minus(first.origin()).rotated(-first.angle());
      double turn = glyph.angle() - first.angle();
      double top = Math.max(metrics.top() * size, lettering.capHeight());
      for (double x : new double[] {0, metrics.advance() * size}) {
        box =
            box.union(Box.of(origin.plus(new Point(x, top).rotated(turn))))
                .union(
                    Box.of(
                        origin.plus(
                            new Point(x, Math.min(0, metrics.bottom() * size)).rotated(turn))));
      }
    }
    return box.grown(margin)
        .ring()
        .map(corner -> first.origin().plus(corner.rotated(first.angle())));
  }
}
