package org.chartwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chartwright.testing.Run;
import org.chartwright.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeriesTest {
  private static final String BASE =
      "scale: 1:1000000\n"
          + "frame: {size: 100 mm}\n"
          + "projection: {type: mercator, centre: 0 0}\n"
          + "layers: [{source: spot.csv}]\n";

  @TempDir Path folder;

  private Path base() throws IOException {
    Specs.write(
        Files.createDirectories(folder.resolve("house")), "spot.csv", "name,lat,lon\nSpot,0,0");
    return Specs.write(folder.resolve("house"), "base.yaml", BASE);
  }

  @Test
  void specExtendsAnother() throws IOException {
    base();
    Path spec =
        Specs.write(
            folder, "a.yaml", "extend: house/base.yaml\nframe: {size: ~, bounds: [1S 1W, 1N 1E]}");
    Run run = Run.of("info", spec, "--json");
    assertThat(run.err()).isEmpty();
    assertThat(run.number("frame.width")).isCloseTo(222.639, within(0.001));
    assertThat(Run.of("render", spec, "-o", folder.resolve("house/base.yaml.svg")).status())
        .isZero();
  }

  @Test
  void cycleIsNamed() {
    Specs.write(folder, "b.yaml", "extend: chart.yaml");
    assertThat(Specs.faults(folder, "extend: b.yaml"))
        .containsExactly(
            "b.yaml:1:9: 'chart.yaml' extends itself, or the chain is over 16 long; break it");
  }

  @Test
  void settingsOverrideKeys() throws IOException {
    Run run =
        Run.of(
            "render",
            base(),
            "-o",
            "-",
            "--format",
            "svg",
            "--set",
            "title=Depths: a & b",
            "--set",
            "layers.0.label=name",
            "--set",
            "frame={size: 200 x 80 mm}");
    assertThat(run.out())
        .startsWith("<?xml")
        .contains("<title>Depths: a &amp; b</title>", "aria-label='Spot'", "200.0 × 80.0");
    assertThat(Run.of("check", base(), "--set", "grid.intervl=5").err())
        .startsWith(
            "setting grid.intervl: unknown key 'intervl' in grid; did you mean 'interval'?");
    assertThat(Run.of("check", base(), "--set", "layers.3.label=x").err())
        .contains("'3' is not an item");
    assertThat(Run.of("check", base(), "--set", "scale").status()).isEqualTo(2);
    assertThat(Run.of("render", base(), "-o", "-").status()).isEqualTo(2);
  }

  @Test
  void batchGoesOnPastABadSpecAndShowsProgressOnATerminal() throws IOException {
    Path good = base();
    Path bad = Specs.write(folder, "bad.yaml", "scale: 0");
    Path other = Specs.write(folder, "other.yaml", "extend: house/base.yaml");
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(
            Main.run(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                err,
                true,
                "render",
                good.toString(),
                bad.toString(),
                other.toString(),
                "--format",
                "pdf",
                "--out-dir",
                folder.resolve("out").toString()))
        .isEqualTo(1);
    assertThat(err.toString(StandardCharsets.UTF_8)).contains("[1/3]", "[3/3]", "bad.yaml:1:8");
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("base.pdf", "other.pdf");
    assertThat(Run.of("check", good, other).err()).isEmpty();
  }

  @Test
  void completionKnowsTheCommands() {
    assertThat(Run.of("completion").out()).contains("complete -F", "--out-dir", "preview");
  }
}
