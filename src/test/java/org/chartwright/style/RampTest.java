package org.chartwright.style;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RampTest {
  /** CIE lightness. */
  private static double lightness(int rgb) {
    double[] linear =
        IntStream.of(16, 8, 0)
            .mapToDouble(shift -> (rgb >> shift & 255) / 255.0)
            .map(part -> part < 0.04045 ? part / 12.92 : Math.pow((part + 0.055) / 1.055, 2.4))
            .toArray();
    return 116 * Math.cbrt(0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]) - 16;
  }

  @ParameterizedTest
  @EnumSource(NamedRamp.class)
  void readsInGrey(NamedRamp ramp) {
    for (int step = 0; step < 10; step++) {
      double rise = lightness(ramp.at((step + 1) / 10.0)) - lightness(ramp.at(step / 10.0));
      boolean darkens = ramp == NamedRamp.GREYS || (ramp == NamedRamp.DIVERGING && step >= 5);
      assertThat(darkens ? -rise : rise).as("step %d", step).isGreaterThan(3.5);
    }
  }

  private static ColourScale scale(NamedRamp named, Levels levels, double... sample) {
    return new Ramp("", named, false, List.of(), levels, "").scale(sample, "");
  }

  @Test
  void choosesRoundLevelsAndKeepsZeroInTheMiddle() {
    assertThat(scale(NamedRamp.VIRIDIS, Levels.AUTOMATIC, 0.13, 0.69).levels())
        .startsWith(0.1, 0.15, 0.2)
        .endsWith(0.7);
    assertThat(scale(NamedRamp.DIVERGING, Levels.AUTOMATIC, -1.2, 2.9).levels())
        .startsWith(-3.0)
        .endsWith(3.0);
    ColourScale uneven =
        scale(NamedRamp.DIVERGING, new Levels(List.of(-1.0, 1.0, 3.0, 5.0), 0), 0, 4);
    assertThat(uneven.paints().get(uneven.indexOf(0)).rgb()).isEqualTo(NamedRamp.DIVERGING.at(0.5));
  }

  @Test
  void darkensWithDepthOfEitherSign() {
    for (double sign : new double[] {1, -1}) {
      ColourScale scale =
          scale(
              NamedRamp.BATHYMETRIC,
              Levels.AUTOMATIC,
              DoubleStream.of(3 * sign, 95 * sign).sorted().toArray());
      assertThat(lightness(scale.paints().get(scale.indexOf(90 * sign)).rgb()))
          .isLessThan(lightness(scale.paints().get(scale.indexOf(5 * sign)).rgb()) - 40);
    }
  }
}
