package org.chartwright.drawing;

import java.util.Optional;

/**
 * How a sheet goes to a press.
 *
 * @param wanted whether every PDF of it is a press file
 * @param profile empty for the bundled one
 * @param bleed in millimetres
 * @param marks whether to add crop and registration marks, the ink bar and the slug line
 */
public record Press(
    boolean wanted,
    Inks inks,
    Optional<PressProfile> profile,
    double bleed,
    boolean marks,
    boolean georeferenced) {
  public static final Press DEFAULT = new Press(false, Inks.SPOT, Optional.empty(), 3, true, false);

  /** What the plates are. */
  public enum Inks {
    SPOT,
    PROCESS
  }
}
