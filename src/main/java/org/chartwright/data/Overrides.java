package org.chartwright.data;

import java.nio.charset.Charset;
import java.util.Optional;

/** What the user says of a data file, which counts above what the file says of itself. */
public record Overrides(Optional<SystemCode> crs, Optional<Charset> encoding) {
  public static final Overrides NONE = new Overrides(Optional.empty(), Optional.empty());
}
