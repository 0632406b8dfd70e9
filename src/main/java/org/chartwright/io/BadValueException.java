package org.chartwright.io;

/** Text that is not the value it should be. The reader that catches this adds the place. */
public final class BadValueException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  public BadValueException(String reason) {
    super(reason);
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}
