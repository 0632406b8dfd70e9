package org.chartwright.output.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.fontbox.ttf.HeaderTable;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.chartwright.drawing.Glyph;
import org.chartwright.drawing.Typeface;

/**
 * The subset of a face that a document uses. A glyph has a code for each string that it stands for,
 * so that shaped text reads back as it was written.
 */
final class PdfFont {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final List<String> TABLES =
      List.of("head", "hhea", "loca", "maxp", "cvt ", "prep", "glyf", "hmtx", "fpgm", "gasp");
  private static final int SYMBOLIC = 4;
  private static final int ITALIC = 64;
  private static final int LONGEST_BLOCK = 100;

  /** What a glyph reads as if it has no characters of its own: a word joiner. */
  private static final String NOTHING = Character.toString(0x2060);

  private final Typeface face;
  private final String name;
  private final COSDictionary dictionary = Cos.typed("Font");
  private final Map<String, Integer> codes = new HashMap<>();

  /** In the order of their codes, from 1. */
  private final List<Glyph> glyphs = new ArrayList<>();

  PdfFont(Typeface face, COSDictionary resources) {
    this.face = face;
    name = Cos.register(resources, COSName.FONT, "F", dictionary);
  }

  /** Its name among the resources. */
  String name() {
    return name;
  }

  /** The glyph's code. The subset holds it from now on. */
  int code(Glyph glyph) {
    String key = (char) glyph.metrics().id() + glyph.characters();
    Integer code = codes.get(key);
    if (code == null) {
      glyphs.add(glyph);
      code = glyphs.size();
      codes.put(key, code);
    }
    return code;
  }

  /** In thousandths of an em. */
  static long width(Glyph glyph) {
    return Math.round(1000 * glyph.metrics().advance());
  }

  void embed(PDDocument document) throws IOException {
    String title = title();
    COSDictionary descriptor = face.read(font -> descriptor(font, title));
    COSDictionary descendant = descendant(title, descriptor);
    if (face.hasPostScriptOutlines()) {
      COSStream program = stream(document, CompactFont.of(title, face.read(PdfFont::box), glyphs));
      program.setName(COSName.SUBTYPE, "CIDFontType0C");
      descriptor.setItem(COSName.FONT_FILE3, program);
      descendant.setItem(COSName.SUBTYPE, COSName.CID_FONT_TYPE0);
    } else {
      ByteBuffer numbers = ByteBuffer.allocate(2 * glyphs.size() + 2);
      byte[] subset = face.read(font -> subset(font, numbers));
      COSStream program = stream(document, subset);
      program.setInt(COSName.LENGTH1, subset.length);
      descriptor.setItem(COSName.FONT_FILE2, program);
      descendant.setItem(COSName.SUBTYPE, COSName.CID_FONT_TYPE2);
      descendant.setItem(COSName.CID_TO_GID_MAP, stream(document, numbers.array()));
    }
    dictionary.setItem(COSName.SUBTYPE, COSName.TYPE0);
    dictionary.setName(COSName.BASE_FONT, title);
    dictionary.setItem(COSName.ENCODING, COSName.IDENTITY_H);
    dictionary.setItem(COSName.DESCENDANT_FONTS, new COSArray(List.of(descendant)));
    dictionary.setItem(COSName.TO_UNICODE, stream(document, toUnicode()));
  }

  /** The font's PostScript name, after six letters that tell this subset from others. */
  private String title() {
    long hash = 0;
    for (Glyph glyph : glyphs) {
      hash = (31 * hash + glyph.metrics().id()) % 308_915_773;
    }
    StringBuilder title = new StringBuilder();
    for (; title.length() < 6; hash /= 26) {
      title.append((char) ('A' + hash % 26));
    }
    String own = face.read(TrueTypeFont::getName).replaceAll("[^\\w.-]", "");
    return title + "+" + own.substring(0, Math.min(own.length(), 63));
  }

  private COSDictionary descendant(String title, COSDictionary descriptor) {
    COSDictionary system = new COSDictionary();
    system.setString(COSName.REGISTRY, "Adobe");
    system.setString(COSName.ORDERING, "Identity");
    system.setInt(COSName.SUPPLEMENT, 0);
    COSArray widths = new COSArray();
    for (Glyph glyph : glyphs) {
      widths.add(COSInteger.get(width(glyph)));
    }
    COSDictionary font = Cos.typed("Font");
    font.setName(COSName.BASE_FONT, title);
    font.setItem(COSName.CIDSYSTEMINFO, system);
    font.setItem(COSName.FONT_DESC, descriptor);
    font.setItem(COSName.W, new COSArray(List.of(COSInteger.ONE, widths)));
    return font;
  }

  private COSDictionary descriptor(TrueTypeFont font, String title) throws IOException {
    double scale = 1000.0 / font.getUnitsPerEm();
    float slant = font.getPostScript() == null ? 0 : font.getPostScript().getItalicAngle();
    int[] box = box(font);
    COSDictionary descriptor = Cos.typed("FontDescriptor");
    descriptor.setName(COSName.FONT_NAME, title);
    descriptor.setInt(COSName.FLAGS, slant == 0 ? SYMBOLIC : SYMBOLIC | ITALIC);
    descriptor.setItem(COSName.FONT_BBOX, Cos.numbers(0, box[0], box[1], box[2], box[3]));
    descriptor.setInt(COSName.ITALIC_ANGLE, Math.round(slant));
    descriptor.setLong(
        COSName.ASCENT, Math.round(font.getHorizontalHeader().getAscender() * scale));
    descriptor.setLong(
        COSName.DESCENT, Math.round(font.getHorizontalHeader().getDescender() * scale));
    descriptor.setLong(COSName.CAP_HEIGHT, Math.round(1000 * face.capHeight()));
    // The thickness of stems is required, but serves only to imitate a font that is not embedded.
    descriptor.setInt(COSName.STEM_V, 80);
    return descriptor;
  }

  private static int[] box(TrueTypeFont font) throws IOException {
    HeaderTable head = font.getHeader();
    int[] box = {head.getXMin(), head.getYMin(), head.getXMax(), head.getYMax()};
    for (int i = 0; i < box.length; i++) {
      box[i] = box[i] * 1000 / head.getUnitsPerEm();
    }
    return box;
  }

  /** A TrueType subset. The number that each code's glyph has in it is put into a buffer. */
  private byte[] subset(TrueTypeFont font, ByteBuffer numbers) throws IOException {
    Set<Integer> used = new HashSet<>();
    for (Glyph glyph : glyphs) {
      used.add(glyph.metrics().id());
    }
    TTFSubsetter subsetter = new TTFSubsetter(font, TABLES);
    subsetter.addGlyphIds(used);
    Map<Integer, Integer> renumbered = new HashMap<>();
    subsetter.getGIDMap().forEach((now, before) -> renumbered.put(before, now));
    numbers.putShort((short) 0);
    for (Glyph glyph : glyphs) {
      numbers.putShort(Objects.requireNonNull(renumbered.get(glyph.metrics().id())).shortValue());
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    subsetter.writeToStream(out);
    return out.toByteArray();
  }

  private byte[] toUnicode() {
    StringBuilder map =
        new StringBuilder(
            """
            /CIDInit /ProcSet findresource begin
            12 dict begin
            begincmap
            /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
            /CMapName /Adobe-Identity-UCS def
            /CMapType 2 def
            1 begincodespacerange
            <0000> <FFFF>
            endcodespacerange
            """);
    for (int from = 0; from < glyphs.size(); from += LONGEST_BLOCK) {
      int to = Math.min(glyphs.size(), from + LONGEST_BLOCK);
      map.append(to - from).append(" beginbfchar\n");
      for (int i = from; i < to; i++) {
        String text = glyphs.get(i).characters().isEmpty() ? NOTHING : glyphs.get(i).characters();
        map.append('<').append(HEX.toHexDigits((short) (i + 1))).append("> <");
        map.append(HEX.formatHex(text.getBytes(StandardCharsets.UTF_16BE))).append(">\n");
      }
      map.append("endbfchar\n");
    }
    map.append("endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n");
    return map.toString().getBytes(StandardCharsets.US_ASCII);
  }

  private static COSStream stream(PDDocument document, byte[] bytes) throws IOException {
    return Cos.compressed(document, out -> out.write(bytes));
  }
}
