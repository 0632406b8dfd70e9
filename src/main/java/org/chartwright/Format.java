package org.chartwright;

/** A file format and its settings. */
public final class Format {
  /** Vector PDF. */
  public static final Format PDF = new Format(Kind.PDF, 0);

  /** SVG with type as outlines. */
  public static final Format SVG = new Format(Kind.SVG, 0);

  enum Kind {
    PDF,
    SVG,
    PNG
  }

  private final Kind kind;
  private final double dpi;

  private Format(Kind kind, double dpi) {
    this.kind = kind;
    this.dpi = dpi;
  }

  /** PNG at so many dots an inch. */
  public static Format png(double dpi) {
    if (!(dpi > 0) || Double.isInfinite(dpi)) {
      throw new IllegalArgumentException("dpi must be a positive number");
    }
    return new Format(Kind.PNG, dpi);
  }

  Kind kind() {
    return kind;
  }

  double dpi() {
    return dpi;
  }
}
