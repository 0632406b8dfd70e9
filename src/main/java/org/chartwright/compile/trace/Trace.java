package org.chartwright.compile.trace;

import org.chartwright.plane.Polyline;
import org.chartwright.plane.Span;

/**
 * A stretch of a curve with a polyline that follows it, for cutting and measuring.
 *
 * @param parameters has the curve's parameter at each vertex of the line as its x
 */
public record Trace(Curve curve, Polyline line, Polyline parameters) {
  /** The curve's parameters for a stretch of the polyline. */
  public Span onCurve(Span onLine) {
    return new Span(parameters.at(onLine.from()).x(), parameters.at(onLine.to()).x());
  }

  public Span whole() {
    return onCurve(line.whole());
  }
}
