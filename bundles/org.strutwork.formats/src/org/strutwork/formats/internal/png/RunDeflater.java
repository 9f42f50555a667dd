package org.strutwork.formats.internal.png;

import java.util.Arrays;

/**
 * Makes a zlib stream from runs of equal bytes. The JDK's deflater would have to visit each of the
 * millions of black pixels around a lattice; this visits each run.
 *
 * <p>The stream is one block of RFC 1951 with a code that suits slices. A run is its byte and then
 * copies from one byte back.
 */
final class RunDeflater {
  private static final int END_OF_BLOCK = 256;
  private static final int LONGEST_COPY_SYMBOL = 285;
  private static final int SHORTEST_COPY = 3;
  private static final int LONGEST_COPY = 258;
  private static final int ADLER_MODULUS = 65521;
  private static final int[] CODES = codes();

  private byte[] bytes = new byte[1 << 12];
  private int size;
  private long bits;
  private int bitCount;
  private int runByte;
  private int runLength;
  private long adlerLow = 1;
  private long adlerHigh;

  RunDeflater() {
    put(0x0178, 16);
    // The last block, with its own code: 286 symbols, 2 distances, and 19 lengths of the code for
    // code lengths.
    put(0b101, 3);
    put(LONGEST_COPY_SYMBOL - END_OF_BLOCK, 5);
    put(1, 5);
    put(15, 4);
    // That code has no repeats, which are listed first, and four bits for each length.
    for (int i = 0; i < 19; i++) {
      put(i < 3 ? 0 : 4, 3);
    }
    for (int symbol = 0; symbol <= LONGEST_COPY_SYMBOL + 2; symbol++) {
      put(reversed(symbol <= LONGEST_COPY_SYMBOL ? codeLength(symbol) : 1, 4), 4);
    }
  }

  void add(int value, int count) {
    if (value != runByte && count > 0) {
      endRun();
      runByte = value;
    }
    runLength += count;
  }

  byte[] finish() {
    endRun();
    putSymbol(END_OF_BLOCK);
    put(0, -bitCount & 7);
    put(Integer.reverseBytes((int) (adlerHigh << 16 | adlerLow)) & 0xFFFFFFFFL, 32);
    int length = size + bitCount / 8;
    put(0, 32);
    return Arrays.copyOf(bytes, length);
  }

  private void endRun() {
    if (runLength == 0) {
      return;
    }
    long length = runLength;
    adlerHigh =
        (adlerHigh + length * adlerLow + runByte * (length * (length + 1) / 2 % ADLER_MODULUS))
            % ADLER_MODULUS;
    adlerLow = (adlerLow + length * runByte) % ADLER_MODULUS;
    putSymbol(runByte);
    int rest = runLength - 1;
    for (; rest >= LONGEST_COPY; rest -= LONGEST_COPY) {
      // The distance's code is a single zero bit.
      put(CODES[LONGEST_COPY_SYMBOL], codeLength(LONGEST_COPY_SYMBOL) + 1);
    }
    if (rest >= SHORTEST_COPY) {
      int beyond = rest - SHORTEST_COPY;
      int extraBits = Math.max(0, 29 - Integer.numberOfLeadingZeros(beyond));
      putSymbol(END_OF_BLOCK + 1 + 4 * extraBits + (beyond >> extraBits));
      put(beyond & (1 << extraBits) - 1, extraBits + 1);
    } else {
      for (; rest > 0; rest--) {
        putSymbol(runByte);
      }
    }
    runLength = 0;
  }

  private void putSymbol(int symbol) {
    put(CODES[symbol], codeLength(symbol));
  }

  private void put(long value, int count) {
    bits |= value << bitCount;
    bitCount += count;
    if (bitCount >= 32) {
      if (size == bytes.length) {
        bytes = Arrays.copyOf(bytes, 2 * size);
      }
      for (int i = 0; i < 4; i++, bits >>>= 8) {
        bytes[size++] = (byte) bits;
      }
      bitCount -= 32;
    }
  }

  /** Short for black, white and long runs. Together the lengths leave no code unused. */
  private static int codeLength(int symbol) {
    return switch (symbol) {
      case LONGEST_COPY_SYMBOL -> 3;
      case 0, 255 -> 4;
      case END_OF_BLOCK -> 5;
      case 1, 254 -> 8;
      default -> symbol > END_OF_BLOCK ? 7 : 9;
    };
  }

  private static int[] codes() {
    int[] codes = new int[LONGEST_COPY_SYMBOL + 1];
    for (int length = 1, code = 0; length <= 9; length++, code <<= 1) {
      for (int symbol = 0; symbol < codes.length; symbol++) {
        if (codeLength(symbol) == length) {
          codes[symbol] = reversed(code++, length);
        }
      }
    }
    return codes;
  }

  private static int reversed(int code, int length) {
    return Integer.reverse(code) >>> 32 - length;
  }
}
