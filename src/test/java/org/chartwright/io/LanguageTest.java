package org.chartwright.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chartwright.ChartException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTest {
  private static final Language FRENCH = LanguageFile.builtIn("fr");

  @TempDir Path folder;

  @Test
  void takesTheLongestPhraseAndLeavesQuotedNames() {
    assertThat(FRENCH.say("Scale 1:50 000 at the equator"))
        .isEqualTo("Échelle 1:50 000 à l’équateur");
    assertThat(FRENCH.say("Insert depth 4.2 m … 38°58.12′N 76°28.40′W"))
        .isEqualTo("Porter sonde 4,2 m … 38°58,12′N 76°28,40′O");
    assertThat(FRENCH.say("Delete buoy “Spring 1.5”")).isEqualTo("Rayer bouée “Spring 1.5”");
    assertThat(FRENCH.say("Fl(3)WRG.2.5s15M")).isEqualTo("Fl(3)WRG.2,5s15M");
    assertThat(LanguageFile.builtIn("de").figures("4°30′E")).isEqualTo("4°30′O");
  }

  @Test
  void leavesTextThatIsNotAllKnown() {
    assertThat(FRENCH.sayIfKnown("Depths under 2.5 m")).isEqualTo("Profondeurs de moins de 2,5 m");
    assertThat(FRENCH.sayIfKnown("Depth of the lagoon, v1.2"))
        .isEqualTo("Depth of the lagoon, v1.2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fr", "de", "es"})
  void everyLanguageHasEveryPhrase(String code) {
    assertThat(LanguageFile.builtIn(code).phrases().keySet())
        .isEqualTo(LanguageFile.resource("en").phrases().keySet());
  }

  @Test
  void readsAFileAsPeopleSaveIt() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("it.txt"),
            "\uFEFFdecimal sign=,\r\n"
                + "Scale = Scala\r\n"
                + "Depths in feet = Piedi\r\n"
                + "Scales = Scale\r\n"
                + "[Names]\r\n"
                + "Rome = Roma\r\n",
            StandardCharsets.UTF_16LE);
    List<String> warnings = new ArrayList<>();
    Language own = LanguageFile.read(file, warnings::add);
    assertThat(own.say("Scale 1.5")).isEqualTo("Scala 1,5");
    assertThat(own.name("Rome")).isEqualTo("Roma");
    assertThat(warnings).singleElement().asString().contains("'Scales'", "did you mean 'Scale'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Scale Scala", "Scale =", "compass letters = N S", "at = b"})
  void refusesALineByItsNumber(String line) throws IOException {
    Path file = Files.writeString(folder.resolve("it.txt"), "at = a\n" + line);
    assertThatThrownBy(() -> LanguageFile.read(file, warning -> {}))
        .isInstanceOf(ChartException.class)
        .hasMessageContaining("it.txt:2");
  }
}
