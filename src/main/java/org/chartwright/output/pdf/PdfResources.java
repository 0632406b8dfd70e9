package org.chartwright.output.pdf;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.chartwright.drawing.Ink;
import org.chartwright.drawing.Typeface;

/**
 * The fonts, spot colours and layers of one document, which all its pages share. Each is added when
 * first asked for by name.
 */
final class PdfResources {
  private final PDDocument document;
  private final COSDictionary dictionary = new COSDictionary();
  private final Map<Typeface, PdfFont> fonts = new LinkedHashMap<>();
  private final Map<String, String> spots = new HashMap<>();
  private final Map<Boolean, String> overprints = new HashMap<>();
  private final Map<String, String> layers = new HashMap<>();
  private final COSArray groups = new COSArray();

  PdfResources(PDDocument document) {
    this.document = document;
  }

  COSDictionary dictionary() {
    return dictionary;
  }

  PdfFont font(Typeface face) {
    return fonts.computeIfAbsent(face, key -> new PdfFont(face, dictionary));
  }

  /** A Separation colour space whose stand-in is the ink's process values. */
  String spot(Ink ink) throws IOException {
    String name = spots.get(ink.spot());
    if (name == null) {
      COSDictionary tint = new COSDictionary();
      tint.setInt(COSName.FUNCTION_TYPE, 2);
      tint.setItem(COSName.DOMAIN, Cos.numbers(0, 0, 1));
      tint.setItem(COSName.C0, Cos.numbers(0, 0, 0, 0, 0));
      tint.setItem(
          COSName.C1,
          Cos.numbers(4, ink.cmyk().stream().mapToDouble(Double::doubleValue).toArray()));
      tint.setInt(COSName.N, 1);
      name =
          Cos.register(
              dictionary,
              COSName.COLORSPACE,
              "Ink",
              new COSArray(
                  List.of(
                      COSName.SEPARATION,
                      COSName.getPDFName(ink.spot()),
                      COSName.DEVICECMYK,
                      tint)));
      spots.put(ink.spot(), name);
    }
    return name;
  }

  /** A graphics state. Mode 1 keeps the plates on which a process colour has no ink. */
  String overprint(boolean on) {
    return overprints.computeIfAbsent(
        on,
        key -> {
          COSDictionary state = Cos.typed("ExtGState");
          state.setBoolean(COSName.OP, on);
          state.setBoolean(COSName.OP_NS, on);
          state.setInt(COSName.OPM, 1);
          return Cos.register(dictionary, COSName.EXT_G_STATE, "Op", state);
        });
  }

  String layer(String title) {
    return layers.computeIfAbsent(
        title,
        key -> {
          COSDictionary group = Cos.typed("OCG");
          group.setItem(COSName.NAME, new COSString(title));
          groups.add(group);
          return Cos.register(dictionary, COSName.PROPERTIES, "L", group);
        });
  }

  /** Embeds the fonts and lists the layers, once all pages are drawn. */
  void finish() throws IOException {
    for (PdfFont font : fonts.values()) {
      font.embed(document);
    }
    if (groups.size() > 0) {
      COSDictionary view = new COSDictionary();
      view.setString(COSName.NAME, "All layers");
      view.setItem(COSName.ORDER, new COSArray(groups.toList()));
      COSDictionary properties = new COSDictionary();
      properties.setItem(COSName.OCGS, groups);
      properties.setItem(COSName.D, view);
      document.getDocumentCatalog().getCOSObject().setItem(COSName.OCPROPERTIES, properties);
    }
  }
}
