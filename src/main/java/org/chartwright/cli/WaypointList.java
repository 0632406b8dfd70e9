package org.chartwright.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.geo.Ellipsoid;
import org.chartwright.geo.Position;
import org.chartwright.io.Decimals;
import org.chartwright.navigation.Sailing;

/** Places along a way, as the lines of a file. */
record WaypointList(Sailing way, List<Double> places) {
  private static String name(int index) {
    return String.format(Locale.ROOT, "WP%03d", index);
  }

  Stream<String> csv() {
    return Stream.concat(
        Stream.of("name,lat,lon,distance_nm,course"),
        IntStream.range(0, places.size())
            .mapToObj(
                i -> {
                  double place = places.get(i);
                  return String.join(
                      ",",
                      name(i),
                      Decimals.fixed(way.at(place).latitude(), 6),
                      Decimals.fixed(way.at(place).longitude(), 6),
                      Decimals.fixed(way.metresTo(place) / Ellipsoid.METRES_PER_NAUTICAL_MILE, 2),
                      Decimals.fixed(Math.rint(100 * way.course(place)) % 36_000 / 100, 2));
                }));
  }

  Stream<String> gpx() {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>",
                "<gpx version=\"1.1\" creator=\"Chartwright\""
                    + " xmlns=\"http://www.topografix.com/GPX/1/1\">",
                "  <rte>"));
    for (int i = 0; i < places.size(); i++) {
      Position at = way.at(places.get(i));
      // GPX has no longitude of +180°.
      String longitude = Decimals.fixed(at.longitude() > 180 - 5e-7 ? -180 : at.longitude(), 6);
      lines.add(
          "    <rtept lat=\""
              + Decimals.fixed(at.latitude(), 6)
              + "\" lon=\""
              + longitude
              + "\"><name>"
              + name(i)
              + "</name></rtept>");
    }
    return Stream.concat(lines.stream(), Stream.of("  </rte>", "</gpx>"));
  }
}
