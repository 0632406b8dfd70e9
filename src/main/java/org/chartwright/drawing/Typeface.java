package org.chartwright.drawing;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.fontbox.cff.CFFCIDFont;
import org.apache.fontbox.cff.CFFFont;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.KerningSubtable;
import org.apache.fontbox.ttf.KerningTable;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.chartwright.io.Place;
import org.chartwright.io.Resources;
import org.chartwright.plane.Box;
import org.jspecify.annotations.Nullable;

/**
 * A TrueType or OpenType font and its metrics, in ems. It is never looked up on the host. Safe for
 * several threads.
 */
public final class Typeface {
  /** The names of the built-in faces, all from the Liberation family. */
  public static final List<String> BUILT_IN =
      List.of(
          "serif",
          "serif-italic",
          "serif-bold",
          "serif-bold-italic",
          "sans",
          "sans-italic",
          "sans-bold",
          "sans-bold-italic");

  /** Of a font with more glyphs than this, only some are tried when it is read. */
  private static final int TRIED = 4000;

  private static final Map<String, Typeface> SHARED = new ConcurrentHashMap<>();

  /**
   * One glyph's metrics.
   *
   * @param id the glyph's number in the font; 0 for a character that the font lacks
   * @param top how far its ink rises above the baseline
   * @param bottom where its ink ends, negative below the baseline
   */
  public record Metrics(int id, double advance, double top, double bottom) {}

  /** How a program that has the font installed asks for it. */
  public record Names(String family, boolean bold, boolean italic) {}

  /** Takes something from the parsed font. */
  public interface Reading<T> {
    T from(TrueTypeFont font) throws IOException;
  }

  private record Tables(
      Sfnt file,
      TrueTypeFont font,
      CmapLookup characters,
      Optional<KerningSubtable> kerning,
      double em) {}

  private final Supplier<Sfnt> file;
  private final Place place;
  private final boolean carried;
  private final Map<Integer, Metrics> byCharacter = new ConcurrentHashMap<>();
  private final Map<Integer, Metrics> byGlyph = new ConcurrentHashMap<>();
  private volatile @Nullable Tables tables;
  private @Nullable Shaper shaper;

  private Typeface(Supplier<Sfnt> file, Place place, boolean carried) {
    this.file = file;
    this.place = place;
    this.carried = carried;
  }

  /** One of {@link #BUILT_IN}. It is parsed when first used. */
  public static Typeface builtIn(String name) {
    String cut = (name.contains("bold") ? "Bold" : "") + (name.contains("italic") ? "Italic" : "");
    return carried(
        "liberation/Liberation"
            + (name.startsWith("serif") ? "Serif-" : "Sans-")
            + (cut.isEmpty() ? "Regular" : cut)
            + ".ttf");
  }

  /** A font that ships with the program. */
  static Typeface carried(String resource) {
    return SHARED.computeIfAbsent(
        resource,
        path ->
            new Typeface(
                () -> Sfnt.allIn(Resources.read(path)).get(0), Place.of(Path.of(path)), true));
  }

  static Typeface of(Sfnt font, Place place) {
    return new Typeface(() -> font, place, false);
  }

  boolean isCarried() {
    return carried;
  }

  /** Reads glyphs and makes a subset, as a writer will, and tells whether the font allows that. */
  boolean tryOut() throws IOException {
    TrueTypeFont font = tables().font;
    int count = font.getNumberOfGlyphs();
    for (int id = 0; id < count; id += count <= TRIED ? 1 : count / 100) {
      path(font, id);
    }
    if (!hasPostScriptOutlines()) {
      TTFSubsetter subsetter = new TTFSubsetter(font);
      subsetter.add(' ');
      subsetter.writeToStream(OutputStream.nullOutputStream());
    }
    int flags = font.getOS2Windows().getFsType();
    return font.getName() != null
        && (flags & 0xF) != OS2WindowsMetricsTable.FSTYPE_RESTRICTED
        && (flags
                & (OS2WindowsMetricsTable.FSTYPE_BITMAP_ONLY
                    | OS2WindowsMetricsTable.FSTYPE_NO_SUBSETTING))
            == 0;
  }

  /** A copy of the font for the caller's own use. */
  public TrueTypeFont parse() throws IOException {
    return parse(tables().file);
  }

  /**
   * The table of substitutions is left out, since only the shaper uses it and it is slow to parse.
   */
  private static TrueTypeFont parse(Sfnt file) throws IOException {
    TTFParser parser = file.has("CFF ") ? new OTFParser() : new TTFParser();
    TrueTypeFont font = parser.parse(new RandomAccessReadBuffer(file.without("GSUB").bytes()));
    font.setEnableGsub(false);
    return font;
  }

  /** Lends the parsed font to one thread at a time. A failure is reported as the file's fault. */
  public synchronized <T> T read(Reading<T> reading) {
    TrueTypeFont font = tables().font;
    try {
      return reading.from(font);
    } catch (IOException | RuntimeException e) {
      throw FontFiles.damaged(place, e);
    }
  }

  public boolean hasPostScriptOutlines() {
    return tables().font instanceof OpenTypeFont;
  }

  public Names names() {
    return read(
        font -> {
          int style = font.getHeader().getMacStyle();
          return new Names(
              Objects.toString(font.getNaming().getFontFamily(), ""),
              (style & 1) != 0,
              (style & 2) != 0);
        });
  }

  public boolean has(int codePoint) {
    return metrics(codePoint).id() != 0;
  }

  public Metrics metrics(int codePoint) {
    Metrics known = byCharacter.get(codePoint);
    if (known == null) {
      known = glyphMetrics(tables().characters.getGlyphId(codePoint));
      byCharacter.put(codePoint, known);
    }
    return known;
  }

  Metrics glyphMetrics(int id) {
    Metrics known = byGlyph.get(id);
    if (known == null) {
      known = read(font -> measure(font, id));
      byGlyph.put(id, known);
    }
    return known;
  }

  public double capHeight() {
    Metrics capital = metrics('H');
    return capital.id() != 0 ? capital.top() : 0.7;
  }

  /** What to add to the advance between two characters. */
  public double kerning(int left, int right) {
    Tables own = tables();
    return own.kerning.isEmpty()
        ? 0
        : own.kerning.get().getKerning(metrics(left).id(), metrics(right).id()) / own.em;
  }

  VectorPath outline(int id) {
    double em = tables().em;
    return VectorPath.of(this.<Path2D>read(font -> path(font, id))).map(p -> p.times(1 / em));
  }

  synchronized Shaper shaper() {
    if (shaper == null) {
      Tables own = tables();
      shaper = new Shaper(this, AwtFonts.load(own.file, own.characters, place), own.em);
    }
    return shaper;
  }

  private Metrics measure(TrueTypeFont font, int id) throws IOException {
    double em = tables().em;
    double advance = font.getAdvanceWidth(id) / em;
    if (hasPostScriptOutlines()) {
      Box ink = outline(id).bounds();
      return ink.isEmpty()
          ? new Metrics(id, advance, 0, 0)
          : new Metrics(id, advance, ink.maxY(), ink.minY());
    }
    GlyphData glyph = font.getGlyph().getGlyph(id);
    return glyph == null
        ? new Metrics(id, advance, 0, 0)
        : new Metrics(id, advance, glyph.getYMaximum() / em, glyph.getYMinimum() / em);
  }

  private static Path2D path(TrueTypeFont font, int id) throws IOException {
    if (font instanceof OpenTypeFont compact) {
      CFFFont shapes = compact.getCFF().getFont();
      int key = shapes instanceof CFFCIDFont ? shapes.getCharset().getCIDForGID(id) : id;
      return shapes.getType2CharString(key).getPath();
    }
    GlyphData glyph = font.getGlyph().getGlyph(id);
    return glyph == null ? new Path2D.Float() : glyph.getPath();
  }

  private Tables tables() {
    Tables known = tables;
    return known != null ? known : load();
  }

  private synchronized Tables load() {
    if (tables == null) {
      try {
        Sfnt own = file.get();
        TrueTypeFont font = parse(own);
        tables =
            new Tables(
                own,
                font,
                font.getUnicodeCmapLookup(),
                Optional.ofNullable(font.getKerning())
                    .map(KerningTable::getHorizontalKerningSubtable),
                font.getUnitsPerEm());
      } catch (IOException e) {
        throw FontFiles.damaged(place, e);
      }
    }
    return tables;
  }
}
