package org.chartwright.data.kml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chartwright.ChartException;
import org.chartwright.io.Place;
import org.chartwright.io.Words;
import org.chartwright.plane.Point;

/** Reads KML's positions, in which the longitude comes first. Throws {@link ChartException}. */
final class KmlCoordinates {
  private static final Pattern LOOSE_COMMA = Pattern.compile("(?<!\\s)\\s++,\\s*+|,\\s++");
  private static final Pattern TUPLE = Pattern.compile("\\S++");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,3})?");

  private KmlCoordinates() {}

  /** Such as "-1.5,50.2,0 -1.6,50.3,0". */
  static List<Point> tuples(Place place, String text) {
    List<Point> points = new ArrayList<>();
    Matcher tuple = TUPLE.matcher(LOOSE_COMMA.matcher(text).replaceAll(","));
    while (tuple.find()) {
      points.add(point(place, tuple.group(), tuple.group().split(",", -1)));
    }
    return points;
  }

  /** Such as "-1.5 50.2 0". */
  static Optional<Point> spaced(Place place, String text) {
    return text.isEmpty()
        ? Optional.empty()
        : Optional.of(point(place, text, text.split(",\\s*|\\s+", -1)));
  }

  private static Point point(Place place, String text, String[] parts) {
    if (parts.length < 2
        || parts.length > 3
        || !NUMBER.matcher(parts[0]).matches()
        || !NUMBER.matcher(parts[1]).matches()) {
      throw new ChartException(
          place.says(
              "'"
                  + Words.oneLine(text.substring(0, Math.min(60, text.length())))
                  + "' is not a position; write longitude,latitude with decimal points, and a space"
                  + " between positions"));
    }
    Point point = new Point(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]));
    if (Math.abs(point.x()) > 360 || Math.abs(point.y()) > 90.0001) {
      throw new ChartException(
          place.says(
              "'"
                  + parts[0]
                  + ","
                  + parts[1]
                  + "' is not on the earth; KML has degrees, with the longitude first"));
    }
    return point;
  }
}
