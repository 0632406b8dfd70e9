package org.chartwright.geo;

/** How the parts of a minute are written. */
public enum Notation {
  DECIMAL_MINUTES,
  SECONDS;

  /**
   * What suits an interval between figures, given as an {@link Arc}: 30″ is 0.5′, but 15″ is not
   * 0.25′.
   */
  public static Notation of(long step) {
    boolean tenths = step % (Arc.MINUTE / 10) == 0;
    boolean thousandths = step % (Arc.MINUTE / 1000) == 0 && step % Arc.SECOND != 0;
    return tenths || thousandths ? DECIMAL_MINUTES : SECONDS;
  }
}
