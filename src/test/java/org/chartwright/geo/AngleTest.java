package org.chartwright.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AngleTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "45°02'N 37°43'W",
        "45° 02′ N, 37° 43′ W",
        "45 02.0N 037 43.0W",
        "N45 02 W37 43",
        "45d02m -37d43m",
        "45.033333N 37.716667W",
        "45,033333N 37,716667W",
        "45.033333 -37.716667",
        "45.033333,-37.716667",
        "45,033333; -37,716667",
        "45,033333 −37,716667",
        "37°43'W 45°02'N",
        "45º02’00”n 37º43’00”w",
        "45d02m00sN 37d43m00sW",
        "45-02.0N 037-43.0W",
        "45:02:00N 37:43:00W",
        "45 02 -37 43",
        "45°02'N37°43'W",
        "4.5033333e+01 -3.7716667e+01",
        "N 45° 02.000' / W 037° 43.000'",
        "45°02' north 37°43' west"
      })
  void readsPositionsAsTyped(String text) {
    Position position = AngleParser.position(text);
    assertThat(position.latitude()).isCloseTo(45 + 2 / 60.0, within(1e-6));
    assertThat(position.longitude()).isCloseTo(-37 - 43 / 60.0, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "-0 30 10 15|-0.5|10.25",
        "10d30m36S 5d0m0E|-10.51|5",
        "10s 20e|-10|20",
        "45,10|45|10",
        "5E 50|50|5"
      })
  void keepsSignsAndHemispheres(String text, double latitude, double longitude) {
    assertThat(AngleParser.position(text).latitude()).isCloseTo(latitude, within(1e-9));
    assertThat(AngleParser.position(text).longitude()).isCloseTo(longitude, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "95 10|beyond 90",
        "45°60'N 3W|60 or more",
        "45N 37S|one of E or W",
        "-45S 3W|minus sign",
        "45.5 30 2|not a position",
        "NaN 4|not a position",
        "45 02N|not a position",
        "45°02'|not a position",
        "10 1e+999|not a position"
      })
  void refusesWithTheCause(String text, String cause) {
    assertThatThrownBy(() -> AngleParser.position(text)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "78°52.5'|78.875",
        "10'|0.1666666667",
        "36\"|0.01",
        "36s|0.01",
        "2,5|2.5",
        "-0°30'|-0.5",
        "6 min|0.1"
      })
  void readsAngles(String text, double degrees) {
    assertThat(AngleParser.angle(text)).isCloseTo(degrees, within(1e-9));
  }

  @Test
  void roundingCarriesIntoTheDegrees() {
    assertThat(AngleFormat.minutes(12.99999, 1)).isEqualTo("13°00.0′");
    assertThat(AngleFormat.minutes(-0.00001, 1, Axis.LATITUDE)).isEqualTo("0°00.0′");
    assertThat(AngleFormat.minutes(179.99999, 1, Axis.LONGITUDE)).isEqualTo("180°00.0′");
  }

  @Property(seed = "6504", tries = 300)
  void figureStatesItsLineExactly(
      @ForAll @DoubleRange(min = -179, max = 179) double degrees, @ForAll boolean tenths) {
    long step = tenths ? 6 * Arc.SECOND : Arc.SECOND / 4;
    long arc = Arc.of(degrees * 1.003) / step * step;
    assertThat(
            Arc.of(
                AngleParser.coordinate(
                    AngleFormat.figure(arc, Notation.of(step), Axis.LONGITUDE), Axis.LONGITUDE)))
        .isEqualTo(arc);
  }
}
