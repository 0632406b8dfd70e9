package org.chartwright.output.pdf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.common.PDMetadata;
import org.chartwright.drawing.Drawing;
import org.chartwright.drawing.PressProfile;
import org.chartwright.io.Decimals;
import org.chartwright.output.Stamp;
import org.chartwright.output.Xml;

/** The Info dictionary, the XMP that agrees with it, and a press file's output intents. */
public final class PdfMetadata {
  /**
   * The Info key for the main frame's width and height, and then those with its windows, in
   * millimetres.
   */
  public static final String NEATLINE = "ChartwrightNeatline";

  /** The Info key that marks a file whose first page is an index, and so not to scale. */
  public static final String INDEX_PAGE = "ChartwrightIndexPage";

  private static final String XMP =
      """
      <?xpacket begin="%s" id="W5M0MpCehiHzreSzNTczkc9d"?>
      <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
      <rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:pdf="http://ns.adobe.com/pdf/1.3/"
       xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmlns:xmpMM="http://ns.adobe.com/xap/1.0/mm/"
       xmlns:pdfxid="http://www.npes.org/pdfx/ns/id/" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/"
       xmlns:pdfaExtension="http://www.aiim.org/pdfa/ns/extension/" xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#"
       xmlns:pdfaProperty="http://www.aiim.org/pdfa/ns/property#">
      %s</rdf:Description></rdf:RDF></x:xmpmeta>
      <?xpacket end="w"?>\
      """;

  private final StringBuilder xmp = new StringBuilder();

  private PdfMetadata() {}

  static void describe(PDDocument document, PdfJob job, Stamp stamp, byte[] id) throws IOException {
    PdfMetadata metadata = new PdfMetadata();
    PDDocumentInformation info = document.getDocumentInformation();
    // PDF/X demands a date, and the clock would make each run's bytes differ.
    metadata.common(
        info,
        job.drawing().about(),
        stamp.creator(),
        stamp.date().or(() -> job.press().map(profile -> Instant.EPOCH)));
    metadata.property(
        "xmpMM:DocumentID",
        "uuid:" + new UUID(ByteBuffer.wrap(id).getLong(), ByteBuffer.wrap(id).getLong(8)));
    job.drawing().viewports().stream()
        .findFirst()
        .ifPresent(
            main ->
                info.setCustomMetadataValue(
                    NEATLINE,
                    DoubleStream.of(
                            main.frame().width(),
                            main.frame().height(),
                            main.bounds().width(),
                            main.bounds().height())
                        .mapToObj(mm -> Decimals.brief(mm, 3))
                        .collect(Collectors.joining(" "))));
    if (job.pages().stream()
        .anyMatch(page -> !page.excerpts().isEmpty() || !page.bookmark().isEmpty())) {
      info.setCustomMetadataValue(INDEX_PAGE, "1");
    }
    if (job.press().isPresent()) {
      metadata.claimPdfX(info);
      if (job.isArchival()) {
        metadata.claimPdfA();
      }
      addIntents(document, job.press().get(), job.isArchival());
    }
    PDMetadata stream = new PDMetadata(document);
    stream.importXMPMetadata(
        XMP.formatted(Character.toString(0xFEFF), metadata.xmp).getBytes(StandardCharsets.UTF_8));
    document.getDocumentCatalog().setMetadata(stream);
  }

  private void common(
      PDDocumentInformation info, Drawing.About about, String creator, Optional<Instant> date) {
    info.setTitle(about.title());
    element(
        "dc:title",
        "<rdf:Alt><rdf:li xml:lang=\"x-default\">"
            + Xml.escape(about.title())
            + "</rdf:li></rdf:Alt>");
    if (!about.credits().isEmpty()) {
      info.setCustomMetadataValue("Sources", about.credits());
      property("dc:source", about.credits());
    }
    String subject = about.description().isEmpty() ? about.subject() : about.description();
    if (!subject.isEmpty()) {
      info.setSubject(subject);
      element(
          "dc:description",
          "<rdf:Alt><rdf:li xml:lang=\"x-default\">" + Xml.escape(subject) + "</rdf:li></rdf:Alt>");
    }
    if (!about.author().isEmpty()) {
      info.setAuthor(about.author());
      element(
          "dc:creator", "<rdf:Seq><rdf:li>" + Xml.escape(about.author()) + "</rdf:li></rdf:Seq>");
    }
    info.setCreator(creator);
    info.setProducer(creator);
    property("xmp:CreatorTool", creator);
    property("pdf:Producer", creator);
    date.ifPresent(
        instant -> {
          info.setCreationDate(GregorianCalendar.from(instant.atZone(ZoneOffset.UTC)));
          info.setModificationDate(GregorianCalendar.from(instant.atZone(ZoneOffset.UTC)));
          List.of("xmp:CreateDate", "xmp:ModifyDate", "xmp:MetadataDate")
              .forEach(name -> property(name, instant.toString()));
        });
  }

  private void claimPdfX(PDDocumentInformation info) {
    info.getCOSObject().setName(COSName.TRAPPED, "False");
    info.setCustomMetadataValue("GTS_PDFXVersion", "PDF/X-4");
    property("pdf:Trapped", "False");
    property("pdfxid:GTS_PDFXVersion", "PDF/X-4");
    property("xmpMM:VersionID", "1");
    property("xmpMM:RenditionClass", "default");
  }

  /** PDF/A knows neither of the two PDF/X properties, so each needs an extension schema. */
  private void claimPdfA() {
    property("pdfaid:part", "2");
    property("pdfaid:conformance", "B");
    element(
        "pdfaExtension:schemas",
        "<rdf:Bag>"
            + schema(
                "pdfxid",
                "http://www.npes.org/pdfx/ns/id/",
                "GTS_PDFXVersion",
                "The PDF/X standard that the file follows")
            + schema(
                "pdf",
                "http://ns.adobe.com/pdf/1.3/",
                "Trapped",
                "Whether the file has been trapped")
            + "</rdf:Bag>");
  }

  private static String schema(String prefix, String namespace, String property, String meaning) {
    return """
    <rdf:li rdf:parseType="Resource"><pdfaSchema:schema>%1$s</pdfaSchema:schema><pdfaSchema:prefix>%1$s</pdfaSchema:prefix>
    <pdfaSchema:namespaceURI>%2$s</pdfaSchema:namespaceURI><pdfaSchema:property><rdf:Seq><rdf:li rdf:parseType="Resource">
    <pdfaProperty:name>%3$s</pdfaProperty:name><pdfaProperty:valueType>Text</pdfaProperty:valueType>
    <pdfaProperty:category>internal</pdfaProperty:category><pdfaProperty:description>%4$s</pdfaProperty:description>
    </rdf:li></rdf:Seq></pdfaSchema:property></rdf:li>
    """
        .formatted(prefix, namespace, property, meaning);
  }

  /** One intent for each standard, on the same profile. */
  private static void addIntents(PDDocument document, PressProfile profile, boolean archival)
      throws IOException {
    COSStream stream = Cos.compressed(document, out -> out.write(profile.bytes()));
    stream.setInt(COSName.N, 4);
    COSArray intents = new COSArray();
    for (String standard : archival ? List.of("GTS_PDFX", "GTS_PDFA1") : List.of("GTS_PDFX")) {
      COSDictionary intent = Cos.typed("OutputIntent");
      intent.setName(COSName.S, standard);
      intent.setString(COSName.OUTPUT_CONDITION_IDENTIFIER, "Custom");
      intent.setString(COSName.INFO, profile.description());
      intent.setString(COSName.OUTPUT_CONDITION, profile.description());
      intent.setItem(COSName.DEST_OUTPUT_PROFILE, stream);
      intents.add(intent);
    }
    document.getDocumentCatalog().getCOSObject().setItem(COSName.OUTPUT_INTENTS, intents);
  }

  private void property(String name, String text) {
    element(name, Xml.escape(text));
  }

  private void element(String name, String markup) {
    xmp.append('<').append(name).append('>').append(markup).append("</").append(name).append(">\n");
  }
}
