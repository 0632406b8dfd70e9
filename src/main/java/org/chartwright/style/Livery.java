package org.chartwright.style;

import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.drawing.Fill;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Paint;
import org.chartwright.drawing.Symbol;
import org.chartwright.drawing.VectorPath;
import org.chartwright.plane.Box;

/**
 * Paints a symbol's body in a feature's own colours, as a buoy's bands. The body is whatever the
 * symbol fills with pure cyan.
 *
 * @param attribute holds the colours' codes, parted by commas, from the top down
 * @param pattern an attribute that is 2 for vertical stripes, as S-57's COLPAT is
 */
public record Livery(String attribute, String pattern, Map<String, Paint> paints) {
  public static final int BODY = 0x00FFFF;

  private static final int MOST_BANDS = 5;

  Symbol apply(Symbol symbol, Filter.Values values) {
    List<Paint> bands =
        Arrays.stream(values.get(attribute).orElse("").split(",", -1))
            .limit(MOST_BANDS)
            .map(code -> paints.getOrDefault(code.strip(), Paint.PAPER))
            .toList();
    boolean vertical = values.get(pattern).orElse("").startsWith("2");
    // A border leaves the first colour to stand for the whole, at the size of a symbol.
    List<Paint> shown =
        values.get(pattern).orElse("").startsWith("6") ? bands.subList(0, 1) : bands;
    return new Symbol(
        symbol.marks().stream()
            .flatMap(
                mark ->
                    mark instanceof Fill body && body.paint().ink().rgb() == BODY
                        ? IntStream.range(0, shown.size())
                            .<Mark>mapToObj(
                                i ->
                                    new Fill(
                                        band(body.path(), i, shown.size(), vertical), shown.get(i)))
                        : Stream.of(mark))
            .toList());
  }

  private static VectorPath band(VectorPath body, int index, int count, boolean vertical) {
    if (count == 1) {
      return body;
    }
    Box box = body.bounds();
    Area band = new Area(body.toShape());
    band.intersect(
        new Area(
            vertical
                ? new Rectangle2D.Double(
                    box.minX() + box.width() * index / count,
                    box.minY(),
                    box.width() / count,
                    box.height())
                : new Rectangle2D.Double(
                    box.minX(),
                    box.maxY() - box.height() * (index + 1) / count,
                    box.width(),
                    box.height() / count)));
    return VectorPath.of(band);
  }
}
