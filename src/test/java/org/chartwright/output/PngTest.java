package org.chartwright.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.chartwright.testing.Jvm;
import org.chartwright.testing.Run;
import org.chartwright.testing.Specs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PngTest {
  /** The mean grey of each square of a lattice. */
  private static double[] squares(BufferedImage picture) {
    double[] sums = new double[40 * 40];
    for (int y = 0; y < picture.getHeight(); y++) {
      for (int x = 0; x < picture.getWidth(); x++) {
        sums[40 * (40 * y / picture.getHeight()) + 40 * x / picture.getWidth()] +=
            (picture.getRGB(x, y) & 255) * 1600.0 / picture.getWidth() / picture.getHeight();
      }
    }
    return sums;
  }

  @Test
  void aPictureOfSeveralStripsIsWhatPdfBoxPaintsOfThePdf(@TempDir Path folder) throws Exception {
    Specs.write(
        folder,
        "a.yaml",
        "title: Biscay\nscale: 1:6 000 000\nframe: {bounds: [43N 10W, 49N 0]}\npage: 8 x 8 in");
    Run run =
        Jvm.run(
            folder,
            List.of("-Xmx128m"),
            "render",
            "a.yaml",
            "-o",
            "a.pdf",
            "-o",
            "a.png",
            "--dpi",
            "600");
    assertThat(run.status()).as(run.err()).isZero();
    BufferedImage ours = ImageIO.read(folder.resolve("a.png").toFile());
    assertThat(ours.getWidth()).isEqualTo(4800);
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("a.pdf").toFile())) {
      assertThat(squares(ours))
          .containsExactly(squares(new PDFRenderer(pdf).renderImageWithDPI(0, 600)), within(3.0));
    }
  }
}
