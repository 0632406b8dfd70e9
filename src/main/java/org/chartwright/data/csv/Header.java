package org.chartwright.data.csv;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.chartwright.data.Attributes;
import org.chartwright.geo.AngleParser;
import org.chartwright.geo.Axis;
import org.chartwright.geo.Position;
import org.chartwright.io.BadValueException;

/**
 * A table's column names, and where its positions are.
 *
 * @param latitude the column's index, or -1
 * @param longitude the same
 * @param position the index of a column that holds both, or -1
 */
record Header(List<String> names, int latitude, int longitude, int position) {
  private static final String UNITS =
      "( ?(dd|ddm|dms|deg|degs|degree|degrees|dec|decimal|wgs"
          + " ?84|coord|coordinate|north|south|east|west|[nsew]))*";
  private static final List<String> LATITUDES =
      List.of(
          "(decimal |gps |geo"
              + " )?(lat|latitude|latitud|latitudine|breite|breitengrad|breedte|breddegrad)",
          "(point )?y");
  private static final List<String> LONGITUDES =
      List.of(
          "(decimal |gps |geo"
              + " )?(lon|long|lng|longitude|longitud|longitudine|lange|laenge|langengrad|lengte|lengdegrad)",
          "(point )?x");
  private static final List<String> POSITIONS =
      List.of(
          "lat(itude)? ?(lon|long|lng|longitude)",
          "position|pos|coordinates|coords|coordonnees",
          "location");

  /** The row as a header, if it names a position. */
  static Optional<Header> of(List<String> row) {
    List<String> names = row.stream().map(name -> name.replaceAll("\\h", " ").strip()).toList();
    int latitude = find(names, LATITUDES);
    int longitude = find(names, LONGITUDES);
    boolean apart = latitude >= 0 && longitude >= 0;
    int position = apart ? -1 : find(names, POSITIONS);
    return apart || position >= 0
        ? Optional.of(new Header(names, latitude, longitude, position))
        : Optional.empty();
  }

  private static int find(List<String> names, List<String> spellings) {
    for (String spelling : spellings) {
      for (int i = 0; i < names.size(); i++) {
        if (words(names.get(i)).matches("(" + spelling + ")" + UNITS)) {
          return i;
        }
      }
    }
    return -1;
  }

  private static String words(String name) {
    return name.length() > 80
        ? ""
        : Normalizer.normalize(name, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", " ")
            .strip();
  }

  /**
   * The row's position, or nothing if its cells for it are blank. Throws {@link BadValueException}.
   */
  Optional<Position> position(List<String> row) {
    if (position >= 0) {
      return Optional.of(cell(row, position))
          .filter(text -> !text.isEmpty())
          .map(AngleParser::position);
    }
    if (cell(row, latitude).isEmpty() && cell(row, longitude).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Position(
            coordinate(row, latitude, Axis.LATITUDE), coordinate(row, longitude, Axis.LONGITUDE)));
  }

  /**
   * The hemisphere may stand in the cell, in the next column, or in the column's name as in
   * "Longitude (W)".
   */
  private double coordinate(List<String> row, int column, Axis axis) {
    String text = cell(row, column).replaceFirst("^'", "");
    if (text.isEmpty()) {
      throw new BadValueException(
          "the '" + names.get(column) + "' cell is empty; fill it, or empty the other too");
    }
    String next = cell(row, column + 1);
    if (!Character.isLetter(text.charAt(0))
        && !Character.isLetter(text.charAt(text.length() - 1))) {
      if (next.length() == 1
          && (axis == Axis.LATITUDE ? "NSns" : "EWew").contains(next)
          && column + 1 < names.size()
          && words(names.get(column + 1))
              .matches("|n ?s|e ?w|(.* )?(hem|hemi|hemisphere|dir|direction|ref|ns|ew)( .*)?")) {
        text += " " + next;
      } else if (isNegative(names.get(column)) && !text.startsWith("-")) {
        text = "-" + text;
      }
    }
    return AngleParser.coordinate(text, axis);
  }

  private static boolean isNegative(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return (lower.contains("w") || lower.contains("s"))
        && words(name).matches("(?!.* (n|e|north|east)\\b).* (s|w|south|west)");
  }

  Attributes attributes(List<String> row) {
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      if (!names.get(i).isEmpty()) {
        values.putIfAbsent(names.get(i), cell(row, i));
      }
    }
    return new Attributes(values);
  }

  static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column).replace((char) 0xA0, ' ').strip() : "";
  }
}
