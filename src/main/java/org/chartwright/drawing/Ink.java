package org.chartwright.drawing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A named ink.
 *
 * @param rgb how it looks on a screen, as 0xRRGGBB
 * @param cmyk its process values, each from 0 to 1
 * @param spot its plate's name as a spot colour; empty if it is always made of process inks
 * @param overprints whether it leaves the other plates beneath it as they are
 */
public record Ink(String name, int rgb, List<Double> cmyk, String spot, boolean overprints) {
  public static final Ink PAPER = of("paper", 0xFFFFFF);

  /** Marks every plate. */
  public static final Ink REGISTRATION =
      new Ink("registration", 0, List.of(1.0, 1.0, 1.0, 1.0), "All", false);

  /** The names of the process plates, in the order of {@link #cmyk}. */
  public static final List<String> PROCESS = List.of("Cyan", "Magenta", "Yellow", "Black");

  /**
   * A screen colour, with process values by the plain formula, which puts every grey on the black
   * plate alone.
   */
  public static Ink of(String name, int rgb) {
    double lightest = Math.max(rgb >> 16, Math.max((rgb >> 8) & 255, rgb & 255));
    List<Double> cmyk =
        Stream.concat(
                Stream.of(16, 8, 0)
                    .map(shift -> lightest == 0 ? 0 : 1 - ((rgb >> shift) & 255) / lightest),
                Stream.of(1 - lightest / 255))
            .toList();
    return new Ink(name, rgb, cmyk, "", rgb == 0);
  }

  /** Whether it has a plate of its own. */
  public boolean isSpot(Press.Inks inks) {
    return !spot.isEmpty() && (inks == Press.Inks.SPOT || equals(REGISTRATION));
  }

  /** How much of each plate it takes when solid. Plates that it does not touch are left out. */
  public Map<String, Double> plates(Press.Inks inks) {
    Map<String, Double> plates = new LinkedHashMap<>();
    if (isSpot(inks)) {
      plates.put(spot, 1.0);
    } else {
      IntStream.range(0, 4)
          .filter(i -> cmyk.get(i) > 0)
          .forEach(i -> plates.put(PROCESS.get(i), cmyk.get(i)));
    }
    return plates;
  }

  /** A part of the way from one screen colour to another. */
  public static int mix(int from, int to, double part) {
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      rgb |=
          (int) Math.round((from >> shift & 255) * (1 - part) + (to >> shift & 255) * part)
              << shift;
    }
    return rgb;
  }

  /** Of a screen colour, from 0 to 1. */
  public static double lightness(int rgb) {
    return (0.3 * (rgb >> 16) + 0.59 * (rgb >> 8 & 255) + 0.11 * (rgb & 255)) / 255;
  }
}
