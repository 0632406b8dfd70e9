package org.chartwright.style;

import java.util.Optional;
import org.chartwright.drawing.Lettering;
import org.chartwright.drawing.Pen;

/**
 * The title block.
 *
 * @param caution empty in a style that is not for charts; it has no warning against navigation, and
 *     its sources are named in the margin
 * @param heading of a legend or a note
 * @param measure the width at which its notes wrap
 * @param leading the distance between baselines, in ems
 */
public record TitleStyle(
    Lettering region,
    Lettering title,
    Lettering subtitle,
    Lettering scale,
    Lettering notes,
    Optional<Lettering> caution,
    Lettering heading,
    Pen rule,
    double measure,
    double leading,
    double sealSize) {
  /** With the type of notes and their headings scaled. */
  public TitleStyle withSmallType(double factor) {
    return new TitleStyle(
        region,
        title,
        subtitle,
        scale,
        notes.scaled(factor),
        caution,
        heading.scaled(factor),
        rule,
        measure,
        leading,
        sealSize);
  }
}
