package org.chartwright.compile.margin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.chart.Survey;
import org.chartwright.data.enc.DepthUnit;
import org.chartwright.data.enc.Edition;
import org.chartwright.data.enc.Terms;

/** What a sheet says of the ENC cells that it shows. */
record SurveyNotes(List<Survey> surveys) {
  private static final int MOST_NAMED = 12;
  private static final int NOAA = 550;
  private static final int WGS84 = 2;

  private List<Edition> editions() {
    return surveys.stream().flatMap(survey -> survey.editions().stream()).distinct().toList();
  }

  /** Units and datums, a sentence each. */
  List<String> particulars() {
    if (editions().isEmpty()) {
      return List.of();
    }
    return List.of(
        "Depths in "
            + surveys.stream()
                .map(survey -> survey.unit().description())
                .distinct()
                .collect(Collectors.joining(" or "))
            + ", reduced to "
            + datums(Edition::soundingDatum),
        "Underlined figures are drying heights"
            + (surveys.stream().anyMatch(survey -> survey.unit() == DepthUnit.FATHOMS)
                ? ", in feet"
                : ""),
        "Heights in metres above " + datums(Edition::heightDatum),
        "Positions on "
            + (editions().stream().allMatch(edition -> edition.horizontalDatum() == WGS84)
                ? "WGS 84"
                : "the cells' own datum, which is not WGS 84"));
  }

  /** Where cells differ, each datum names its cells. */
  private String datums(ToIntFunction<Edition> code) {
    Map<String, String> cells =
        editions().stream()
            .collect(
                Collectors.groupingBy(
                    edition -> Terms.of("VERDAT", Integer.toString(code.applyAsInt(edition))),
                    LinkedHashMap::new,
                    Collectors.mapping(Edition::cell, Collectors.joining(", "))));
    return cells.entrySet().stream()
        .map(
            datum ->
                (datum.getKey().isEmpty() ? "an unstated datum" : datum.getKey())
                    + (cells.size() > 1 ? " (" + datum.getValue() + ")" : ""))
        .collect(Collectors.joining(" or "));
  }

  List<String> credits() {
    List<Edition> editions = editions();
    return Stream.concat(
            editions.stream()
                .limit(MOST_NAMED)
                .map(
                    edition ->
                        (edition.agency() == NOAA ? "NOAA " : "")
                            + "ENC "
                            + edition.cell()
                            + ", edition "
                            + edition.number()
                            + ", update "
                            + edition.update()
                            + edition
                                .issued()
                                .replaceFirst("(\\d{4})(\\d\\d)(\\d\\d)", " of $1-$2-$3")),
            editions.size() > MOST_NAMED
                ? Stream.of(editions.size() - MOST_NAMED + " more cells")
                : Stream.empty())
        .toList();
  }
}
