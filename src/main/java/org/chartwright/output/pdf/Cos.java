package org.chartwright.output.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.DoubleStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.chartwright.io.Decimals;
import org.chartwright.io.Outputs;
import org.chartwright.plane.Box;

/** Small PDF objects. */
final class Cos {
  static final double POINTS_PER_MM = 72 / 25.4;

  /** A file an eighth larger than the best, in a fifth of the time. */
  private static final int COMPRESSION = 1;

  private Cos() {}

  static COSDictionary typed(String type) {
    COSDictionary dictionary = new COSDictionary();
    dictionary.setName(COSName.TYPE, type);
    return dictionary;
  }

  /** Made from text, since a float would keep only seven figures. */
  static COSArray numbers(int decimals, double... values) throws IOException {
    COSArray array = new COSArray();
    for (double value : values) {
      array.add(new COSFloat(Decimals.brief(value, decimals)));
    }
    return array;
  }

  /** A box in points from the lower left corner of a page. */
  static COSArray rectangle(Box box, Box page) throws IOException {
    return numbers(
        4,
        DoubleStream.of(
                box.minX() - page.minX(),
                box.minY() - page.minY(),
                box.maxX() - page.minX(),
                box.maxY() - page.minY())
            .map(mm -> mm * POINTS_PER_MM)
            .toArray());
  }

  static COSStream compressed(PDDocument document, Outputs.Content content) throws IOException {
    COSStream stream = document.getDocument().createCOSStream();
    Deflater deflater = new Deflater(COMPRESSION);
    try (OutputStream out =
        new DeflaterOutputStream(stream.createRawOutputStream(), deflater, 1 << 16)) {
      content.writeTo(out);
    } finally {
      deflater.end();
    }
    stream.setItem(COSName.FILTER, COSName.FLATE_DECODE);
    return stream;
  }

  /** Adds a resource of a kind, such as a font, and gives its name. */
  static String register(COSDictionary resources, COSName kind, String prefix, COSBase item) {
    if (!resources.containsKey(kind)) {
      resources.setItem(kind, new COSDictionary());
    }
    COSDictionary group = resources.getCOSDictionary(kind);
    String name = prefix + (group.size() + 1);
    group.setItem(name, item);
    return name;
  }
}
