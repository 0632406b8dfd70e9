package org.chartwright.drawing;

/** A named ink and how it looks on a screen, as 0xRRGGBB. */
public record Ink(String name, int rgb) {
  public static final Ink PAPER = new Ink("paper", 0xFFFFFF);
}
