package org.chartwright.style;

import java.util.List;
import java.util.Optional;
import org.chartwright.drawing.Lettering;
import org.chartwright.drawing.Pen;

/**
 * The neatline and what stands outside it. Offsets count outward from the neatline.
 *
 * @param divisions by scale, the largest scale first
 */
public record BorderStyle(
    Pen neatline,
    TickStyle ticks,
    Pen dicing,
    double dicingOffset,
    Optional<Pen> outer,
    double outerOffset,
    Lettering figures,
    double figureOffset,
    List<Division> divisions) {
  /**
   * The graduation for a range of scales, in degrees.
   *
   * @param upTo the largest denominator that this serves
   * @param dicing 0 for none
   */
  public record Division(double upTo, double smallest, double dicing) {}

  public Division divisionAt(double scale) {
    return divisions.stream()
        .filter(division -> scale <= division.upTo)
        .findFirst()
        .orElse(divisions.get(divisions.size() - 1));
  }

  /** How far the border reaches from the neatline. */
  public double width() {
    return outerOffset + outer.map(Pen::width).orElse(0.0) / 2;
  }
}
