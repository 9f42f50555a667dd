package org.strutwork.formats.internal.input;

import java.nio.charset.StandardCharsets;

/** Reads numbers straight from bytes. */
public final class Decimals {
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** Digits beyond those of a double are dropped before the mantissa can overflow. */
  private static final long FULL_MANTISSA = 100_000_000_000_000_000L;

  private static final int PLAIN_LENGTH = 17;

  private Decimals() {}

  /**
   * The finite number that the bytes spell with a decimal point or comma, or else NaN. Up to 15
   * digits give the nearest double, and more give it or its neighbour.
   */
  public static double parse(byte[] bytes, int start, int end) {
    int at = start;
    boolean negative = at < end && bytes[at] == '-';
    if (negative || at < end && bytes[at] == '+') {
      at++;
    }
    long mantissa = 0;
    int exponent = 0;
    boolean anyDigit = false;
    boolean fraction = false;
    for (; at < end; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        anyDigit = true;
        if (mantissa < FULL_MANTISSA) {
          mantissa = 10 * mantissa + digit;
          exponent -= fraction ? 1 : 0;
        } else {
          exponent += fraction ? 0 : 1;
        }
      } else if (!fraction && (bytes[at] == '.' || bytes[at] == ',')) {
        fraction = true;
      } else {
        break;
      }
    }
    if (at < end) {
      // Fortran writes a D for the E.
      int letter = bytes[at] | ' ';
      long power = letter == 'e' || letter == 'd' ? parseWhole(bytes, at + 1, end) : Long.MIN_VALUE;
      if (power == Long.MIN_VALUE) {
        return Double.NaN;
      }
      exponent += (int) Math.max(-9999, Math.min(9999, power));
    }
    double value = anyDigit ? scale(mantissa, exponent) : Double.NaN;
    return negative ? -value : value;
  }

  /**
   * The same for a short number with at most a minus and a decimal point, and NaN for all others.
   * Most are like that, and so small a method is compiled while the first rows are being read.
   */
  public static double parsePlain(byte[] bytes, int start, int end) {
    int first = start < end && bytes[start] == '-' ? start + 1 : start;
    int point = -1;
    long mantissa = 0;
    for (int at = first; at < end; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        mantissa = 10 * mantissa + digit;
      } else if (digit == '.' - '0' && point < 0) {
        point = at;
      } else {
        return Double.NaN;
      }
    }
    if (end - first > PLAIN_LENGTH || end - first <= (point < 0 ? 0 : 1)) {
      return Double.NaN;
    }
    double value = point < 0 ? mantissa : mantissa / POWERS[end - 1 - point];
    return first > start ? -value : value;
  }

  public static double parse(String text) {
    byte[] bytes = text.strip().getBytes(StandardCharsets.ISO_8859_1);
    return parse(bytes, 0, bytes.length);
  }

  /** The whole number of up to 18 digits that the bytes spell, or else {@link Long#MIN_VALUE}. */
  public static long parseWhole(byte[] bytes, int start, int end) {
    boolean negative = start < end && bytes[start] == '-';
    int first = negative || start < end && bytes[start] == '+' ? start + 1 : start;
    if (first == end || end - first > 18) {
      return Long.MIN_VALUE;
    }
    long value = 0;
    for (int at = first; at < end; at++) {
      int digit = bytes[at] - '0';
      if (digit < 0 || digit > 9) {
        return Long.MIN_VALUE;
      }
      value = 10 * value + digit;
    }
    return negative ? -value : value;
  }

  private static double scale(long mantissa, int exponent) {
    if (Math.abs(exponent) < POWERS.length) {
      return exponent < 0 ? mantissa / POWERS[-exponent] : mantissa * POWERS[exponent];
    }
    double value = Double.parseDouble(mantissa + "e" + exponent);
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
