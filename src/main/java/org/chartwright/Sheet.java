package org.chartwright;

import java.util.List;
import org.chartwright.drawing.Drawing;
import org.chartwright.drawing.Press;

/** A compiled chart, ready to be written in any format. It is immutable. */
public final class Sheet {
  private final Drawing drawing;
  private final Press press;
  private final List<String> warnings;

  Sheet(Drawing drawing, Press press, List<String> warnings) {
    this.drawing = drawing;
    this.press = press;
    this.warnings = List.copyOf(warnings);
  }

  Press press() {
    return press;
  }

  Drawing drawing() {
    return drawing;
  }

  /** What reading and compiling found that did not stop them, such as a name that had no room. */
  public List<String> warnings() {
    return warnings;
  }
}
