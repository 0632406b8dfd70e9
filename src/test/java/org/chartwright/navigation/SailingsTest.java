package org.chartwright.navigation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.chartwright.geo.Ellipsoid;
import org.chartwright.geo.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from GeodSolve and RhumbSolve, and from Tonta's paper. */
class SailingsTest {
  @ParameterizedTest
  @CsvSource({
    "-19, 176, -15, -176, 63.75657107, 61.41266164, 959790.530, 62.53594993, 959857.405",
    "40.45, -73.8, 49.75, -6.45, 54.91077857, 105.59624280, 5217993.919, 78.93155827, 5383560.964",
    "60, 10, 60, 100, 49.10439299, 130.89560701, 4621284.366, 90, 5022000.142",
    "-70, -30, 20, 140, 167.80079063, 4.42241883, 14406762.759, 54.92694843, 17370332.333",
    "45, 0, 45.0000001, 30, 79.27101149, 100.72898798, 2351731.278, 89.99999973, 2365405.051"
  })
  void agreeWithGeographicLib(
      double lat1,
      double lon1,
      double lat2,
      double lon2,
      double first,
      double last,
      double shortest,
      double course,
      double metres) {
    Position from = new Position(lat1, lon1);
    Position to = new Position(lat2, lon2);
    Sailing circle = GreatCircle.between(Ellipsoid.WGS84, from, to);
    assertThat(circle.course(0)).isCloseTo(first, within(1e-7));
    assertThat(circle.course(1)).isCloseTo(last, within(1e-7));
    assertThat(circle.metres()).isCloseTo(shortest, within(0.002));
    Sailing rhumb = new RhumbLine(Ellipsoid.WGS84, from, to);
    assertThat(rhumb.course(0)).isCloseTo(course, within(1e-7));
    assertThat(rhumb.metres()).isCloseTo(metres, within(0.002));
    assertThat(rhumb.at(1).longitude()).isCloseTo(lon2, within(1e-8));
  }

  @Test
  void rhumbLineIsHalvedByDistance() {
    Position half =
        new RhumbLine(Ellipsoid.WGS84, new Position(-70, -30), new Position(20, 140)).at(0.5);
    assertThat(half.latitude()).isCloseTo(-25.11061350, within(1e-7));
    assertThat(half.longitude()).isCloseTo(74.36878931, within(1e-7));
  }

  @Test
  void rhumbLineToAPoleIsTheMeridian() {
    Sailing line = new RhumbLine(Ellipsoid.WGS84, new Position(10, 20), new Position(90, 0));
    assertThat(line.course(0)).isZero();
    assertThat(line.metres()).isCloseTo(8896110.896, within(0.002));
    assertThat(line.at(0.9).longitude()).isCloseTo(20, within(1e-9));
  }

  /** He prints 197.7 where his formula gives 197.5. */
  @ParameterizedTest
  @CsvSource({"60, 0.39, 160.2, 113.3", "70, 0.26, 197.7, 139.6", "80, 0.13, 280.3, 198.2"})
  void reproducesTontasDepartures(
      double latitude, double atHundredMiles, double toOneMile, double toHalfAMile) {
    Tonta tonta = new Tonta(latitude, 90);
    assertThat(tonta.departure(100)).isCloseTo(atHundredMiles, within(0.005));
    assertThat(tonta.departure(toOneMile)).isCloseTo(1, within(0.003));
    assertThat(tonta.departure(toHalfAMile)).isCloseTo(0.5, within(0.001));
  }

  @Test
  void reproducesTontasExcess() {
    assertThat(new Tonta(0, 90).excess(1000)).isCloseTo(3.53, within(0.005));
    assertThat(new Tonta(60, 90).excess(1000)).isCloseTo(0.25, within(0.005));
  }
}
