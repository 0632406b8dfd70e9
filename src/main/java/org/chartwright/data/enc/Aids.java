package org.chartwright.data.enc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Attributes;
import org.chartwright.data.Feature;
import org.chartwright.data.Geometry;
import org.chartwright.geo.Ellipsoid;
import org.chartwright.geo.Position;
import org.chartwright.io.Decimals;
import org.chartwright.navigation.Geodesy;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;

/**
 * Gathers the objects that stand at one place, such as a buoy with its topmark, light and bell, and
 * makes the features that speak for all of them: one of class AID for the label, and some of class
 * SECTOR for a light's sectors.
 */
final class Aids {
  private static final Set<String> EQUIPMENT = Set.of("LIGHTS", "FOGSIG", "RTPBCN");
  private static final Set<String> SUPPORTS = Set.of("LNDMRK", "OFSPLF", "MORFAC", "PILPNT");

  /** The long official name of a numbered mark, of which a chart shows the number. */
  private static final Pattern NUMBERED =
      Pattern.compile(
          ".*\\b(?:[Bb]uoy|[Ll]ight|[Dd]aybeacon|[Bb]eacon) (?:No\\.?"
              + " ?)?([A-Z]{0,3}\\d{1,3}[A-Z]{0,2}|[A-Z]{1,3})");

  /** A longer name has a line of its own. */
  private static final int SHORT_NAME = 8;

  /** A longer name is a description, and only a light with a range of so many miles keeps it. */
  private static final int LONGEST_NAME = 28;

  private static final double MAJOR_LIGHT = 10;

  /** On paper, in millimetres. */
  private static final double ARC_RADIUS = 22;

  private static final double LONGEST_LIMIT = 45;

  private final Map<Point, List<EncObject>> places = new LinkedHashMap<>();

  Aids(List<EncObject> objects) {
    objects.stream()
        .filter(
            object ->
                object.geometry().points().size() == 1
                    && (isMark(object)
                        || EQUIPMENT.contains(object.kind())
                        || SUPPORTS.contains(object.kind())))
        .forEach(
            object ->
                places
                    .computeIfAbsent(object.geometry().points().get(0), key -> new ArrayList<>())
                    .add(object));
  }

  private static boolean isMark(EncObject object) {
    return floats(object) || object.kind().startsWith("BCN");
  }

  private static boolean floats(EncObject object) {
    return object.kind().startsWith("BOY")
        || object.kind().equals("LITFLT")
        || object.kind().equals("LITVES")
        || object.text("CATMOR").equals("7");
  }

  /** What stands at a place: "floating", "beacon", "structure" or "none". */
  String support(Point place) {
    List<EncObject> there = places.getOrDefault(place, List.of());
    return there.stream().anyMatch(Aids::floats)
        ? "floating"
        : there.stream().anyMatch(Aids::isMark)
            ? "beacon"
            : there.stream().anyMatch(object -> SUPPORTS.contains(object.kind()))
                ? "structure"
                : "none";
  }

  /** Sectors have a size on paper, so they depend on the scale. */
  List<Feature> features(double scale) {
    List<Feature> features = new ArrayList<>();
    places.forEach(
        (place, there) -> {
          if (there.stream()
              .anyMatch(object -> isMark(object) || EQUIPMENT.contains(object.kind()))) {
            features.add(label(place, there));
            there.stream()
                .filter(light -> light.kind().equals("LIGHTS"))
                .forEach(light -> features.addAll(sector(place, light, scale / 1000)));
          }
        });
    return features;
  }

  private Feature label(Point place, List<EncObject> there) {
    String name =
        there.stream()
            .sorted(Comparator.comparing(object -> !isMark(object)))
            .flatMap(object -> Stream.of(object.text("OBJNAM"), object.text("NOBJNM")))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    Matcher numbered = NUMBERED.matcher(name);
    return new Feature(
        Geometry.ofPoints(List.of(place)),
        new Attributes(
            Map.of(
                "class", "AID",
                "support", support(place),
                "name", name,
                "designation",
                    numbered.matches()
                        ? "“" + numbered.group(1) + "”"
                        : name.length() <= SHORT_NAME
                            ? name
                            : name.length() <= LONGEST_NAME
                                    || there.stream()
                                        .anyMatch(light -> light.number("VALNMR") >= MAJOR_LIGHT)
                                ? "\n" + name
                                : "",
                "colours",
                    there.stream()
                        .filter(Aids::isMark)
                        .findFirst()
                        .map(mark -> String.join("", Terms.of(mark, "COLOUR")))
                        .orElse(""),
                "lights",
                    String.join(
                        "\n",
                        Lights.describe(
                            there.stream()
                                .filter(object -> object.kind().equals("LIGHTS"))
                                .toList())),
                "signals",
                    there.stream()
                        .map(Aids::signal)
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(" ")))));
  }

  private static String signal(EncObject object) {
    String group = object.text("SIGGRP").matches("\\(1?\\)") ? "" : object.text("SIGGRP");
    return switch (object.kind()) {
      case "FOGSIG" ->
          Terms.of(object, "CATFOG").stream().findFirst().orElse("Fog sig")
              + group
              + (object.number("SIGPER") > 0
                  ? (group.isEmpty() ? " " : "") + Decimals.brief(object.number("SIGPER"), 1) + "s"
                  : "");
      case "RTPBCN" -> (object.text("CATRTB").equals("1") ? "Ramark" : "Racon") + group;
      default -> "";
    };
  }

  /** The limits are given as seen from seaward, clockwise. */
  private static List<Feature> sector(Point place, EncObject light, double metresPerMm) {
    double from = light.number("SECTR1") + 180;
    double sweep = Geodesy.circular(light.number("SECTR2") - light.number("SECTR1"));
    if (!(sweep > 0)) {
      return List.of();
    }
    Geodesy geodesy = new Geodesy(Ellipsoid.WGS84);
    BiFunction<Double, Double, Point> out =
        (azimuth, mm) -> {
          Position end =
              geodesy.travel(new Position(place.y(), place.x()), azimuth, mm * metresPerMm);
          return new Point(place.x() + Position.wrap(end.longitude() - place.x()), end.latitude());
        };
    double range = light.number("VALNMR") * Ellipsoid.METRES_PER_NAUTICAL_MILE / metresPerMm;
    double reach = range < LONGEST_LIMIT ? Math.max(range, ARC_RADIUS) : LONGEST_LIMIT;
    int steps = (int) Math.ceil(sweep / 2);
    Attributes attributes =
        Attributes.NONE.with("class", "SECTOR").with("COLOUR", light.text("COLOUR"));
    return List.of(
        new Feature(
            Geometry.ofLines(
                Stream.of(from, from + sweep)
                    .map(azimuth -> Polyline.through(List.of(place, out.apply(azimuth, reach))))
                    .toList()),
            attributes.with("part", "limit")),
        new Feature(
            Geometry.ofLines(
                List.of(
                    Polyline.through(
                        IntStream.rangeClosed(0, steps)
                            .mapToObj(i -> out.apply(from + sweep * i / steps, ARC_RADIUS))
                            .toList()))),
            attributes
                .with("part", "arc")
                .with(
                    "colours",
                    light.codes("LITVIS").contains("7")
                        ? "Obscd"
                        : String.join("", Terms.of(light, "COLOUR")))));
  }
}
