package org.chartwright.geo;

/** Angles as whole thousandths of a second, so that grid values divide and compare exactly. */
public final class Arc {
  public static final long SECOND = 1000;
  public static final long MINUTE = 60 * SECOND;
  public static final long DEGREE = 60 * MINUTE;

  private Arc() {}

  public static long of(double degrees) {
    return Math.round(degrees * DEGREE);
  }

  public static double degrees(long arc) {
    return (double) arc / DEGREE;
  }

  /** The same meridian, above −180° and up to 180°. */
  public static long wrap(long arc) {
    return 180 * DEGREE - Math.floorMod(180 * DEGREE - arc, 360 * DEGREE);
  }
}
