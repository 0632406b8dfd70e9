package org.chartwright.output.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.chartwright.drawing.Drawing;
import org.chartwright.drawing.Layer;
import org.chartwright.output.Stamp;
import org.chartwright.output.print.PrintedPage;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;

/** Writes a job's pages, each of exactly its size. */
public final class PdfWriter {
  /** The rest of a file waits on disk. */
  private static final long IN_MEMORY = 16 << 20;

  private final PDDocument document;
  private final PdfJob job;
  private final PdfResources resources;

  private final Fingerprint fingerprint = new Fingerprint();

  private interface Painter {
    void paint(PdfContent content) throws IOException;
  }

  private PdfWriter(PDDocument document, PdfJob job) {
    this.document = document;
    this.job = job;
    resources = new PdfResources(document);
  }

  public static void write(PdfJob job, Stamp stamp, OutputStream out) throws IOException {
    try (PDDocument document =
        new PDDocument(MemoryUsageSetting.setupMixed(IN_MEMORY).streamCache)) {
      new PdfWriter(document, job).build(stamp);
      document.save(out, CompressParameters.NO_COMPRESSION);
    }
  }

  private void build(Stamp stamp) throws IOException {
    document.getDocument().setVersion(job.press().isPresent() ? 1.6f : 1.7f);
    document.getDocumentCatalog().getCOSObject().removeItem(COSName.VERSION);
    COSDictionary pageResources =
        job.pages().stream().anyMatch(printed -> !printed.excerpts().isEmpty())
            ? new COSDictionary()
            : resources.dictionary();
    String form =
        pageResources.equals(resources.dictionary())
            ? ""
            : Cos.register(pageResources, COSName.XOBJECT, "Chart", form());
    for (PrintedPage printed : job.pages()) {
      addPage(printed, form, pageResources);
    }
    resources.finish();
    // The form must not be among its own resources, so pages that show it have a dictionary of
    // their own.
    if (!form.isEmpty()) {
      pageResources.addAll(resources.dictionary());
    }
    Drawing.About about = job.drawing().about();
    byte[] id = fingerprint.with(about.title() + about.subject() + about.author());
    document
        .getDocument()
        .getTrailer()
        .setItem(COSName.ID, new COSArray(List.of(new COSString(id), new COSString(id))));
    PdfMetadata.describe(document, job, stamp, id);
  }

  /** The whole drawing, in its own millimetres. */
  private COSStream form() throws IOException {
    COSStream form =
        stream(
            content -> {
              for (Layer layer : job.drawing().layers()) {
                content.draw(layer);
              }
            });
    Box page = job.drawing().page();
    form.setItem(COSName.TYPE, COSName.XOBJECT);
    form.setItem(COSName.SUBTYPE, COSName.FORM);
    form.setItem(COSName.BBOX, Cos.numbers(3, page.minX(), page.minY(), page.maxX(), page.maxY()));
    form.setItem(COSName.RESOURCES, resources.dictionary());
    return form;
  }

  private void addPage(PrintedPage printed, String form, COSDictionary pageResources)
      throws IOException {
    Box media = printed.media();
    COSStream operators =
        stream(
            content -> {
              content.transform(
                  Cos.POINTS_PER_MM,
                  new Point(media.minX(), media.minY()).times(-Cos.POINTS_PER_MM));
              printed.excerpts().forEach(excerpt -> content.show(form, excerpt));
              for (Layer layer : printed.layers()) {
                content.draw(layer);
              }
              content.draw(printed.furniture());
            });
    COSDictionary page = Cos.typed("Page");
    page.setItem(COSName.MEDIA_BOX, Cos.rectangle(media, media));
    if (printed.trim().isPresent()) {
      PrintedPage.Trim trim = printed.trim().get();
      page.setItem(COSName.BLEED_BOX, Cos.rectangle(trim.box().grown(trim.bleed()), media));
      page.setItem(COSName.TRIM_BOX, Cos.rectangle(trim.box(), media));
    }
    page.setItem(COSName.RESOURCES, pageResources);
    page.setItem(COSName.CONTENTS, operators);
    Georeference.add(
        page, job.georeferenced() ? job.drawing().viewports() : printed.viewports(), media);
    document.addPage(new PDPage(page));
    if (!printed.bookmark().isEmpty()) {
      bookmark(printed.bookmark(), new PDPage(page));
    }
  }

  private void bookmark(String title, PDPage page) {
    if (document.getDocumentCatalog().getDocumentOutline() == null) {
      document.getDocumentCatalog().setDocumentOutline(new PDDocumentOutline());
    }
    PDOutlineItem item = new PDOutlineItem();
    item.setTitle(title);
    item.setDestination(page);
    document.getDocumentCatalog().getDocumentOutline().addLast(item);
  }

  private COSStream stream(Painter painter) throws IOException {
    return Cos.compressed(
        document,
        out -> {
          PdfContent content = new PdfContent(fingerprint.watching(out), resources, job.colours());
          painter.paint(content);
          content.finish();
        });
  }
}
