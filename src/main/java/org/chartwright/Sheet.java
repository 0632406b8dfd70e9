package org.chartwright;

import java.util.List;
import org.chartwright.drawing.Drawing;

/** A compiled chart, ready to be written in any format. It is immutable. */
public final class Sheet {
  private final Drawing drawing;
  private final List<String> warnings;

  Sheet(Drawing drawing, List<String> warnings) {
    this.drawing = drawing;
    this.warnings = List.copyOf(warnings);
  }

  Drawing drawing() {
    return drawing;
  }

  /** What reading and compiling found that did not stop them, such as a name that had no room. */
  public List<String> warnings() {
    return warnings;
  }
}
