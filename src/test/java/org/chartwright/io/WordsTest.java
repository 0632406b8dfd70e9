package org.chartwright.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
  @ParameterizedTest
  @CsvSource({
    "Θάλασσα Αιγαίου, ΘΑΛΑΣΣΑ ΑΙΓΑΙΟΥ",
    "Ευβοϊκός, ΕΥΒΟΪΚΟΣ",
    "Μάιος, ΜΑΪΟΣ",
    "Île de Ré, ÎLE DE RÉ",
    "Ré Ήλιος, RÉ ΗΛΙΟΣ"
  })
  void onlyGreekLosesItsAccentsInCapitals(String text, String capitals) {
    assertThat(Words.composed(Words.capitals(text))).isEqualTo(capitals);
  }
}
