package org.chartwright.output.pdf;

import static java.lang.Math.abs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.chartwright.drawing.Fill;
import org.chartwright.drawing.Glyph;
import org.chartwright.drawing.Layer;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Paint;
import org.chartwright.drawing.PathSink;
import org.chartwright.drawing.Pen;
import org.chartwright.drawing.Stroke;
import org.chartwright.drawing.Text;
import org.chartwright.io.Decimals;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.jspecify.annotations.Nullable;

/**
 * A page's operators, in millimetres to three decimals. They are written here because PDFBox's
 * content stream takes several times as long over a chart's hundreds of thousands of numbers.
 */
final class PdfContent implements PathSink {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private final StringBuilder out = new StringBuilder(1 << 20);
  private final PdfFonts fonts;
  private @Nullable Paint fill;
  private @Nullable Pen pen;

  PdfContent(PdfFonts fonts, Box page) {
    this.fonts = fonts;
    double scale = PdfWriter.POINTS_PER_MM;
    numbers(9, scale, 0, 0, scale, -page.minX() * scale, -page.minY() * scale).append("cm\n");
    numbers(1, Pen.MITRE_LIMIT).append("M\n");
  }

  byte[] bytes() {
    return out.toString().getBytes(StandardCharsets.US_ASCII);
  }

  void draw(Layer layer) throws IOException {
    for (Mark mark : layer.marks()) {
      if (mark instanceof Fill area) {
        use(area.paint());
        area.path().sendTo(this);
        out.append("f*\n");
      } else if (mark instanceof Stroke line) {
        use(line.pen());
        line.path().sendTo(this);
        out.append("S\n");
      } else if (mark instanceof Text text) {
        draw(text);
      }
    }
  }

  private void use(Paint paint) {
    if (!paint.equals(fill)) {
      fill = paint;
      colour(paint).append("rg\n");
    }
  }

  private void use(Pen next) {
    if (!next.equals(pen)) {
      pen = next;
      colour(next.paint()).append("RG ");
      numbers(3, next.width()).append(next.round() ? "w 1 J 1 j [" : "w 0 J 0 j [");
      next.dash().forEach(length -> numbers(3, length));
      out.append("] 0 d\n");
    }
  }

  private StringBuilder colour(Paint paint) {
    int rgb = paint.rgb();
    return numbers(4, (rgb >> 16) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0);
  }

  private void draw(Text text) throws IOException {
    List<Glyph> glyphs = text.glyphs();
    use(text.lettering().paint());
    // Readers would take spaced or curved letters for separate words.
    boolean spelledOut = text.lettering().tracking() != 0 || text.footprint(0).size() > 1;
    if (spelledOut) {
      out.append("/Span <</ActualText <")
          .append(HEX.formatHex(text.content().getBytes(StandardCharsets.UTF_16)))
          .append(">>> BDC\n");
    }
    out.append("BT\n");
    int start = 0;
    for (int i = 1; i <= glyphs.size(); i++) {
      if (i == glyphs.size() || !continues(glyphs.get(start), glyphs.get(i))) {
        run(glyphs.subList(start, i), text.lettering().size());
        start = i;
      }
    }
    out.append(spelledOut ? "ET\nEMC\n" : "ET\n");
  }

  private static boolean continues(Glyph first, Glyph next) {
    return first.face().equals(next.face())
        && first.angle() == next.angle()
        && abs(next.origin().minus(first.origin()).rotated(-first.angle()).y()) < 1e-4;
  }

  /** Glyphs of one font on one baseline. */
  private void run(List<Glyph> glyphs, double size) throws IOException {
    Glyph first = glyphs.get(0);
    Point along = Point.polar(1, first.angle());
    out.append('/').append(fonts.use(first).name()).append(' ');
    numbers(4, size).append("Tf ");
    numbers(6, along.x(), along.y(), -along.y(), along.x());
    numbers(3, first.origin().x(), first.origin().y()).append("Tm [<");
    double thousandths = 0;
    for (Glyph glyph : glyphs) {
      long back =
          Math.round(thousandths - 1000 * glyph.origin().minus(first.origin()).dot(along) / size);
      if (back != 0) {
        out.append('>').append(back).append('<');
      }
      fonts.use(glyph);
      out.append(HEX.toHexDigits((short) glyph.metrics().id()));
      thousandths += Math.round(1000 * glyph.metrics().advance()) - back;
    }
    out.append(">] TJ\n");
  }

  @Override
  public void moveTo(double x, double y) {
    point(x, y).append("m\n");
  }

  @Override
  public void lineTo(double x, double y) {
    point(x, y).append("l\n");
  }

  @Override
  public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
    numbers(3, x1, y1, x2, y2, x, y).append("c\n");
  }

  @Override
  public void closePath() {
    out.append("h\n");
  }

  private StringBuilder point(double x, double y) {
    Decimals.append(out, x, 3).append(' ');
    return Decimals.append(out, y, 3).append(' ');
  }

  private StringBuilder numbers(int decimals, double... values) {
    for (double value : values) {
      Decimals.append(out, value, decimals).append(' ');
    }
    return out;
  }
}
