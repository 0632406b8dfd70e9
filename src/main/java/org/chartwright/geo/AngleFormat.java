package org.chartwright.geo;

import static java.lang.Math.abs;

import java.util.Locale;
import org.chartwright.io.Decimals;

/**
 * Prints angles as charts do. Rounding carries into the degrees, and 0° and 180° take no letter.
 */
public final class AngleFormat {
  private AngleFormat() {}

  /** Degrees and minutes to so many decimals, such as 17°51.0′. */
  public static String minutes(double degrees, int decimals) {
    long arc = rounded(degrees, decimals);
    return (arc < 0 ? "−" : "") + unsigned(abs(arc), decimals);
  }

  /** The same with a hemisphere, such as 45°02.0′N. */
  public static String minutes(double degrees, int decimals, Axis axis) {
    long arc = Arc.wrap(rounded(degrees, decimals));
    return unsigned(abs(arc), decimals) + letter(arc, axis);
  }

  public static String position(Position position, int decimals) {
    return minutes(position.latitude(), decimals, Axis.LATITUDE)
        + " "
        + minutes(position.longitude(), decimals, Axis.LONGITUDE);
  }

  /** A given position in as few figures as state it, to a thousandth of a minute. */
  public static String brief(Position position) {
    return brief(position.latitude(), Axis.LATITUDE)
        + " "
        + brief(position.longitude(), Axis.LONGITUDE);
  }

  /** The same for one coordinate. */
  public static String brief(double degrees, Axis axis) {
    return figure(rounded(degrees, 3), Arc.MINUTE, axis);
  }

  /** A given angle in as few figures as state it, to a thousandth of a minute. */
  public static String brief(double degrees) {
    long arc = rounded(degrees, 3);
    return (arc < 0 ? "−" : "") + exact(abs(arc), Arc.MINUTE);
  }

  /**
   * The exact figure of a grid line, such as 42°30′N.
   *
   * @param step the interval between lines: tenths of a minute give decimal minutes, anything finer
   *     gives seconds
   */
  public static String figure(long arc, long step, Axis axis) {
    long wrapped = Arc.wrap(arc);
    return exact(abs(wrapped), step) + letter(wrapped, axis);
  }

  private static String exact(long arc, long step) {
    String degrees = arc / Arc.DEGREE + "°";
    long rest = arc % Arc.DEGREE;
    if (rest == 0) {
      return degrees;
    }
    if (rest % Arc.MINUTE == 0 || step % (Arc.MINUTE / 10) == 0) {
      return degrees + twoDigits(Decimals.brief((double) rest / Arc.MINUTE, 3)) + "′";
    }
    return degrees
        + twoDigits(Long.toString(rest / Arc.MINUTE))
        + "′"
        + twoDigits(Decimals.brief((double) (rest % Arc.MINUTE) / Arc.SECOND, 3))
        + "″";
  }

  private static long rounded(double degrees, int decimals) {
    long unit = Math.round(Arc.MINUTE / Math.pow(10, decimals));
    return Math.round(abs(degrees) * Arc.DEGREE / unit) * (degrees < 0 ? -unit : unit);
  }

  private static String unsigned(long arc, int decimals) {
    return arc / Arc.DEGREE
        + "°"
        + twoDigits(Decimals.fixed((double) (arc % Arc.DEGREE) / Arc.MINUTE, decimals))
        + "′";
  }

  private static String twoDigits(String number) {
    return number.length() == 1 || number.charAt(1) == '.' ? "0" + number : number;
  }

  private static String letter(long arc, Axis axis) {
    return arc == 0 || arc == 180 * Arc.DEGREE ? "" : axis.hemisphere(arc < 0);
  }

  /** A course or a bearing in three figures and tenths, such as 062.5°. */
  public static String course(double degrees) {
    long tenths = Math.floorMod(Math.round(10 * degrees), 3600L);
    return String.format(
        Locale.ROOT, "%03d%s°", tenths / 10, tenths % 10 == 0 ? "" : "." + tenths % 10);
  }

  /** A variation to the nearest multiple of some minutes, such as 4°30′W. */
  public static String variation(double degrees, int minutes) {
    long arc = Arc.wrap(Math.round(degrees * 60 / minutes) * minutes * Arc.MINUTE);
    return figure(arc, Arc.MINUTE, Axis.LONGITUDE);
  }

  /** A yearly change to the minute, such as 8′E. */
  public static String change(double degrees) {
    long minutes = Math.round(abs(degrees) * 60);
    return minutes + "′" + (minutes == 0 ? "" : Axis.LONGITUDE.hemisphere(degrees < 0));
  }
}
