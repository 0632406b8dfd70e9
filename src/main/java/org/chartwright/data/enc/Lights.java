package org.chartwright.data.enc;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.chartwright.io.Decimals;

/** Describes the lights at one place as INT 1 does, such as Fl(2)R.6s12m5M. */
public final class Lights {
  private static final Pattern GROUP = Pattern.compile("\\(([^()]*)\\)");
  private static final String COLOUR_ORDER = "W R G";

  private Lights() {}

  /** One description for each character, since the sectors of one light are separate objects. */
  public static List<String> describe(List<EncObject> lights) {
    return lights.stream()
        .collect(
            Collectors.groupingBy(
                light ->
                    character(light)
                        + period(light)
                        + remarks(light)
                        + (light.text("SECTR1").isEmpty() ? light.text("COLOUR") : ""),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(Lights::describeSectors)
        .filter(text -> !text.isEmpty())
        .toList();
  }

  private static String describeSectors(List<EncObject> sectors) {
    EncObject first = sectors.get(0);
    List<String> colours =
        sectors.stream()
            .flatMap(sector -> Terms.of(sector, "COLOUR").stream())
            .distinct()
            .sorted(
                Comparator.comparingInt(
                    colour ->
                        COLOUR_ORDER.contains(colour)
                            ? COLOUR_ORDER.indexOf(colour)
                            : COLOUR_ORDER.length()))
            .toList();
    String figures =
        period(first)
            + (first.number("HEIGHT") >= 0.5 ? Math.round(first.number("HEIGHT")) + "m" : "")
            + ranges(sectors);
    String text =
        joined(
            joined(character(first), colours.equals(List.of("W")) ? "" : String.join("", colours)),
            figures);
    return text + remarks(first);
  }

  /** A point parts two pieces, unless a bracket does. */
  private static String joined(String head, String tail) {
    return head + (head.isEmpty() || tail.isEmpty() || head.endsWith(")") ? "" : ".") + tail;
  }

  private static String character(EncObject light) {
    List<String> kinds = light.codes("CATLIT");
    StringBuilder text =
        new StringBuilder(
            kinds.contains("5")
                ? "Aero "
                : kinds.contains("1") || kinds.contains("16") ? "Dir " : "");
    text.append(light.number("MLTYLT") > 1 ? light.text("MLTYLT") : "");
    List<String> groups =
        GROUP.matcher(light.text("SIGGRP")).results().map(group -> group.group(1)).toList();
    String[] parts = Terms.of("LITCHR", light.text("LITCHR")).split("\\+", -1);
    for (int i = 0; i < parts.length; i++) {
      // A fixed light with flashes has an empty group first.
      String group =
          groups.isEmpty()
              ? ""
              : parts.length == 1
                  ? groups.get(groups.size() - 1)
                  : i < groups.size() ? groups.get(i) : "";
      text.append(i == 0 ? "" : "+")
          .append(parts[i])
          .append(group.isEmpty() || group.equals("1") ? "" : "(" + group + ")");
    }
    return text.toString();
  }

  /** A plain quick light has none, since its rate is in its name. */
  private static String period(EncObject light) {
    return light.number("SIGPER") > 0 && !character(light).matches(".*Q")
        ? Decimals.brief(light.number("SIGPER"), 2) + "s"
        : "";
  }

  private static String ranges(List<EncObject> sectors) {
    List<String> ranges =
        sectors.stream()
            .map(sector -> sector.number("VALNMR"))
            .filter(miles -> miles > 0)
            .sorted(Comparator.reverseOrder())
            .map(miles -> Decimals.brief(miles, 1))
            .distinct()
            .toList();
    return ranges.isEmpty()
        ? ""
        : (ranges.size() > 2
                ? ranges.get(0) + "-" + ranges.get(ranges.size() - 1)
                : String.join("/", ranges))
            + "M";
  }

  private static String remarks(EncObject light) {
    List<String> kinds = light.codes("CATLIT");
    List<String> status = light.codes("STATUS");
    return (kinds.contains("20") ? "(vert)" : kinds.contains("19") ? "(hor)" : "")
        + (light.text("EXCLIT").equals("2")
            ? "(by day)"
            : light.text("EXCLIT").equals("3") ? "(in fog)" : "")
        + (status.contains("2")
            ? "(occas)"
            : status.contains("11")
                ? "(exting)"
                : status.contains("7") ? "(temp)" : status.contains("8") ? "(priv)" : "");
  }
}
