package org.chartwright.output.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.chartwright.drawing.Drawing;
import org.chartwright.drawing.Layer;
import org.chartwright.output.Stamp;
import org.chartwright.plane.Box;

/** Writes a drawing as one PDF page of exactly its size. */
public final class PdfWriter {
  static final double POINTS_PER_MM = 72 / 25.4;

  /** Within a few per cent of the best compression, in a third of the time. */
  private static final int COMPRESSION = 4;

  private PdfWriter() {}

  public static void write(Drawing drawing, Stamp stamp, OutputStream out) throws IOException {
    try (PDDocument document = new PDDocument()) {
      document.getDocument().setVersion(1.6f);
      Box paper = drawing.page();
      PDPage page =
          new PDPage(
              new PDRectangle(
                  (float) (paper.width() * POINTS_PER_MM),
                  (float) (paper.height() * POINTS_PER_MM)));
      page.setResources(new PDResources());
      document.addPage(page);

      PdfFonts fonts = new PdfFonts(document, page.getResources());
      PdfContent content = new PdfContent(fonts, paper);
      for (Layer layer : drawing.layers()) {
        content.draw(layer);
      }
      byte[] operators = content.bytes();
      page.setContents(compressed(document, operators));
      fonts.embed();

      describe(document.getDocumentInformation(), drawing, stamp);
      COSString id = new COSString(digest(operators));
      document.getDocument().getTrailer().setItem(COSName.ID, new COSArray(List.of(id, id)));
      document.save(out, CompressParameters.NO_COMPRESSION);
    }
  }

  private static PDStream compressed(PDDocument document, byte[] operators) throws IOException {
    COSStream stream = document.getDocument().createCOSStream();
    Deflater deflater = new Deflater(COMPRESSION);
    try (OutputStream out =
        new DeflaterOutputStream(stream.createRawOutputStream(), deflater, 1 << 16)) {
      out.write(operators);
    } finally {
      deflater.end();
    }
    stream.setItem(COSName.FILTER, COSName.FLATE_DECODE);
    return new PDStream(stream);
  }

  private static void describe(PDDocumentInformation info, Drawing drawing, Stamp stamp) {
    info.setTitle(drawing.title());
    info.setCreator(stamp.creator());
    info.setProducer(stamp.creator());
    stamp
        .date()
        .map(date -> GregorianCalendar.from(date.atZone(ZoneOffset.UTC)))
        .ifPresent(
            date -> {
              info.setCreationDate(date);
              info.setModificationDate(date);
            });
  }

  /** The file's identifier comes from its content, where PDFBox would use the clock. */
  private static byte[] digest(byte[] content) {
    try {
      return Arrays.copyOf(MessageDigest.getInstance("SHA-256").digest(content), 16);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
