package org.chartwright;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.chartwright.testing.CellWriter;
import org.chartwright.testing.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/**
 * The samples and styles of the first release still open, and give the figures that it gave. The
 * fixtures are never edited; see the README beside them.
 */
class PromisesTest {
  private static final Path RELEASED = Path.of("src/test/released");

  @TempDir static Path folder;

  @BeforeAll
  static void copyWithACell() throws IOException {
    try (Stream<Path> files = Files.walk(RELEASED)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(RELEASED.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    Files.writeString(
        folder.resolve("styles/own-enc.yaml"),
        "extends: nautical\n" + Files.readString(RELEASED.resolve("styles/enc.yaml")));
    new CellWriter(20_000, 0)
        .box(38.92, -76.51, 39.01, -76.42, "M_COVR CATCOV=1")
        .box(38.92, -76.51, 39.01, -76.49, "LNDARE OBJNAM=Shore")
        .box(38.92, -76.49, 39.01, -76.42, "DEPARE DRVAL1=5;DRVAL2=10")
        .point("BOYLAT", "BOYSHP=2;COLOUR=3", 38.975, -76.48)
        .point("LIGHTS", "LITCHR=2;COLOUR=3;SIGPER=4", 38.975, -76.48)
        .point("SOUNDG", "", 38.96, -76.46, 7.5)
        .write(folder.resolve("samples/enc/ENC_ROOT/BAY.000"));
  }

  static Stream<Object[]> figures() throws IOException {
    Map<?, ?> all = (Map<?, ?>) parse(Files.readString(RELEASED.resolve("info.json")));
    return all.entrySet().stream().map(entry -> new Object[] {entry.getKey(), entry.getValue()});
  }

  private static Object parse(String json) {
    return new Load(LoadSettings.builder().build()).loadFromString(json);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("figures")
  void opensAndGivesTheSameFigures(String spec, Object released) {
    Run info = Run.of("info", folder.resolve(spec), "--json");
    assertThat(info.status()).as(info.err()).isZero();
    assertHolds(parse(info.out()), released, spec);
  }

  /**
   * A table may have gained keys. Where an inset stands is layout, and may improve; so is the
   * height that the notes under a chart take, which moves its frame on the page.
   */
  private static void assertHolds(Object now, Object released, String path) {
    if (path.matches(".* insets \\d+ frame centre")) {
      assertThat(now).as(path).isNotNull();
    } else if (path.matches(".*yaml (page height|frame centre 1)")
        && released instanceof Number was
        && now instanceof Number own) {
      assertThat(own.doubleValue()).as(path).isCloseTo(was.doubleValue(), withinPercentage(5));
    } else if (released instanceof Map<?, ?> keys && now instanceof Map<?, ?> own) {
      assertThat(own.keySet().containsAll(keys.keySet()))
          .as("%s has %s", path, keys.keySet())
          .isTrue();
      keys.forEach((key, value) -> assertHolds(own.get(key), value, path + " " + key));
    } else if (released instanceof List<?> items && now instanceof List<?> own) {
      assertThat(own).as(path).hasSameSizeAs(items);
      for (int i = 0; i < items.size(); i++) {
        assertHolds(own.get(i), items.get(i), path + " " + i);
      }
    } else if (released instanceof Number figure && now instanceof Number own) {
      assertThat(own.doubleValue()).as(path).isCloseTo(figure.doubleValue(), within(1e-6));
    } else {
      assertThat(now).as(path).isEqualTo(released);
    }
  }
}
