package org.chartwright.style;

import java.util.Optional;
import org.chartwright.drawing.Paint;
import org.chartwright.drawing.Pen;
import org.chartwright.drawing.Symbol;

/** How a look changes with the values of its features. */
public record Grading(Optional<Ramp> ramp, Optional<Sizing> sizing, SymbolMaker symbols) {
  /** Draws the look's symbol anew. */
  public interface SymbolMaker {
    Optional<Symbol> draw(Optional<Double> size, Optional<Paint> fill, Optional<Pen> pen);
  }

  public boolean isGraded() {
    return ramp.isPresent() || sizing.isPresent();
  }
}
