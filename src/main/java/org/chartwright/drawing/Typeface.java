package org.chartwright.drawing;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.KerningSubtable;
import org.apache.fontbox.ttf.KerningTable;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.chartwright.ChartException;
import org.chartwright.io.FileFaults;
import org.chartwright.io.Place;
import org.chartwright.io.Resources;
import org.jspecify.annotations.Nullable;

/**
 * A TrueType font and its metrics, in ems. It is never looked up on the host. Safe for several
 * threads.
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

  private static final int LARGEST_FILE = 100 << 20;
  private static final int GSUB = 0x47535542;
  private static final Map<String, Typeface> SHARED = new ConcurrentHashMap<>();

  /**
   * One character's metrics.
   *
   * @param id the glyph's number in the font; 0 if the font lacks the character
   * @param top how far its ink rises above the baseline
   * @param bottom where its ink ends, negative below the baseline
   */
  public record Metrics(int id, double advance, double top, double bottom) {}

  private record Tables(
      TrueTypeFont font, CmapLookup characters, Optional<KerningSubtable> kerning, double em) {}

  private final Supplier<byte[]> file;
  private byte @Nullable [] bytes;
  private final Map<Integer, Metrics> metrics = new ConcurrentHashMap<>();
  private volatile @Nullable Tables tables;

  private Typeface(Supplier<byte[]> file) {
    this.file = file;
  }

  /** One of {@link #BUILT_IN}. It is parsed when first used. */
  public static Typeface builtIn(String name) {
    String cut = (name.contains("bold") ? "Bold" : "") + (name.contains("italic") ? "Italic" : "");
    String path =
        "liberation/Liberation"
            + (name.startsWith("serif") ? "Serif-" : "Sans-")
            + (cut.isEmpty() ? "Regular" : cut)
            + ".ttf";
    return SHARED.computeIfAbsent(name, key -> new Typeface(() -> Resources.read(path)));
  }

  /**
   * A TrueType file.
   *
   * @throws ChartException if it is not one, is damaged, or may not be embedded
   */
  public static Typeface read(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(LARGEST_FILE);
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
    String kind = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
    if (!kind.equals("\0\1\0\0") && !kind.equals("true")) {
      String what =
          kind.equals("OTTO")
              ? "this font has PostScript outlines"
              : kind.equals("ttcf")
                  ? "this is a collection of fonts"
                  : kind.startsWith("wOF") ? "this is a web font" : "this is not a font";
      throw new ChartException(Place.of(file).says(what + "; use a single TrueType font (.ttf)"));
    }
    Typeface face = new Typeface(() -> bytes);
    boolean embeddable;
    try {
      embeddable = face.tryOut();
    } catch (IOException | RuntimeException e) {
      throw new ChartException(
          Place.of(file).says("this font is damaged or cut short; copy it again"), e);
    }
    if (!embeddable) {
      throw new ChartException(
          Place.of(file)
              .says("this font's licence flags forbid embedding a subset of it; use another font"));
    }
    return face;
  }

  /**
   * Reads every glyph and makes a subset, as a writer will, and tells whether the font allows that.
   */
  private boolean tryOut() throws IOException {
    TrueTypeFont font = tables().font;
    for (int id = 0; id < font.getNumberOfGlyphs(); id++) {
      glyph(id).ifPresent(GlyphData::getPath);
    }
    TTFSubsetter subsetter = new TTFSubsetter(font);
    subsetter.add(' ');
    subsetter.writeToStream(OutputStream.nullOutputStream());
    int flags = font.getOS2Windows().getFsType();
    return font.getName() != null
        && (flags & 0xF) != OS2WindowsMetricsTable.FSTYPE_RESTRICTED
        && (flags
                & (OS2WindowsMetricsTable.FSTYPE_BITMAP_ONLY
                    | OS2WindowsMetricsTable.FSTYPE_NO_SUBSETTING))
            == 0;
  }

  /** A copy of the font for a writer's own use. */
  public TrueTypeFont parse() throws IOException {
    TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(bytes()));
    font.setEnableGsub(false);
    return font;
  }

  /**
   * The table of substitutions is never used and is slow to parse, so its tag is changed to one
   * that means nothing.
   */
  private synchronized byte[] bytes() {
    if (bytes == null) {
      bytes = file.get();
      ByteBuffer font = ByteBuffer.wrap(bytes);
      for (int entry = 12;
          entry + 16 <= bytes.length && entry < 12 + 16 * font.getChar(4);
          entry += 16) {
        if (font.getInt(entry) == GSUB) {
          bytes[entry] = 'g';
        }
      }
    }
    return bytes;
  }

  /** How a program that has the font installed asks for it. */
  public record Names(String family, boolean bold, boolean italic) {}

  public synchronized Names names() {
    try {
      TrueTypeFont font = tables().font;
      int style = font.getHeader().getMacStyle();
      return new Names(
          Objects.toString(font.getNaming().getFontFamily(), ""),
          (style & 1) != 0,
          (style & 2) != 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public boolean has(int codePoint) {
    return metrics(codePoint).id() != 0;
  }

  public Metrics metrics(int codePoint) {
    Metrics known = metrics.get(codePoint);
    return known != null ? known : measure(codePoint);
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

  /** The character's shape, to be filled by the non-zero rule. */
  public synchronized VectorPath outline(int codePoint) {
    double em = tables().em;
    return glyph(metrics(codePoint).id())
        .map(glyph -> VectorPath.of(glyph.getPath()).map(p -> p.times(1 / em)))
        .orElseGet(() -> VectorPath.of(List.of()));
  }

  private synchronized Metrics measure(int codePoint) {
    Tables own = tables();
    int id = own.characters.getGlyphId(codePoint);
    Optional<GlyphData> glyph = glyph(id);
    try {
      Metrics found =
          new Metrics(
              id,
              own.font.getAdvanceWidth(id) / own.em,
              glyph.map(shape -> shape.getYMaximum() / own.em).orElse(0.0),
              glyph.map(shape -> shape.getYMinimum() / own.em).orElse(0.0));
      metrics.put(codePoint, found);
      return found;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Optional<GlyphData> glyph(int id) {
    try {
      return Optional.ofNullable(tables().font.getGlyph().getGlyph(id));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Tables tables() {
    Tables known = tables;
    return known != null ? known : load();
  }

  private synchronized Tables load() {
    if (tables == null) {
      try {
        TrueTypeFont font = parse();
        tables =
            new Tables(
                font,
                font.getUnicodeCmapLookup(),
                Optional.ofNullable(font.getKerning())
                    .map(KerningTable::getHorizontalKerningSubtable),
                font.getUnitsPerEm());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return tables;
  }
}
