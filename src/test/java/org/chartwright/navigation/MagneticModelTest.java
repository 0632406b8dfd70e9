package org.chartwright.navigation;

import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.chartwright.ChartException;
import org.chartwright.geo.Position;
import org.chartwright.testing.Specs;
import org.chartwright.testing.TestData;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MagneticModelTest {
  /** From the table of test values in NOAA's report on the model. */
  @ParameterizedTest
  @CsvSource({
    "2025, 80, 0, 1.28, 0.52",
    "2025, 0, 120, -0.16, -0.03",
    "2025, -80, 240, 68.78, -0.12",
    "2027.5, 80, 0, 2.59, 0.53",
    "2027.5, -80, 240, 68.49, -0.12"
  })
  void agreesWithTheReport(
      double year, double latitude, double longitude, double variation, double change) {
    Variation model = new Variation.Modelled(CofFile.builtIn(), year);
    assertThat(model.degreesAt(new Position(latitude, longitude)))
        .isCloseTo(variation, within(0.005));
    assertThat(model.changeAt(new Position(latitude, longitude)).orElseThrow())
        .isCloseTo(change, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({
    "WMM2025_FINAL_TEST_VALUES_HIGHPREC.txt, 4, 100",
    "WMM2025_TEST_VALUE_TABLE_FOR_REPORT.txt, 10, 12"
  })
  void agreesWithEveryOfficialValue(String name, int column, int count) throws IOException {
    Path folder = TestData.root().resolve("wmm");
    List<double[]> rows =
        Files.readAllLines(folder.resolve(name)).stream()
            .filter(line -> !line.startsWith("#") && !line.isBlank())
            .map(
                line ->
                    Arrays.stream(line.strip().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toList();
    assertThat(rows).hasSize(count);
    for (MagneticModel model :
        List.of(CofFile.builtIn(), CofFile.read(folder.resolve("WMM.COF"), warning -> {}))) {
      assertThat(rows)
          .allSatisfy(
              row ->
                  assertThat(
                          toDegrees(
                              model
                                  .horizontal(new Position(row[2], row[3]), 1000 * row[1], row[0])
                                  .angle()))
                      .isCloseTo(row[column], within(0.0051)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', should give the model's epoch",
    "2025 A|1 0 1 0 0, :2: this line should hold six",
    "2025 A|1 0 1 0 0 0, cut short",
    "2025 A|1 0 1 0 0 0|1 0 1 0 0 0, :3: this degree"
  })
  void namesWhatIsWrongWithAFile(String lines, String message, @TempDir Path folder) {
    assertThatThrownBy(
            () ->
                CofFile.read(Specs.write(folder, "a.cof", lines.replace('|', '\n')), warning -> {}))
        .isInstanceOf(ChartException.class)
        .hasMessageContaining(message);
  }
}
