package org.chartwright.spec;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.chartwright.chart.ChartLimits;
import org.chartwright.data.Attributes;
import org.chartwright.data.Source;
import org.chartwright.spec.yaml.Faults;
import org.chartwright.spec.yaml.Section;

/** Reads another spec for its limits alone, so two specs may each draw the other's. */
final class LimitsReader {
  private LimitsReader() {}

  /** Throws {@link ChartException}. */
  static Source read(Path file, SpecFiles files) {
    Faults faults = new Faults();
    Section spec =
        SpecInput.of(file)
            .read(new SpecFiles(faults, files.warnings(), files.found(), files.sought()))
            .sectionOfKnown(List.of("projection", "scale", "frame", "number", "title"));
    Optional<FrameReader.Framed> framed = FrameReader.read(spec);
    Attributes attributes =
        Attributes.NONE.with("number", spec.text("number")).with("title", spec.text("title"));
    faults.throwIfAny();
    return new ChartLimits(
        file.toString(), framed.orElseThrow().mapping(), framed.orElseThrow().frame(), attributes);
  }
}
