package org.chartwright.compile.margin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Survey;

/** What a sheet says of the surveys that it shows. */
record SurveyNotes(List<Survey> surveys) {
  private static final int MOST_NAMED = 12;

  /** Units and datums, a sentence each. */
  List<String> particulars() {
    List<Survey> sounded = surveys.stream().filter(survey -> !survey.unit().isEmpty()).toList();
    if (sounded.isEmpty()) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    String depthDatums = datums(sounded, Survey::depthDatum);
    lines.add(
        "Depths in "
            + sounded.stream().map(Survey::unit).distinct().collect(Collectors.joining(" or "))
            + (depthDatums.isEmpty() ? "" : ", reduced to " + depthDatums));
    String heightDatums =
        datums(
            sounded.stream().filter(survey -> !survey.heightDatum().isEmpty()).toList(),
            Survey::heightDatum);
    if (!heightDatums.isEmpty()) {
      lines.add("Heights in metres above " + heightDatums);
    }
    surveys.stream().flatMap(survey -> survey.remarks().stream()).distinct().forEach(lines::add);
    lines.add(
        "Positions on "
            + (surveys.stream().allMatch(Survey::onWgs84)
                ? "WGS 84"
                : "the cells' own datum, which is not WGS 84"));
    return lines;
  }

  /** Where surveys differ, each datum names its own. */
  private static String datums(List<Survey> surveys, Function<Survey, String> datum) {
    Map<String, Set<String>> names = new LinkedHashMap<>();
    surveys.forEach(
        survey ->
            names
                .computeIfAbsent(datum.apply(survey), any -> new LinkedHashSet<>())
                .add(survey.name()));
    return names.entrySet().stream()
        .map(
            entry ->
                (entry.getKey().isEmpty() && names.size() > 1 ? "an unknown datum" : entry.getKey())
                    + (names.size() > 1 ? " (" + String.join(", ", entry.getValue()) + ")" : ""))
        .collect(Collectors.joining(" or "));
  }

  List<String> credits() {
    List<String> all =
        surveys.stream()
            .map(Survey::credit)
            .filter(credit -> !credit.isEmpty())
            .distinct()
            .toList();
    return Stream.concat(
            all.stream().limit(MOST_NAMED),
            all.size() > MOST_NAMED
                ? Stream.of(all.size() - MOST_NAMED + " more cells")
                : Stream.empty())
        .toList();
  }
}
