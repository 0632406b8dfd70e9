package org.chartwright.output.print;

import java.util.List;
import java.util.Optional;
import org.chartwright.drawing.Drawing;
import org.chartwright.drawing.Layer;
import org.chartwright.drawing.Mark;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;

/**
 * One page of a file, in millimetres.
 *
 * @param trim the finished sheet, on a page that is cut to size
 * @param layers what a viewer may switch
 * @param excerpt a view of the whole drawing, which the file stores once
 * @param furniture what is drawn last, and always shows
 */
public record PrintedPage(
    Box media,
    Optional<Trim> trim,
    List<Layer> layers,
    Optional<Excerpt> excerpt,
    List<Mark> furniture) {
  /** The trim box, and how far the bleed box lies outside it. */
  public record Trim(Box box, double bleed) {}

  /** The drawing scaled, then moved, and cut to a box on the page. */
  public record Excerpt(double scale, Point shift, Box clip) {}

  public static PrintedPage of(Drawing drawing) {
    return new PrintedPage(
        drawing.page(), Optional.empty(), drawing.layers(), Optional.empty(), List.of());
  }
}
