package org.chartwright.output.png;

import static java.lang.Math.sqrt;

import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.batik.transcoder.TranscoderException;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.apache.batik.transcoder.image.PNGTranscoder;
import org.chartwright.drawing.Drawing;
import org.chartwright.io.Decimals;
import org.chartwright.output.svg.SvgWriter;

/** Writes a drawing as PNG, by having Batik paint its SVG. */
public final class PngWriter {
  /** Enough for A0 at 400 dpi. The picture takes four bytes of memory a pixel. */
  private static final double MOST_PIXELS = 260e6;

  private PngWriter() {}

  public static void write(Drawing drawing, double dpi, OutputStream out) throws IOException {
    double width = Math.max(1, Math.rint(drawing.page().width() * dpi / 25.4));
    double height = Math.max(1, Math.rint(drawing.page().height() * dpi / 25.4));
    double most = Math.min(MOST_PIXELS, Runtime.getRuntime().maxMemory() / 6.0);
    if (width * height > most) {
      throw new IOException(
          Decimals.grouped(width)
              + " × "
              + Decimals.grouped(height)
              + " pixels is too many; use "
              + (int) (dpi * sqrt(most / width / height))
              + " dpi or less");
    }
    ByteArrayOutputStream svg = new ByteArrayOutputStream();
    SvgWriter.write(drawing, false, svg);
    PNGTranscoder painter = new PNGTranscoder();
    painter.addTranscodingHint(PNGTranscoder.KEY_WIDTH, (float) width);
    painter.addTranscodingHint(PNGTranscoder.KEY_HEIGHT, (float) height);
    painter.addTranscodingHint(PNGTranscoder.KEY_PIXEL_UNIT_TO_MILLIMETER, (float) (25.4 / dpi));
    painter.addTranscodingHint(PNGTranscoder.KEY_BACKGROUND_COLOR, Color.WHITE);
    // Batik closes the stream that it is given.
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      painter.transcode(
          new TranscoderInput(new ByteArrayInputStream(svg.toByteArray())),
          new TranscoderOutput(png));
    } catch (TranscoderException e) {
      throw new IOException(e);
    }
    png.writeTo(out);
  }
}
