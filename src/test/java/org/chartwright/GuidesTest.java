package org.chartwright;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chartwright.testing.Run;
import org.chartwright.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows the guides and the README: saves their files, and runs their commands. */
class GuidesTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\\n(.*?)^```");
  private static final Pattern NAMED = Pattern.compile("(?s)# ([\\w.]+)\\n(.*)");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "README.md, 6504.pdf",
    "docs/your-waters.md, tiles.pdf",
    "docs/figures.md, stations.pdf"
  })
  void runsWithNoWarning(Path page, String last) throws IOException {
    assertThat(follow(page)).allSatisfy(run -> assertThat(run.err()).doesNotContain("warning"));
    assertThat(folder.resolve(last)).isNotEmptyFile();
  }

  @Test
  void theOfficeGetsItsNotices() throws IOException {
    Path cells = Files.createDirectory(folder.resolve("ENC_ROOT"));
    try (Stream<Path> files = Files.list(TestData.root().resolve("enc/US4MD81M"))) {
      for (Path file : files.toList()) {
        Files.copy(file, cells.resolve(file.getFileName()));
      }
    }
    Path guide = Path.of("docs/office.md");
    String notice = "Insert wreck, depth 11.9 m … 38°49.26′N 76°25.39′W";
    assertThat(guide).content(StandardCharsets.UTF_8).contains(notice);
    assertThat(follow(guide)).anySatisfy(run -> assertThat(run.out()).contains(notice));
    assertThat(folder.resolve("booklet.pdf")).isNotEmptyFile();
  }

  /** A spec that has no name is only checked. */
  private List<Run> follow(Path page) throws IOException {
    List<Run> runs = new ArrayList<>();
    for (MatchResult block : BLOCK.matcher(Files.readString(page)).results().toList()) {
      Matcher named = NAMED.matcher(block.group(2));
      if (named.matches()) {
        Files.writeString(folder.resolve(named.group(1)), named.group(2));
      } else if (block.group(1).equals("yaml")) {
        runs.add(Run.withInput(block.group(2), "check", "-"));
      } else if (block.group(1).equals("sh")) {
        block
            .group(2)
            .lines()
            .filter(line -> line.matches("(\\./)?chartwright .*") && !line.contains(" preview "))
            .forEach(line -> runs.add(Run.of(arguments(line))));
      }
    }
    assertThat(runs).allSatisfy(run -> assertThat(run.status()).as(run.err()).isZero());
    return runs;
  }

  /** As if the command were run in the folder. */
  private Object[] arguments(String line) {
    List<Object> words = new ArrayList<>();
    WORD.matcher(line.replaceFirst(" #.*", ""))
        .results()
        .skip(1)
        .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
        .forEach(
            word ->
                words.add(
                    word.matches("\\w+\\.(yaml|pdf)|ENC_ROOT") ? folder.resolve(word) : word));
    if (words.get(0).equals("init")) {
      words.addAll(List.of("-o", folder.resolve("chart.yaml")));
    } else if (words.get(0).equals("render") && !words.contains("-o")) {
      words.addAll(List.of("--out-dir", folder));
    }
    return words.toArray();
  }
}
