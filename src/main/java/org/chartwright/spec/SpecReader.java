package org.chartwright.spec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.chartwright.chart.ChartModel;
import org.chartwright.chart.Panel;
import org.chartwright.chart.Wording;
import org.chartwright.io.Place;
import org.chartwright.spec.yaml.Faults;
import org.chartwright.spec.yaml.Section;
import org.chartwright.spec.yaml.Value;
import org.chartwright.spec.yaml.Yaml;

/** Reads a spec and the style that it names. */
public final class SpecReader {
  private static final List<String> KEYS =
      List.of(
          "chartwright",
          "number",
          "region",
          "title",
          "subtitle",
          "notes",
          "publisher",
          "edition",
          "title-block",
          "style");

  private SpecReader() {}

  /**
   * Reads a spec from a file.
   *
   * @throws ChartException with every fault found
   */
  public static ChartModel read(Path file, Consumer<String> warnings) {
    SpecFiles files = new SpecFiles(new Faults(), warnings, new ArrayList<>(List.of(file)));
    Section spec =
        Yaml.read(file, "the spec", files.faults(), warnings)
            .section(Stream.concat(KEYS.stream(), PanelReader.KEYS.stream()).toList());
    spec.get("chartwright", Quantities::version);
    StyleSheet sheet = StyleSheet.read(spec.get("style"), files);
    Optional<Panel> main = new PanelReader(sheet, files).read(spec);
    Wording wording =
        new Wording(
            spec.text("number"),
            spec.text("region"),
            spec.text("title"),
            spec.text("subtitle"),
            spec.list("notes").stream().map(Value::text).toList(),
            spec.text("publisher"),
            spec.text("edition"),
            PanelReader.siting(spec.get("title-block"), main.map(Panel::mapping)));
    if (wording.title().isEmpty()
        && !(spec.has("title") && !spec.get("title").orElseThrow().isText())) {
      Stream.of("region", "subtitle", "notes")
          .flatMap(key -> spec.get(key).stream())
          .forEach(
              value ->
                  warnings.accept(
                      value
                          .place()
                          .warns(
                              "'"
                                  + value.name()
                                  + "' is not shown, since without a title there is no title block;"
                                  + " add a title")));
    }
    files.faults().throwIfAny();
    return new ChartModel(
        Place.of(file), main.orElseThrow(), wording, sheet.style(), List.copyOf(files.found()));
  }
}
