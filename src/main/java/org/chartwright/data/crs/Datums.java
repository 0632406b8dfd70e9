package org.chartwright.data.crs;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chartwright.io.Resources;

/**
 * Finds a datum's shift to WGS 84 by its name, among the EPSG definitions that come with Proj4J.
 */
final class Datums {
  /** These are within about two metres of WGS 84, which no chart of ours can show. */
  private static final Pattern AS_WGS84 =
      Pattern.compile(
          "wgs(19)?84.*|worldgeodeticsystem(19)?84.*|etrs.*|europeanterrestrial.*|itrf.*|internationalterrestrial.*|northamerican(19)?83.*|nad(19)?83.*"
              + "|gda.*|geocentricofaustralia.*|nzgd2000|newzealandgeodetic2000|rgf.*|reseaugeodesiquefrancais.*|sirgas.*|sweref99|jgd.*|japanesegeodetic20.*");

  private static final Pattern ENTRY =
      Pattern.compile("(\\d+)=GEOGCS\\[\"([^\"]+)\".*?DATUM\\[\"([^\"]+)\".*");

  /** NAD27 is left out, since it needs a grid. */
  private static final Pattern SHIFT = Pattern.compile("\\+towgs84=\\S+|\\+datum=(?!NAD27)\\w+");

  private Datums() {}

  private static String key(String name) {
    return Wkt.bare(name.replaceFirst("^D_", ""))
        .replace("datum", "")
        .replaceFirst("19(\\d\\d)$", "$1");
  }

  static boolean isAsWgs84(String name) {
    return AS_WGS84.matcher(key(name)).matches();
  }

  /** The shift that serves the datum's whole area, as a parameter for Proj4J. */
  static Optional<String> shift(String name) {
    String wanted = key(name);
    return definitions()
        .map(ENTRY::matcher)
        .filter(
            entry ->
                entry.matches()
                    && (key(entry.group(2)).equals(wanted) || key(entry.group(3)).equals(wanted)))
        .map(entry -> entry.group(1))
        .min(Comparator.naturalOrder())
        .flatMap(
            code ->
                lines("proj4/nad/epsg")
                    .filter(line -> line.startsWith("<" + code + ">"))
                    .findFirst())
        .map(SHIFT::matcher)
        .filter(Matcher::find)
        .map(Matcher::group);
  }

  /** The well-known text of an EPSG code, without its shift, which may hold for one region only. */
  static Optional<String> definition(String code) {
    return definitions()
        .filter(line -> line.startsWith(code + "="))
        .map(line -> line.substring(code.length() + 1).replaceAll("TOWGS84\\[[^\\]]*\\]", ""))
        .findFirst();
  }

  private static Stream<String> definitions() {
    return lines("proj4/wkt/epsg.properties");
  }

  private static Stream<String> lines(String resource) {
    return new String(Resources.read(resource), StandardCharsets.UTF_8).lines();
  }
}
