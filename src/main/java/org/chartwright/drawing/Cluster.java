package org.chartwright.drawing;

import java.util.List;

/**
 * Glyphs that move as one, such as a letter with its marks or a conjunct.
 *
 * @param glyphs with origins in ems from the cluster's own
 * @param start where it begins along the line
 * @param base the character that the others belong to
 */
record Cluster(List<Glyph> glyphs, double start, double advance, int base) {
  double end() {
    return start + advance;
  }

  /** From ems along a run to millimetres along a line. */
  Cluster inLine(double runStart, double size) {
    return new Cluster(glyphs, runStart + start * size, advance * size, base);
  }
}
