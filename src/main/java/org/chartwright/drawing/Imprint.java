package org.chartwright.drawing;

import java.util.List;

/** A mark in one paint. */
public sealed interface Imprint extends Mark permits Fill, Stroke, Text {
  Paint paint();

  Imprint painted(Paint other);

  @Override
  default List<Imprint> parts() {
    return List.of(this);
  }
}
