package org.chartwright;

import java.util.List;

/**
 * Bad input, or a file that cannot be read or written. Each fault names its file, its place and the
 * cure.
 */
public final class ChartException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String[] faults;

  /** One exception for several faults. */
  public ChartException(List<String> faults) {
    super(String.join("\n", faults));
    this.faults = faults.toArray(String[]::new);
  }

  /** A single fault. */
  public ChartException(String fault) {
    this(List.of(fault));
  }

  /** A single fault and what raised it. */
  public ChartException(String fault, Throwable cause) {
    this(fault);
    initCause(cause);
  }

  /** The faults, one line each, in the order of the input. */
  public List<String> faults() {
    return List.of(faults);
  }
}
