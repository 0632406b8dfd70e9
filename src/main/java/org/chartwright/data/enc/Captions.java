package org.chartwright.data.enc;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chartwright.data.Attributes;
import org.chartwright.geo.AngleFormat;
import org.chartwright.io.Decimals;

/**
 * The texts and kinds that a style needs beside an object's own attributes. docs/enc.md lists them.
 */
record Captions(DepthUnit unit, List<Double> limits) {
  private static final int LONGEST_REMARK = 32;
  private static final Set<String> DOUBTFUL = Set.of("4", "5", "6", "7", "8", "9");

  Attributes of(EncObject object) {
    Map<String, String> values = new HashMap<>(object.feature().attributes().values());
    BiConsumer<String, String> put =
        (name, value) -> {
          if (!value.isEmpty()) {
            values.put(name, value);
          }
        };
    put.accept(
        "name", object.text("OBJNAM").isEmpty() ? object.text("NOBJNM") : object.text("OBJNAM"));
    put.accept(
        "remark", object.text("INFORM").length() <= LONGEST_REMARK ? object.text("INFORM") : "");
    put.accept("depth", known(object.number("VALSOU"), unit::sounding));
    put.accept(
        "doubt",
        !DOUBTFUL.contains(object.text("QUAPOS"))
            ? ""
            : object.text("QUAPOS").equals("5")
                ? "PD"
                : object.text("QUAPOS").matches("[78]") ? "Rep" : "PA");
    put.accept("course", known(object.number("ORIENT"), AngleFormat::course));
    put.accept("elevation", known(object.number("ELEVAT"), metres -> Decimals.brief(metres, 0)));
    switch (object.kind()) {
      case "DEPARE", "DRGARE" -> {
        put.accept("zone", zone(object.number("DRVAL1")));
        put.accept("least-depth", known(object.number("DRVAL1"), this::spelt));
      }
      case "DEPCNT" -> put.accept("contour", known(object.number("VALDCO"), unit::contour));
      case "SBDARE" -> put.accept("seabed", seabed(object));
      case "BRIDGE", "CBLOHD", "PIPOHD", "CONVYR" -> put.accept("clearance", clearance(object));
      default ->
          put.accept(
              "category",
              Stream.of("CATOBS", "CATLMK", "CATSIL", "CATHAF", "CATREA", "RESTRN")
                  .flatMap(attribute -> Terms.of(object, attribute).stream())
                  .limit(2)
                  .collect(Collectors.joining(", ")));
    }
    return new Attributes(values);
  }

  private static String known(double value, DoubleFunction<String> words) {
    return Double.isNaN(value) ? "" : words.apply(value);
  }

  /** An area of unknown depth counts as the shallowest. */
  private String zone(double least) {
    if (least < 0) {
      return "drying";
    }
    int deeper =
        (int)
            limits.stream()
                .filter(limit -> !Double.isNaN(least) && !unit.isShoaler(least, limit))
                .count();
    return deeper == limits.size() ? "deep" : Integer.toString(deeper + 1);
  }

  private String spelt(double depth) {
    return unit == DepthUnit.METRES
        ? unit.sounding(depth) + "m"
        : DepthUnit.FEET.sounding(depth) + "ft";
  }

  private static String seabed(EncObject object) {
    List<String> surfaces = object.codes("NATSUR");
    List<String> qualities = object.codes("NATQUA");
    return IntStream.range(0, Math.max(surfaces.size(), qualities.size()))
        .mapToObj(
            i ->
                (i < qualities.size() ? Terms.of("NATQUA", qualities.get(i)) : "")
                    + (i < surfaces.size()
                        ? Arrays.stream(surfaces.get(i).split("/", -1))
                            .map(code -> Terms.of("NATSUR", code))
                            .collect(Collectors.joining("/"))
                        : ""))
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining("."));
  }

  /** Rounded down: to the decimetre below 10 m, and to the metre above. */
  private static String clearance(EncObject object) {
    return Stream.of(
            "VERCLR Vert cl #",
            "VERCSA Safe cl #",
            "VERCCL Vert cl # closed",
            "VERCOP Vert cl # open",
            "HORCLR Hor cl #")
        .map(
            form ->
                known(
                    object.number(form.substring(0, 6)),
                    metres ->
                        form.substring(7)
                            .replace(
                                "#",
                                Decimals.brief(
                                        metres < 10
                                            ? Math.floor(10 * metres + 1e-6) / 10
                                            : Math.floor(metres),
                                        1)
                                    + "m")))
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }
}
