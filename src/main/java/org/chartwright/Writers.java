package org.chartwright;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.Optional;
import org.chartwright.drawing.Drawing;
import org.chartwright.drawing.Press;
import org.chartwright.output.Stamp;
import org.chartwright.output.pdf.PdfJob;
import org.chartwright.output.pdf.PdfWriter;
import org.jspecify.annotations.Nullable;

/** Lets the command line write a drawing with press settings of its own. */
@Internal
public final class Writers {
  private Writers() {}

  /** As {@link Chartwright#write}. */
  public static void write(Drawing drawing, Press press, Format format, OutputStream out)
      throws IOException {
    format.write(drawing, press, out);
  }

  /** With this program's stamp. */
  public static void pdf(PdfJob job, OutputStream out) throws IOException {
    PdfWriter.write(
        job,
        new Stamp("Chartwright " + Chartwright.version(), date(System.getenv("SOURCE_DATE_EPOCH"))),
        out);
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
