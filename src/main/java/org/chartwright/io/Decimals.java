package org.chartwright.io;

import static java.lang.Math.abs;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.IntStream;

/** Numbers as text, the same in every locale. */
public final class Decimals {
  private Decimals() {}

  /** With exactly so many decimals, and never a negative zero. */
  public static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** With at most so many decimals. */
  public static String brief(double value, int decimals) {
    return append(new StringBuilder(), value, decimals).toString();
  }

  /** As {@link #brief}, without the garbage: the writers call this for every coordinate. */
  public static StringBuilder append(StringBuilder out, double value, int decimals) {
    long unit = 1;
    for (int i = 0; i < decimals; i++) {
      unit *= 10;
    }
    long scaled = Math.round(abs(value) * unit);
    if (value < 0 && scaled != 0) {
      out.append('-');
    }
    out.append(scaled / unit);
    long rest = scaled % unit;
    if (rest != 0) {
      out.append('.');
    }
    while (rest != 0) {
      unit /= 10;
      out.append((char) ('0' + rest / unit));
      rest %= unit;
    }
    return out;
  }

  /** Rounded to a whole number, with a space between thousands. */
  public static String grouped(double value) {
    StringBuilder digits = new StringBuilder(Long.toString(Math.round(value)));
    for (int i = digits.length() - 3; i > 0; i -= 3) {
      digits.insert(i, ' ');
    }
    return digits.toString();
  }

  /** The least of 1, 2 and 5 times a power of ten that is not below a positive number. */
  public static double roundAbove(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    return power
        * IntStream.of(1, 2, 5).filter(digit -> digit * power >= value).findFirst().orElse(10);
  }
}
