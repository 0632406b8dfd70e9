package org.chartwright.output.svg;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.chartwright.drawing.Drawing;
import org.chartwright.drawing.Fill;
import org.chartwright.drawing.Glyph;
import org.chartwright.drawing.Imprint;
import org.chartwright.drawing.Layer;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.PathSink;
import org.chartwright.drawing.Stroke;
import org.chartwright.drawing.Text;
import org.chartwright.drawing.Typeface;
import org.chartwright.drawing.VectorPath;
import org.chartwright.io.Decimals;
import org.chartwright.io.Words;
import org.chartwright.output.Strokes;
import org.chartwright.output.Xml;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.svg.SVGHints;
import org.jfree.svg.SVGUnits;
import org.jfree.svg.ViewBox;

/**
 * Writes a drawing as SVG whose user unit is the millimetre, with one group a layer.
 *
 * <p>Unless it is live, type is written as outlines, each shape stored once, so the picture needs
 * no font. Each line of type keeps its words in an {@code aria-label}.
 */
public final class SvgWriter {
  /** Glyph shapes are stored at this many units to the em. */
  private static final double EM = 2048;

  private static final int BLOCK = 1 << 16;

  private record Shape(Typeface face, int codePoint) {}

  private final StringBuilder body = new StringBuilder(2 * BLOCK);
  private final Map<Shape, String> shapes = new LinkedHashMap<>();
  private final Set<String> ids = new HashSet<>(Set.of("paper"));
  private final SVGGraphics2D svg;
  private final OutputStream out;
  private final Box page;

  private final boolean liveText;

  private SvgWriter(Box page, boolean liveText, OutputStream out) {
    this.out = out;
    this.liveText = liveText;
    this.page = page;
    svg = new SVGGraphics2D(page.width(), page.height(), SVGUnits.MM, body);
    svg.setGeomDoubleConverter(value -> Decimals.brief(value, 3));
  }

  public static void write(Drawing drawing, boolean liveText, OutputStream out) throws IOException {
    new SvgWriter(drawing.page(), liveText, out).write(drawing);
  }

  private void write(Drawing drawing) throws IOException {
    // JFreeSVG would hold the whole document, so its root is asked for while still empty.
    String root =
        svg.getSVGElement(null, true, new ViewBox(0, 0, page.width(), page.height()), null, null);
    body.append(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + "<svg xmlns:inkscape='http://www.inkscape.org/namespaces/inkscape'")
        .append(root, "<svg".length(), root.lastIndexOf("</svg>"));
    body.append("\n<title>")
        .append(Xml.escape(drawing.about().title()))
        .append("</title>\n<defs>\n");
    drawing
        .texts()
        .filter(text -> !liveText)
        .flatMap(text -> text.glyphs().stream())
        .forEach(this::define);
    body.append("</defs>\n");
    svg.setRenderingHint(SVGHints.KEY_ELEMENT_ID, "paper");
    svg.setColor(Color.WHITE);
    svg.fill(new Rectangle2D.Double(0, 0, page.width(), page.height()));
    for (Layer layer : drawing.layers()) {
      body.append('\n');
      svg.setRenderingHint(
          SVGHints.KEY_BEGIN_GROUP,
          new TreeMap<>(
              Map.of(
                  "id",
                  id(layer.name()),
                  "inkscape:groupmode",
                  "layer",
                  "inkscape:label",
                  layer.name().replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}]", " "))));
      for (Mark mark : layer.marks()) {
        mark.parts().forEach(this::draw);
        if (body.length() >= BLOCK) {
          flush();
        }
      }
      svg.setRenderingHint(SVGHints.KEY_END_GROUP, true);
    }
    body.append("</svg>\n");
    flush();
  }

  private void flush() throws IOException {
    out.write(body.toString().getBytes(StandardCharsets.UTF_8));
    body.setLength(0);
  }

  /** A layer's name as an XML name that nothing else has. */
  private String id(String name) {
    String plain =
        name.strip().replaceAll("[^\\p{L}0-9_.-]+", "-").replaceFirst("^(?!\\p{L})", "layer-");
    return Words.claim(plain, "-", ids);
  }

  private void draw(Imprint mark) {
    body.append('\n');
    if (mark instanceof Fill fill) {
      svg.setColor(new Color(fill.paint().rgb()));
      svg.fill(onPage(fill.path(), Path2D.WIND_EVEN_ODD));
    } else if (mark instanceof Stroke stroke) {
      svg.setColor(new Color(stroke.pen().paint().rgb()));
      svg.setStroke(Strokes.of(stroke.pen()));
      svg.draw(onPage(stroke.path(), Path2D.WIND_NON_ZERO));
    } else if (mark instanceof Text text && liveText) {
      body.append(LiveText.element(text, onPage(text.glyphs().get(0).origin())));
    } else if (mark instanceof Text text) {
      set(text);
    }
  }

  private Path2D onPage(VectorPath path, int rule) {
    Path2D shape = path.toShape();
    shape.transform(new AffineTransform(1, 0, 0, -1, -page.minX(), page.maxY()));
    shape.setWindingRule(rule);
    return shape;
  }

  private Point onPage(Point point) {
    return new Point(point.x() - page.minX(), page.maxY() - point.y());
  }

  /**
   * JFreeSVG gives every shape a colour of its own and has no {@code use}, so glyphs are written
   * here.
   */
  private void define(Glyph glyph) {
    Shape shape = new Shape(glyph.face(), glyph.codePoint());
    if (shapes.containsKey(shape) || glyph.codePoint() == ' ') {
      return;
    }
    String id = "_" + shapes.size();
    shapes.put(shape, id);
    body.append("<path id='").append(id).append("' d='");
    glyph
        .face()
        .outline(glyph.codePoint())
        .map(p -> p.times(EM))
        .sendTo(
            new PathSink() {
              @Override
              public void moveTo(double x, double y) {
                numbers("M", 1, x, y);
              }

              @Override
              public void lineTo(double x, double y) {
                numbers("L", 1, x, y);
              }

              @Override
              public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
                numbers("C", 1, x1, y1, x2, y2, x, y);
              }

              @Override
              public void closePath() {
                body.append('Z');
              }
            });
    body.append("'/>\n");
  }

  private void set(Text text) {
    body.append("<g aria-label='")
        .append(Xml.escape(text.content()))
        .append("' fill='#")
        .append(HexFormat.of().toHexDigits(text.lettering().paint().rgb(), 6))
        .append("'>");
    for (Glyph glyph : text.glyphs()) {
      String id = shapes.get(new Shape(glyph.face(), glyph.codePoint()));
      if (id != null) {
        Point along = Point.polar(text.lettering().size() / EM, glyph.angle());
        Point origin = onPage(glyph.origin());
        numbers(
            "<use xlink:href='#" + id + "' transform='matrix(",
            8,
            along.x(),
            -along.y(),
            -along.y(),
            -along.x());
        numbers(" ", 3, origin.x(), origin.y());
        body.append(")'/>");
      }
    }
    body.append("</g>");
  }

  private void numbers(String before, int decimals, double... values) {
    for (int i = 0; i < values.length; i++) {
      body.append(i == 0 ? before : " ").append(Decimals.brief(values[i], decimals));
    }
  }
}
