package org.chartwright;

import java.io.IOException;
import java.io.OutputStream;
import org.chartwright.drawing.Drawing;
import org.chartwright.drawing.Press;
import org.chartwright.output.pdf.PdfJob;
import org.chartwright.output.png.PngWriter;
import org.chartwright.output.print.Tiles;
import org.chartwright.output.svg.SvgWriter;

/** A file format and its settings. */
public final class Format {
  /**
   * Vector PDF with layers and georeferencing; or {@link #PRESS_PDF}, if the spec has a {@code
   * print} block.
   */
  public static final Format PDF =
      new Format(
          (drawing, press, out) ->
              Writers.pdf(
                  press.wanted() ? PdfJob.forPress(drawing, press) : PdfJob.ordinary(drawing),
                  out));

  /** PDF/X-4 that is also PDF/A-2b, unless its page is longer than 5 080 mm. */
  public static final Format PRESS_PDF =
      new Format((drawing, press, out) -> Writers.pdf(PdfJob.forPress(drawing, press), out));

  /** PDF with one black-and-white page an ink. */
  public static final Format SEPARATIONS =
      new Format((drawing, press, out) -> Writers.pdf(PdfJob.separations(drawing, press), out));

  /** SVG with type as outlines, which needs no font. */
  public static final Format SVG =
      new Format((drawing, press, out) -> SvgWriter.write(drawing, false, out));

  /** SVG with type that can be edited. */
  public static final Format SVG_LIVE_TEXT =
      new Format((drawing, press, out) -> SvgWriter.write(drawing, true, out));

  private interface Writer {
    void write(Drawing drawing, Press press, OutputStream out) throws IOException;
  }

  private final Writer writer;

  private Format(Writer writer) {
    this.writer = writer;
  }

  /** PNG at so many dots an inch. */
  public static Format png(double dpi) {
    if (!(dpi > 0) || Double.isInfinite(dpi)) {
      throw new IllegalArgumentException("dpi must be a positive number");
    }
    return new Format((drawing, press, out) -> PngWriter.write(drawing, dpi, out));
  }

  /**
   * PDF at true scale on pages of a size, turned to suit, which overlap. All three are millimetres.
   */
  public static Format tiles(double width, double height, double overlap) {
    if (!(Math.min(width, height) >= Tiles.SMALLEST_PAGE)) {
      throw new IllegalArgumentException(
          "a tile must be 130 mm or more each way, to hold its check rule");
    }
    if (!(overlap >= 4 && overlap <= 50)) {
      throw new IllegalArgumentException("tiles must overlap by 4 to 50 mm");
    }
    return new Format(
        (drawing, press, out) -> Writers.pdf(PdfJob.tiles(drawing, width, height, overlap), out));
  }

  void write(Drawing drawing, Press press, OutputStream out) throws IOException {
    writer.write(drawing, press, out);
  }
}
