package org.chartwright.drawing;

import java.util.List;
import java.util.stream.Stream;
import org.chartwright.plane.Box;

/**
 * A finished sheet. Its coordinates are millimetres with y up.
 *
 * @param page the paper's edge, in the same coordinates
 * @param frames where each map lies, the main one first
 * @param layers from the bottom up
 */
public record Drawing(String title, Box page, List<Box> frames, List<Layer> layers) {
  public Drawing {
    frames = List.copyOf(frames);
    layers = List.copyOf(layers);
  }

  public Stream<Text> texts() {
    return layers.stream()
        .flatMap(layer -> layer.marks().stream())
        .filter(Text.class::isInstance)
        .map(Text.class::cast);
  }
}
