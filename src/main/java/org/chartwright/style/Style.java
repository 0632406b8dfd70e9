package org.chartwright.style;

import java.util.Optional;
import org.chartwright.drawing.Paint;
import org.chartwright.io.Language;

/**
 * The look and the language of the sheet's own parts. The looks of data and names are bound to
 * their layers when a spec is read.
 *
 * @param clearance the gap kept between text and a line that breaks for it
 * @param paper empty if it is transparent
 */
public record Style(
    BorderStyle border,
    GridStyle grid,
    TitleStyle title,
    ScaleStyle scale,
    MarginStyle margin,
    double clearance,
    Optional<Paint> paper,
    Language language) {}
