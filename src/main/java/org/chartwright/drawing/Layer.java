package org.chartwright.drawing;

import java.util.List;

/** Marks that belong together, in painting order. */
public record Layer(String name, List<Mark> marks) {
  public Layer {
    marks = List.copyOf(marks);
  }
}
