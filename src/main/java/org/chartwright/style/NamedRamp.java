package org.chartwright.style;

import java.util.List;
import java.util.stream.IntStream;
import org.chartwright.drawing.Ink;

/**
 * The built-in ramps. Lightness changes one way along each, or each way from the middle of the
 * diverging one, so that they read in grey and to the colour-blind.
 */
public enum NamedRamp {
  /** After Nathaniel Smith and Stéfan van der Walt. */
  VIRIDIS,
  /** Blue below its middle and orange above, which is zero if the levels pass it. */
  DIVERGING,
  /** Darker with depth, whichever sign that has. */
  BATHYMETRIC,
  /** Lighter with height, and bathymetric below zero. */
  HYPSOMETRIC,
  GREYS;

  /** Of what a bathymetric ramp finds above zero. */
  private static final int LAND = 0xE6D9B0;

  /** Evenly spaced along it, as 0xRRGGBB. */
  private int[] stops() {
    return switch (this) {
      case VIRIDIS ->
          new int[] {
            0x440154, 0x48186A, 0x472D7B, 0x424086, 0x3B528B, 0x33638D, 0x2C728E, 0x26828E,
            0x21918C, 0x1FA088, 0x28AE80, 0x3FBC73, 0x5EC962, 0x84D44B, 0xADDC30, 0xD8E219, 0xFDE725
          };
      case DIVERGING ->
          new int[] {
            0x10285C, 0x245C9E, 0x5896C8, 0xA9CCE4, 0xF7F5F0, 0xFBDBB4, 0xF5B175, 0xE38343, 0xC4521F
          };
      case BATHYMETRIC -> new int[] {0x14305E, 0x245C96, 0x4A8FC2, 0x8FC3E0, 0xE0F1F7};
      case HYPSOMETRIC -> new int[] {0x4C7F52, 0x82985A, 0xB9AC6C, 0xDFC89A, 0xFAF3E8};
      case GREYS -> new int[] {0xF2F2F2, 0x383838};
    };
  }

  /** At a part of the way along it. */
  int at(double part) {
    int[] stops = stops();
    double place = part * (stops.length - 1);
    int from = Math.min(stops.length - 2, (int) place);
    return Ink.mix(stops[from], stops[from + 1], place - from);
  }

  /**
   * One colour for each interval between some rising edges, of which the first and last may be
   * infinite.
   */
  List<Integer> colours(List<Double> edges) {
    int count = edges.size() - 1;
    int below = (int) edges.stream().skip(1).filter(edge -> edge <= 0).count();
    int above = (int) edges.stream().limit(count).filter(edge -> edge >= 0).count();
    return IntStream.range(0, count).mapToObj(i -> colour(i, count, below, above)).toList();
  }

  /** Of the intervals, some lie wholly below zero and some wholly above. */
  private int colour(int index, int count, int below, int above) {
    if (this == DIVERGING && below < count && above < count) {
      double middle = (below + count - above - 1) / 2.0;
      return at(0.5 + (index - middle) / (2 * Math.max(0.5, Math.max(middle, count - 1 - middle))));
    }
    if (this == BATHYMETRIC && below <= count / 10 && above > 2 * below) {
      return index < below ? LAND : at(1 - part(index - below, count - below));
    }
    if (this == BATHYMETRIC) {
      return index < count - above ? at(part(index, count - above)) : LAND;
    }
    if (this == HYPSOMETRIC) {
      return index < below
          ? BATHYMETRIC.at(part(index, below))
          : at(part(index - below, count - below));
    }
    return at(part(index, count));
  }

  private static double part(int index, int count) {
    return count == 1 ? 0.5 : index / (count - 1.0);
  }
}
