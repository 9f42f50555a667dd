package org.strutwork.formats.internal.vtk;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Base64;

/** Decodes base64 with blanks in it, and with padding in its middle, which the JDK's cannot. */
final class Base64Input extends InputStream {
  private static final int[] DIGITS = digits();

  private final InputStream text;
  private int bits;
  private int bitCount;

  Base64Input(InputStream text) {
    this.text = text;
  }

  @Override
  public int read() throws IOException {
    while (bitCount < Byte.SIZE) {
      int character = text.read();
      if (character == '=') {
        bitCount = 0;
      } else if (character < 0 || character > ' ' && DIGITS[character] < 0) {
        return -1;
      } else if (character > ' ') {
        bits = bits << 6 | DIGITS[character];
        bitCount += 6;
      }
    }
    bitCount -= Byte.SIZE;
    return bits >> bitCount & 0xFF;
  }

  private static int[] digits() {
    int[] digits = new int[256];
    Arrays.fill(digits, -1);
    for (int value = 0; value < 64; value++) {
      digits[Base64.getEncoder().encode(new byte[] {(byte) (value << 2)})[0]] = value;
    }
    return digits;
  }
}
