package org.chartwright.geo;

/** One of the two coordinates of a position. */
public enum Axis {
  LATITUDE("N", "S"),
  LONGITUDE("E", "W");

  private final String positive;
  private final String negative;

  Axis(String positive, String negative) {
    this.positive = positive;
    this.negative = negative;
  }

  public Axis other() {
    return this == LATITUDE ? LONGITUDE : LATITUDE;
  }

  public double of(Position position) {
    return this == LATITUDE ? position.latitude() : position.longitude();
  }

  /** The position with a value on this axis and another on the other. */
  public Position position(double value, double other) {
    return this == LATITUDE ? new Position(value, other) : new Position(other, value);
  }

  String hemisphere(boolean isNegative) {
    return isNegative ? negative : positive;
  }
}
