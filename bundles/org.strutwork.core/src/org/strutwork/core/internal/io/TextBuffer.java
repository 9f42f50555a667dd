package org.strutwork.core.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** UTF-8 text that grows, with numbers written straight into it. It belongs to one thread. */
public final class TextBuffer {
  private static final long[] POWERS = {
    1L,
    10L,
    100L,
    1_000L,
    10_000L,
    100_000L,
    1_000_000L,
    10_000_000L,
    100_000_000L,
    1_000_000_000L,
    10_000_000_000L,
    100_000_000_000L,
    1_000_000_000_000L
  };

  /** A sign, the digits of a long, a point and a zero before it. */
  private static final int LONGEST_NUMBER = 22;

  /** An estimate may be too high, so it never sets aside more than this. */
  private static final int MOST_EXPECTED = 1 << 26;

  private byte[] bytes;
  private int size;

  public TextBuffer(long expectedBytes) {
    bytes = new byte[(int) Math.min(expectedBytes, MOST_EXPECTED) + LONGEST_NUMBER];
  }

  /** Adds an ASCII character. */
  public TextBuffer add(char character) {
    reserve(1);
    bytes[size++] = (byte) character;
    return this;
  }

  public TextBuffer add(String text) {
    int length = text.length();
    reserve(length);
    for (int i = 0; i < length; i++) {
      char character = text.charAt(i);
      if (character > 127) {
        return add(text.getBytes(StandardCharsets.UTF_8));
      }
      bytes[size + i] = (byte) character;
    }
    size += length;
    return this;
  }

  private TextBuffer add(byte[] text) {
    reserve(text.length);
    System.arraycopy(text, 0, bytes, size, text.length);
    size += text.length;
    return this;
  }

  public TextBuffer add(long number) {
    return digits(number, 0);
  }

  /** Adds a finite number rounded to at most 12 decimals, with no exponent or trailing zeros. */
  public TextBuffer add(double number, int decimals) {
    return rounded(number, decimals, 0);
  }

  /** Adds a number in the same way, but a whole one too has a decimal point: 3.0. */
  public TextBuffer addReal(double number, int decimals) {
    return decimals == 0 ? add(number, 0).add(".0") : rounded(number, decimals, 1);
  }

  private TextBuffer rounded(double number, int decimals, int fewestDecimals) {
    double scaled = Math.rint(number * POWERS[decimals]);
    if (!(Math.abs(scaled) < 1e18)) {
      String exact = Numbers.exact(number);
      return add(exact).add(fewestDecimals > 0 && exact.indexOf('.') < 0 ? ".0" : "");
    }
    long units = (long) scaled;
    int kept = decimals;
    while (kept > fewestDecimals && units % 10 == 0) {
      units /= 10;
      kept--;
    }
    return digits(units, kept);
  }

  public int size() {
    return size;
  }

  public byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  /** Gives the text, which is good until more is added, and starts afresh. */
  public ByteBuffer take() {
    ByteBuffer text = ByteBuffer.wrap(bytes, 0, size);
    size = 0;
    return text;
  }

  /** Writes the text out, and starts afresh. */
  public void drainTo(OutputStream out) throws IOException {
    out.write(bytes, 0, size);
    size = 0;
  }

  @Override
  public String toString() {
    return new String(bytes, 0, size, StandardCharsets.UTF_8);
  }

  private TextBuffer digits(long number, int decimals) {
    reserve(LONGEST_NUMBER);
    if (number < 0) {
      bytes[size++] = '-';
    }
    long rest = Math.abs(number);
    int count = 1;
    for (long bound = 10; count < 19 && rest >= bound; bound *= 10) {
      count++;
    }
    count = Math.max(count, decimals + 1);
    size += count + (decimals > 0 ? 1 : 0);
    int at = size;
    for (int digit = 0; digit < count; digit++) {
      if (digit == decimals && decimals > 0) {
        bytes[--at] = '.';
      }
      long tens = rest / 10;
      bytes[--at] = (byte) ('0' + rest - 10 * tens);
      rest = tens;
    }
    return this;
  }

  private void reserve(int more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, capacity(bytes.length, (long) size + more));
    }
  }

  /** What a buffer grows to: by half, as far as an array can. */
  static int capacity(int present, long needed) {
    long ample = Math.min(present + present / 2L, Limits.BLOCK_BYTES.most());
    return Limits.BLOCK_BYTES.length(Math.max(needed, ample));
  }
}
