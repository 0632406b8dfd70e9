package org.chartwright;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.chartwright.testing.Drawn;
import org.chartwright.testing.Run;
import org.chartwright.testing.VeraPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every sample is a clean sheet. */
class SamplesTest {

  static List<Path> samples() throws IOException {
    try (Stream<Path> files =
        Stream.concat(Files.list(Path.of("samples")), Files.list(Path.of("samples/figures")))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void isCleanAndFitForAPress(Path spec, @TempDir Path folder) throws Exception {
    Sheet sheet = Chartwright.compile(Chartwright.load(spec));
    // This sample draws the variation across the magnetic pole.
    assertThat(sheet.warnings())
        .hasSize(spec.endsWith("arctic-inverse-mercator.yaml") ? 1 : 0)
        .allMatch(warning -> warning.contains("blackout zone"));
    assertThat(Drawn.clashes(sheet.drawing())).isEmpty();
    Path file = folder.resolve("press.pdf");
    try (OutputStream out = Files.newOutputStream(file)) {
      Chartwright.write(sheet, Format.PRESS_PDF, out);
    }
    assertThat(VeraPdf.faults(file)).isEmpty();
    Run preflight = Run.of("preflight", file);
    assertThat(preflight.status()).as(preflight.out()).isZero();
  }

  @Test
  void printedFormatKeepsTheScale() {
    Run info = Run.of("info", "samples/6504-printed.yaml", "--json");
    assertThat(info.number("scale")).isCloseTo(6226067.8, within(0.1));
    assertThat(info.number("frame.width")).isEqualTo(975);
    assertThat(info.number("frame.height")).isEqualTo(663);
  }
}
