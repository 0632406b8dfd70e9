package org.chartwright.drawing;

import java.util.List;
import java.util.stream.Stream;
import org.chartwright.plane.Box;

/**
 * A finished sheet. Its coordinates are millimetres with y up.
 *
 * @param page the paper's edge, in the same coordinates
 * @param viewports where each map lies, the main one first
 * @param layers from the bottom up
 */
public record Drawing(About about, Box page, List<Viewport> viewports, List<Layer> layers) {
  /** A document's metadata. Subject and author may be empty. */
  public record About(String title, String subject, String author) {}

  public Drawing {
    viewports = List.copyOf(viewports);
    layers = List.copyOf(layers);
  }

  public List<Box> frames() {
    return viewports.stream().map(Viewport::frame).toList();
  }

  public Stream<Mark> marks() {
    return layers.stream().flatMap(layer -> layer.marks().stream());
  }

  public Stream<Text> texts() {
    return marks().filter(Text.class::isInstance).map(Text.class::cast);
  }
}
