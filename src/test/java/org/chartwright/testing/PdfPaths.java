package org.chartwright.testing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;

/**
 * The strokes of a PDF page as PDFBox interprets them, in millimetres from the lower left corner.
 */
public final class PdfPaths extends PDFGraphicsStreamEngine {
  private final List<Shape> strokes = new ArrayList<>();
  private final Path2D path = new Path2D.Double();

  private PdfPaths(PDPage page) {
    super(page);
  }

  public static List<Shape> strokes(PDPage page) throws IOException {
    PdfPaths reader = new PdfPaths(page);
    reader.processPage(page);
    return reader.strokes;
  }

  @Override
  public void strokePath() {
    strokes.add(
        AffineTransform.getScaleInstance(25.4 / 72, 25.4 / 72).createTransformedShape(path));
    path.reset();
  }

  @Override
  public void appendRectangle(Point2D a, Point2D b, Point2D c, Point2D d) {
    path.moveTo(a.getX(), a.getY());
    List.of(b, c, d).forEach(corner -> path.lineTo(corner.getX(), corner.getY()));
    path.closePath();
  }

  @Override
  public void drawImage(PDImage image) {
    throw new AssertionError("the page has a raster image");
  }

  @Override
  public void shadingFill(COSName name) {
    throw new AssertionError("the page has a shading");
  }

  @Override
  public void clip(int rule) {}

  @Override
  public void moveTo(float x, float y) {
    path.moveTo(x, y);
  }

  @Override
  public void lineTo(float x, float y) {
    path.lineTo(x, y);
  }

  @Override
  public void curveTo(float x1, float y1, float x2, float y2, float x, float y) {
    path.curveTo(x1, y1, x2, y2, x, y);
  }

  @Override
  public Point2D getCurrentPoint() {
    return path.getCurrentPoint();
  }

  @Override
  public void closePath() {
    path.closePath();
  }

  @Override
  public void endPath() {
    path.reset();
  }

  @Override
  public void fillPath(int rule) {
    path.reset();
  }

  @Override
  public void fillAndStrokePath(int rule) {
    strokePath();
  }
}
