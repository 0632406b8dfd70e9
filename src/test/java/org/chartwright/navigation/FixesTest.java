package org.chartwright.navigation;

import static java.lang.Math.abs;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.chartwright.geo.Ellipsoid;
import org.chartwright.geo.Position;
import org.junit.jupiter.api.Test;

class FixesTest {
  private static final Geodesy WGS84 = new Geodesy(Ellipsoid.WGS84);

  private static Bearing bearing(double lat, double lon, double degrees, Bearing.Taken taken) {
    return new Bearing("", new Position(lat, lon), degrees, taken, OptionalDouble.empty());
  }

  private static Fix fix(Bearing... bearings) {
    return Fixes.of(Ellipsoid.WGS84, List.of(bearings), Optional.empty(), 1);
  }

  /** The azimuths between 48°N 25°W and the stations are GeodSolve's. */
  @Test
  void mixesBothKinds() {
    Fix fix =
        fix(
            bearing(55, -7, 51.22266591009, Bearing.Taken.SHIP),
            bearing(43, -9, 299.54384432494, Bearing.Taken.STATION),
            bearing(38.5, -28, 194.04639903586, Bearing.Taken.SHIP));
    assertThat(WGS84.metres(fix.position(), new Position(48, -25))).isLessThan(0.01);
    assertThat(fix.residuals())
        .hasSize(3)
        .allSatisfy(residual -> assertThat(residual).isCloseTo(0, within(1e-6)));
    assertThat(fix.warnings()).isEmpty();
  }

  @Property(tries = 40, seed = "5")
  void findsTheShipAtAnyRange(
      @ForAll @DoubleRange(min = -80, max = 80) double latitude,
      @ForAll @DoubleRange(min = -180, max = 180) double longitude,
      @ForAll @DoubleRange(min = 2, max = 5.9) double logRange,
      @ForAll boolean first,
      @ForAll boolean second) {
    Position ship = new Position(latitude, longitude);
    List<Bearing> bearings = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      Position station = WGS84.travel(ship, longitude + 75 * i, Math.pow(10, logRange));
      bearings.add(
          (i == 0 ? first : second)
              ? bearing(
                  station.latitude(),
                  station.longitude(),
                  WGS84.azimuth(ship, station),
                  Bearing.Taken.SHIP)
              : bearing(
                  station.latitude(),
                  station.longitude(),
                  WGS84.azimuth(station, ship),
                  Bearing.Taken.STATION));
    }
    assertThat(
            WGS84.metres(Fixes.of(Ellipsoid.WGS84, bearings, Optional.empty(), 1).position(), ship))
        .isLessThan(0.01);
  }

  @Property(tries = 300, seed = "5")
  void stationHasItsBearingFromEveryPointOfTheCurve(
      @ForAll @DoubleRange(min = -85, max = 85) double latitude,
      @ForAll @DoubleRange(min = 0, max = 359) double degrees,
      @ForAll @DoubleRange(min = 0.05, max = 0.95) double fraction) {
    Bearing bearing = bearing(latitude, 170, degrees, Bearing.Taken.SHIP);
    assertThat(bearing.positionLines(Ellipsoid.WGS84))
        .hasSize(2)
        .allSatisfy(
            line -> {
              Position ship = line.apply(fraction);
              // Within a degree of the antipode, the shortest geodesic is another one.
              assertThat(
                      WGS84.metres(ship, bearing.station()) > 19.8e6
                          || abs(bearing.residual(WGS84, ship)) < 1e-6)
                  .as("%s", ship)
                  .isTrue();
            });
  }

  /** At right angles, each semi-axis is 2.4477 times the range times the standard error. */
  @Test
  void ellipseFollowsTheRanges() {
    Fix fix =
        fix(
            bearing(0, -0.2, 90, Bearing.Taken.STATION),
            bearing(-0.1, 0, 0, Bearing.Taken.STATION));
    assertThat(fix.ellipse().major()).isCloseTo(2.4477 * 22264 * Math.PI / 180, within(1.0));
    assertThat(fix.ellipse().minor()).isCloseTo(2.4477 * 11057 * Math.PI / 180, within(1.0));
    assertThat(sin(toRadians(fix.ellipse().azimuth()))).isCloseTo(0, within(1e-4));
    assertThat(fix.cut()).isCloseTo(90, within(0.01));
  }

  @Test
  void sharesOutACockedHat() {
    Fix fix =
        fix(
            bearing(0.1, 0, 181, Bearing.Taken.STATION),
            bearing(-0.05, 0.08602, 301, Bearing.Taken.STATION),
            bearing(-0.05, -0.08602, 61, Bearing.Taken.STATION));
    assertThat(WGS84.metres(fix.position(), new Position(0, 0))).isLessThan(5);
    assertThat(fix.residuals())
        .allSatisfy(residual -> assertThat(residual).isCloseTo(1, within(0.01)));
  }

  @Test
  void warnsOfAPoorCut() {
    assertThat(
            fix(
                    bearing(50, -5, 270, Bearing.Taken.STATION),
                    bearing(50.2, -5, 262, Bearing.Taken.STATION))
                .warnings())
        .singleElement()
        .asString()
        .contains("poor cut");
  }

  /** The curve of equal bearing bows toward the equator, so one great circle can cross it twice. */
  @Test
  void warnsOfTwoSolutionsAndTakesTheNearer() {
    Bearing ship = bearing(60, 0, 90, Bearing.Taken.SHIP);
    Position a = ship.positionLines(Ellipsoid.WGS84).get(0).apply(0.1);
    Position b = ship.positionLines(Ellipsoid.WGS84).get(0).apply(0.3);
    Position station = WGS84.travel(a, WGS84.azimuth(a, b), -300_000);
    Bearing shore =
        bearing(
            station.latitude(),
            station.longitude(),
            WGS84.azimuth(station, a),
            Bearing.Taken.STATION);
    assertThat(fix(ship, shore).warnings()).anyMatch(warning -> warning.contains("two solutions"));
    assertThat(WGS84.metres(fix(ship, shore).position(), a)).isLessThan(1);
    assertThat(
            WGS84.metres(
                Fixes.of(
                        Ellipsoid.WGS84,
                        List.of(ship, shore),
                        Optional.of(WGS84.travel(b, 0, 90_000)),
                        1)
                    .position(),
                b))
        .isLessThan(1);
  }

  @Test
  void refusesBearingsThatNeverCross() {
    assertThatThrownBy(
            () ->
                fix(
                    bearing(0, 0, 30, Bearing.Taken.STATION),
                    bearing(0, 5, 170, Bearing.Taken.STATION)))
        .hasMessageContaining("do not cross");
  }
}
