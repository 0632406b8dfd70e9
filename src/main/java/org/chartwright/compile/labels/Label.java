package org.chartwright.compile.labels;

import java.util.List;
import java.util.Optional;
import org.chartwright.drawing.Symbol;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;
import org.chartwright.style.Detail;
import org.chartwright.style.Look;
import org.chartwright.style.Sounding;

/** A feature's name, or its symbol and name, in search of a place. */
public sealed interface Label {
  String layer();

  Look look();

  String text();

  /**
   * A symbol, with a name beside it unless the text is empty.
   *
   * @param symbol as it is for this feature
   * @param sounding the depth to set on it
   * @param rank among points that may be left out, a lower one is placed first: a depth, or an
   *     area's size with a minus sign
   */
  record AtPoint(
      String layer,
      Look look,
      String text,
      Point at,
      Optional<Symbol> symbol,
      Optional<Sounding> sounding,
      double rank)
      implements Label {
    /** With the look's plain symbol. */
    public AtPoint(String layer, Look look, String text, Point at) {
      this(layer, look, text, at, look.symbol(), Optional.empty(), 0);
    }

    /** Whether the point may be left out to make room. */
    public boolean isOptional() {
      return need() == Detail.Need.OPTIONAL
          || (look.labelling().spacing() > 0 && need() == Detail.Need.USUAL);
    }

    public Detail.Need need() {
      return look.detail().need();
    }

    /** With its symbol turned by an angle in radians. */
    public AtPoint turned(double angle) {
      return angle == 0
          ? this
          : new AtPoint(
              layer, look, text, at, symbol.map(own -> own.turned(angle)), sounding, rank);
    }
  }

  /** A name that follows lines. */
  record AlongLines(String layer, Look look, String text, List<Polyline> lines) implements Label {}

  /** A name inside an area. */
  record InArea(String layer, Look look, String text, List<Polyline> rings) implements Label {}
}
