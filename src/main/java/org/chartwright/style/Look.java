package org.chartwright.style;

import java.util.Optional;
import org.chartwright.drawing.Paint;
import org.chartwright.drawing.Pen;
import org.chartwright.drawing.Symbol;

/**
 * How one kind of feature is drawn.
 *
 * @param ground whether this is land, on which a title or a scale may stand
 * @param breaks whether its lines break behind text
 * @param smallest a ring or line whose box is smaller than this is left out
 */
public record Look(
    Optional<Paint> fill,
    Optional<Pen> pen,
    Optional<Symbol> symbol,
    Labelling labelling,
    boolean ground,
    boolean breaks,
    double smallest) {}
