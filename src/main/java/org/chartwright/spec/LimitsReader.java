package org.chartwright.spec;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.chartwright.chart.ChartLimits;
import org.chartwright.data.Attributes;
import org.chartwright.data.Source;
import org.chartwright.spec.yaml.Faults;
import org.chartwright.spec.yaml.Section;
import org.chartwright.spec.yaml.Yaml;

/** Reads another spec for its limits alone, so two specs may each draw the other's. */
final class LimitsReader {
  private LimitsReader() {}

  static boolean isSpec(Path file) {
    return file.toString().matches("(?is).*\\.ya?ml");
  }

  /** Throws {@link ChartException}. */
  static Source read(Path file, Consumer<String> warnings) {
    Faults faults = new Faults();
    Section spec =
        Yaml.read(file, "the spec", faults, warnings)
            .sectionOfKnown(List.of("projection", "scale", "frame", "number", "title"));
    Optional<FrameReader.Framed> framed = FrameReader.read(spec);
    Attributes attributes =
        Attributes.NONE.with("number", spec.text("number")).with("title", spec.text("title"));
    faults.throwIfAny();
    return new ChartLimits(
        file.toString(), framed.orElseThrow().mapping(), framed.orElseThrow().frame(), attributes);
  }
}
