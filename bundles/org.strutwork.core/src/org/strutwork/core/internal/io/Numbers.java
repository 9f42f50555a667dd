package org.strutwork.core.internal.io;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private static final String[] SIZE_UNITS = {"bytes", "kB", "MB", "GB", "TB", "PB"};

  private Numbers() {}

  /** Text that reads back as the same number, with no exponent and no trailing zeros. */
  public static String exact(double value) {
    return Double.isFinite(value) ? plain(BigDecimal.valueOf(value)) : Double.toString(value);
  }

  /** Rounded to some significant digits, for people: 0.1, 12.35, 120000. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? plain(new BigDecimal(value, new MathContext(digits)))
        : Double.toString(value);
  }

  /** With thousands set apart: 1,250,000. */
  public static String count(long count) {
    StringBuilder text = new StringBuilder(Long.toString(count));
    for (int at = text.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  /** A count and its noun, which takes an s unless the count is 1: "3 struts". */
  public static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** A file size in decimal units: 12.5 MB. */
  public static String bytes(double bytes) {
    int unit = 0;
    double size = bytes;
    while (size >= 999.5 && unit < SIZE_UNITS.length - 1) {
      size /= 1000;
      unit++;
    }
    return rounded(size, 3) + " " + SIZE_UNITS[unit];
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
