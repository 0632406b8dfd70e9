package org.chartwright.drawing;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.chartwright.plane.Point;
import org.chartwright.plane.Ruler;
import org.jspecify.annotations.Nullable;

/**
 * A style of type, and the setting of one line in it.
 *
 * @param faces the face, and then those that supply what it lacks
 * @param size the em in millimetres
 * @param tracking space added between letters, in ems
 */
public record Lettering(
    List<Typeface> faces, double size, Paint paint, double tracking, boolean capitals) {
  private static final Pattern BREAK = Pattern.compile("(?<!\\d) +| +(?!\\d{3})");

  public Lettering scaled(double factor) {
    return new Lettering(faces, size * factor, paint, tracking, capitals);
  }

  public Lettering tracked(double ems) {
    return new Lettering(faces, size, paint, ems, capitals);
  }

  public double capHeight() {
    return faces.get(0).capHeight() * size;
  }

  public double width(String content) {
    return layOut(shown(content), null);
  }

  /**
   * Sets a straight line.
   *
   * @param anchor a point on the baseline
   * @param align how much of the width lies before the anchor: 0, 0.5 or 1 for left, centred or
   *     right
   */
  public Text set(String content, Point anchor, double align, double angle) {
    String shown = shown(content);
    List<Glyph> row = row(shown);
    Point direction = Point.polar(1, angle);
    double start = -align * width(row);
    List<Glyph> glyphs = new ArrayList<>();
    for (Glyph glyph : row) {
      glyphs.add(glyph.placed(anchor.moved(direction, start + glyph.origin().x()), angle));
    }
    return new Text(shown, this, glyphs);
  }

  /**
   * Sets a straight line about a centre, half way up its capitals, turned over if it would be
   * upside down.
   */
  public Text centred(String content, Point centre, Point direction) {
    Point reading = readable(direction);
    return set(content, centre.moved(reading.left(), -capHeight() / 2), 0.5, reading.angle());
  }

  /**
   * Sets a line along a curve that runs half way up its capitals, centred at a distance along it.
   */
  public Text along(String content, Ruler curve, double middle) {
    String shown = shown(content);
    List<Glyph> row = row(shown);
    double half = width(row) / 2;
    Point chord = curve.at(middle + half).minus(curve.at(middle - half));
    double sense = readable(chord).dot(chord) < 0 ? -1 : 1;
    List<Glyph> glyphs = new ArrayList<>();
    for (Glyph glyph : row) {
      double advance = glyph.metrics().advance() * size;
      double at = middle + sense * (glyph.origin().x() + advance / 2 - half);
      Point direction = curve.at(at + sense * size).minus(curve.at(at - sense * size)).unit();
      glyphs.add(
          glyph.placed(
              curve.at(at).moved(direction, -advance / 2).moved(direction.left(), -capHeight() / 2),
              direction.angle()));
    }
    return new Text(shown, this, glyphs);
  }

  /**
   * Breaks a text at its line ends, and at spaces where it is wider than a measure, though not
   * inside a number.
   */
  public List<String> wrap(String content, double measure) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : content.strip().lines().toList()) {
      String line = "";
      for (String word : BREAK.split(paragraph.strip(), -1)) {
        String longer = line.isEmpty() ? word : line + " " + word;
        if (!line.isEmpty() && width(longer) > measure) {
          lines.add(line);
          longer = word;
        }
        line = longer;
      }
      lines.add(line);
    }
    return lines;
  }

  private static Point readable(Point direction) {
    Point unit = direction.unit();
    return unit.x() < -1e-6 || (unit.x() < 1e-6 && unit.y() < 0) ? unit.times(-1) : unit;
  }

  private String shown(String content) {
    char[] plain = content.toCharArray();
    for (int i = 0; i < plain.length; i++) {
      plain[i] =
          Character.isISOControl(plain[i]) || Character.isSpaceChar(plain[i]) ? ' ' : plain[i];
    }
    String text = new String(plain).strip();
    return Normalizer.normalize(
        capitals ? text.toUpperCase(Locale.ROOT) : text, Normalizer.Form.NFC);
  }

  /** The glyphs along +x from the origin. A character that no face has is left out. */
  private List<Glyph> row(String shown) {
    List<Glyph> row = new ArrayList<>();
    layOut(shown, row);
    return row;
  }

  /** Gives the width. Most texts are only measured, and need no glyphs. */
  private double layOut(String shown, @Nullable List<Glyph> row) {
    double x = 0;
    Typeface lastFace = null;
    int last = 0;
    for (int i = 0; i < shown.length(); i += Character.charCount(shown.codePointAt(i))) {
      int codePoint = shown.codePointAt(i);
      Typeface face = faceFor(codePoint);
      if (face != null && Character.getType(codePoint) != Character.FORMAT) {
        if (lastFace != null) {
          x += ((lastFace.equals(face) ? face.kerning(last, codePoint) : 0) + tracking) * size;
        }
        if (row != null) {
          row.add(new Glyph(face, codePoint, new Point(x, 0), 0));
        }
        x += face.metrics(codePoint).advance() * size;
        lastFace = face;
        last = codePoint;
      }
    }
    return x;
  }

  private @Nullable Typeface faceFor(int codePoint) {
    for (Typeface face : faces) {
      if (face.has(codePoint)) {
        return face;
      }
    }
    return null;
  }

  private double width(List<Glyph> row) {
    if (row.isEmpty()) {
      return 0;
    }
    Glyph last = row.get(row.size() - 1);
    return last.origin().x() + last.metrics().advance() * size;
  }
}
