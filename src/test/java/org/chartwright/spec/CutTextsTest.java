package org.chartwright.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chartwright.spec.yaml.Faults;
import org.chartwright.spec.yaml.Yaml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CutTextsTest {
  private static List<String> warnings(String yaml) {
    List<String> warnings = new ArrayList<>();
    Yaml.read(yaml, "a.yaml", "the spec", new Faults(), warnings::add);
    return warnings;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "title: Berth #5",
        "Title: Berth # 5\r\nscale: 1:5000",
        "region: 🌊🌊\ntitle: Pier #A, north side",
        "title: Race #fastnet",
        "number: #12\nscale: 1:5000",
        "notes:\n  - Plain\n  - Keep off buoy #3 at night",
        "insets:\n  - title: Dock #2 # a comment",
        "where:\n  OBJNAM: Buoy #3"
      })
  void aTextThatWasCutIsWarnedOf(String yaml) {
    assertThat(warnings(yaml)).singleElement().asString().contains("a.yaml:", "put quotes round");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "title: 'Berth #5' #1",
        "title: Berth#5",
        "title: Biscay # without a title there is no title block",
        "title: Biscay  # 2 lines at most",
        "title: Biscay #change this later",
        "title: Biscay\n#scale: 1:5000",
        "scale: 1:5000 #5",
        "legend: auto #Key",
        "notes: #Three\n  - Plain"
      })
  void aCommentIsNot(String yaml) {
    assertThat(warnings(yaml)).isEmpty();
  }

  @Test
  void ourOwnCommentsAreNot() throws IOException {
    for (String folder : List.of("samples", "styles", "src/main/resources")) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        for (Path file : files.filter(one -> one.toString().endsWith(".yaml")).toList()) {
          assertThat(warnings(Files.readString(file))).as(file.toString()).isEmpty();
        }
      }
    }
  }

  @Test
  void aCutThatHidesABracketIsExplained() {
    assertThatThrownBy(() -> warnings("names:\n  - {text: Buoy #3, at: 50N 1W}\nscale: 1:5000"))
        .hasMessageContaining("starts a comment");
  }
}
