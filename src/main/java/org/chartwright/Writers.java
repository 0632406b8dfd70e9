package org.chartwright;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.Optional;
import org.chartwright.drawing.Drawing;
import org.chartwright.output.Stamp;
import org.chartwright.output.pdf.PdfWriter;
import org.chartwright.output.png.PngWriter;
import org.chartwright.output.svg.SvgWriter;
import org.jspecify.annotations.Nullable;

/** Picks the writer for a format. Batik's classes are loaded only for a PNG. */
@Internal
public final class Writers {
  private Writers() {}

  /** As {@link Chartwright#write}. */
  public static void write(Drawing drawing, Format format, OutputStream out) throws IOException {
    switch (format.kind()) {
      case PDF ->
          PdfWriter.write(
              drawing,
              new Stamp(
                  "Chartwright " + Chartwright.version(), date(System.getenv("SOURCE_DATE_EPOCH"))),
              out);
      case SVG -> SvgWriter.write(drawing, out);
      case PNG -> PngWriter.write(drawing, format.dpi(), out);
    }
  }

  static Optional<Instant> date(@Nullable String epoch) {
    if (epoch == null || epoch.isBlank()) {
      return Optional.empty();
    }
    if (!epoch.strip().matches("\\d{1,11}")) {
      throw new ChartException(
          "SOURCE_DATE_EPOCH: '"
              + epoch
              + "' is not a date; give whole seconds since 1970, or unset it");
    }
    return Optional.of(Instant.ofEpochSecond(Long.parseLong(epoch.strip())));
  }
}
