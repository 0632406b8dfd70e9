package org.chartwright.output.pdf;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.chartwright.drawing.Glyph;
import org.chartwright.drawing.Typeface;

/** The fonts of one document, each cut down to the characters used. */
final class PdfFonts {
  /** A font and its name in the page's resources. */
  record Embedded(String name, PDType0Font font) {}

  private final PDDocument document;
  private final PDResources resources;
  private final Map<Typeface, Embedded> fonts = new LinkedHashMap<>();

  PdfFonts(PDDocument document, PDResources resources) {
    this.document = document;
    this.resources = resources;
  }

  /** The glyph's font, which from now on holds the glyph. */
  Embedded use(Glyph glyph) throws IOException {
    Embedded embedded = fonts.get(glyph.face());
    if (embedded == null) {
      TrueTypeFont file = glyph.face().parse();
      document.registerTrueTypeFontForClosing(file);
      PDType0Font font = PDType0Font.load(document, file, true);
      embedded = new Embedded(resources.add(font).getName(), font);
      fonts.put(glyph.face(), embedded);
    }
    embedded.font.addToSubset(glyph.codePoint());
    return embedded;
  }

  void embed() throws IOException {
    for (Embedded embedded : fonts.values()) {
      embedded.font.subset();
    }
  }
}
