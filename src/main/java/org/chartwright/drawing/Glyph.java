package org.chartwright.drawing;

import org.chartwright.plane.Point;

/** One character in place: where its baseline starts, and the baseline's angle in radians. */
public record Glyph(Typeface face, int codePoint, Point origin, double angle) {
  public Typeface.Metrics metrics() {
    return face.metrics(codePoint);
  }

  Glyph placed(Point at, double newAngle) {
    return new Glyph(face, codePoint, at, newAngle);
  }
}
