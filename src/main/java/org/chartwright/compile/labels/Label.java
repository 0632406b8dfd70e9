package org.chartwright.compile.labels;

import java.util.List;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;
import org.chartwright.style.Look;

/** A feature's name, or its symbol and name, in search of a place. */
public sealed interface Label {
  String layer();

  Look look();

  String text();

  /** A symbol, with a name beside it unless the text is empty. */
  record AtPoint(String layer, Look look, String text, Point at) implements Label {
    /** Whether the point may be left out to make room. */
    boolean isOptional() {
      return look.labelling().spacing() > 0;
    }
  }

  /** A name that follows lines. */
  record AlongLines(String layer, Look look, String text, List<Polyline> lines) implements Label {}

  /** A name inside an area. */
  record InArea(String layer, Look look, String text, List<Polyline> rings) implements Label {}
}
