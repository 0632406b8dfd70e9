package org.chartwright.cli;

import static java.lang.Math.atan;
import static java.lang.Math.sin;
import static java.lang.Math.tan;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.chartwright.testing.Run;
import org.chartwright.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  private static final String SAMPLE = "samples/6504.yaml";
  private static final String SMALL = Specs.ATLANTIC + "frame: {size: 20 x 15 cm}\nlayers: []\n";

  @TempDir Path folder;

  /** Gougenheim's figures, recomputed from his formulas to more places than he prints. */
  @Test
  void infoGivesThePapersFigures() {
    Run info = Run.of("info", SAMPLE, "--json");
    assertThat(info.number("scale")).isCloseTo(6226067.8, within(0.05));
    assertThat(info.number("oblique.border_latitude")).isCloseTo(17.84988, within(5e-6));
    assertThat(info.number("oblique.border_scale")).isCloseTo(5926362.9, within(0.05));
    assertThat(info.number("scale") / info.number("oblique.border_scale"))
        .isCloseTo(1.050571, within(5e-7));
    assertThat(info.number("oblique.middle_latitude")).isCloseTo(12.67389, within(5e-6));
    assertThat(info.number("oblique.middle_scale")).isCloseTo(6074367.2, within(0.05));
    assertThat(info.numbers("oblique.auxiliary_pole"))
        .containsExactly(new double[] {43.90108, 157.81591}, within(5e-6));
    assertThat(info.numbers("oblique.vertex"))
        .containsExactly(new double[] {90 - 43.90108, 157.81591 - 180}, within(5e-6));
    assertThat(info.number("oblique.centre_to_vertex")).isCloseTo(10.90862, within(5e-6));
    assertThat(info.numbers("corners.nw"))
        .containsExactly(new double[] {49.050474, -84.820729}, within(5e-7));
    assertThat(info.numbers("corners.ne"))
        .containsExactly(new double[] {60.745373, 10.011553}, within(5e-7));
    assertThat(info.numbers("corners.sw"))
        .containsExactly(new double[] {19.133516, -60.264371}, within(5e-7));
    assertThat(info.numbers("corners.se"))
        .containsExactly(new double[] {26.466887, -5.243627}, within(5e-7));
    // The paper's right-angled triangle: pole, vertex and the western end of the axis.
    double west =
        toDegrees(atan(1 / (tan(toRadians(90 - 43.90108)) * sin(toRadians(26.8 + 10.90862)))));
    assertThat(info.number("oblique.axis_ends.azimuth")).isCloseTo(west, within(2e-5));
    assertThat(info.numbers("frame.centre")[0]).isGreaterThan(550 + 11);
    assertThat(Run.of("info", SAMPLE).out())
        .contains(
            "1:6 226 068",
            "1:5 926 363",
            "1:6 074 367",
            "43°54.07′N 157°48.95′E",
            "960 × 650 mm",
            "End of the axis");
  }

  @ParameterizedTest
  @CsvSource({
    "40.70 -74.00, -464.63, 118.24",
    "60.39 5.32, 442.40, 302.58",
    "38.93 -74.90, -493.02, 99.35",
    "36.85 -76.29, -530.69, 80.50"
  })
  void projectPlacesThePorts(String position, double x, double y) {
    String line = Run.withInput(position, "project", SAMPLE).out().strip();
    assertThat(line).matches("-?\\d+\\.\\d{4} -?\\d+\\.\\d{4}");
    assertThat(Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
        .containsExactly(new double[] {x, y}, within(0.0051));
  }

  @Test
  void projectAnswersLineForLine() {
    Run run = Run.withInput("0 0\n\n9000 0\nnonsense\n0,0", "project", SAMPLE, "--inverse");
    assertThat(run.out().lines())
        .containsExactly(
            "45.033333333 -37.716666667", "", "* *", "* *", "45.033333333 -37.716666667");
    assertThat(run.err()).startsWith("standard input:4:");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void renderWritesByExtension() throws IOException {
    Path spec = Specs.write(folder, "my chart.yaml", SMALL);
    Path out = folder.resolve("new/folder");
    assertThat(Run.of("render", spec, "--out-dir", out)).isEqualTo(new Run(0, "", ""));
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("my chart.pdf", "my chart.svg");
    assertThat(Run.of("render", spec, "-o", out.resolve("a.PNG"), "--dpi", "25.4").status())
        .isZero();
    assertThat(ByteBuffer.wrap(Files.readAllBytes(out.resolve("a.PNG"))).getInt(16))
        .isEqualTo((int) Run.of("info", spec, "--json").number("page.width"));
  }

  @Test
  void failedRunLeavesEarlierOutputsAndNoLitter() {
    Path earlier = Specs.write(folder, "a.pdf", "earlier");
    Run badSpec =
        Run.of("render", Specs.write(folder, "a.yaml", SMALL + "tilte: x"), "-o", earlier);
    assertThat(badSpec.status()).isEqualTo(1);
    assertThat(badSpec.err())
        .contains("a.yaml:9:1:", "did you mean 'title'")
        .doesNotContain("\tat ");
    Run secondFileFails =
        Run.of(
            "render",
            Specs.write(folder, "a.yaml", SMALL),
            "-o",
            earlier,
            "-o",
            folder.resolve("a.png"),
            "--dpi",
            "9000");
    assertThat(secondFileFails.status()).isEqualTo(1);
    assertThat(secondFileFails.err()).contains("a.png", "dpi or less");
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.pdf", "a.yaml");
  }

  @Test
  void outputNeverReplacesAnInput() {
    Path spec = Specs.write(folder, "odd.svg", SMALL);
    assertThat(Run.of("render", spec, "--out-dir", folder).err()).contains("made from it");
    assertThat(spec).hasContent(SMALL);
  }

  @Test
  void checkGoesOnPastABadSpec() {
    Run run =
        Run.of("check", folder.resolve("absent.yaml"), Specs.write(folder, "good.yaml", SMALL));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("absent.yaml: cannot be read");
    assertThat(run.out()).contains("good.yaml: ok");
    assertThat(Run.of("check", "--debug", folder.resolve("absent.yaml")).err()).contains("\tat ");
  }

  @Test
  void usage() {
    assertThat(Run.of("--version").out()).matches("chartwright \\d+\\.\\d+\\.\\d+\\s*");
    assertThat(Run.of("--help").out()).contains("render", "check", "info", "project");
    assertThat(Run.of("render", "--help").out()).contains("--dpi", "--out-dir");
    assertThat(
            List.of(
                Run.of(),
                Run.of("rendr"),
                Run.of("render"),
                Run.of("render", SAMPLE, "-o", "a.doc"),
                Run.of("render", SAMPLE, SAMPLE)))
        .allMatch(run -> run.status() == 2 && run.out().isEmpty());
  }
}
