package org.strutwork.formats.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * A stretch of a ZIP entry, compressed on its own so that many threads can each do one.
 *
 * @param bytes deflate blocks that end on a byte boundary, none of them marked as the last
 */
public record Deflated(Checksum checksum, ByteBuffer bytes) {
  /** The CRC-32 and the length of some uncompressed bytes. */
  public record Checksum(int crc, long length) {
    public static final Checksum EMPTY = new Checksum(0, 0);

    private static final int POLYNOMIAL = 0xEDB88320;

    static Checksum of(ByteBuffer content) {
      CRC32 crc = new CRC32();
      crc.update(content.duplicate());
      return new Checksum((int) crc.getValue(), content.remaining());
    }

    /** The checksum of these bytes followed by others: this one shifted past them, plus theirs. */
    public Checksum then(Checksum next) {
      int shifted = crc;
      // The polynomial x^8, whose bits run backwards like those of the CRC.
      int power = 1 << 23;
      for (long bytes = next.length; bytes != 0; bytes >>>= 1) {
        if ((bytes & 1) != 0) {
          shifted = multiply(shifted, power);
        }
        power = multiply(power, power);
      }
      return new Checksum(shifted ^ next.crc, length + next.length);
    }

    private static int multiply(int a, int b) {
      int product = 0;
      int term = b;
      for (int bits = a; bits != 0; bits <<= 1) {
        product ^= bits < 0 ? term : 0;
        term = term >>> 1 ^ ((term & 1) != 0 ? POLYNOMIAL : 0);
      }
      return product;
    }
  }

  public static Deflated of(String text) {
    return of(ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8)));
  }

  public static Deflated of(ByteBuffer content) {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
    try {
      deflater.setInput(content.duplicate());
      byte[] packed = new byte[content.remaining() / 3 + 64];
      int size = deflater.deflate(packed, 0, packed.length, Deflater.SYNC_FLUSH);
      while (size == packed.length) {
        packed = Arrays.copyOf(packed, 2 * size);
        size += deflater.deflate(packed, size, size, Deflater.SYNC_FLUSH);
      }
      return new Deflated(Checksum.of(content), ByteBuffer.wrap(packed, 0, size));
    } finally {
      deflater.end();
    }
  }

  /** The stretch that {@link #toArray} stored in what remains of a buffer. */
  public static Deflated from(ByteBuffer stored) {
    return new Deflated(new Checksum(stored.getInt(), stored.getLong()), stored);
  }

  public byte[] toArray() {
    return ByteBuffer.allocate(12 + bytes.remaining())
        .putInt(checksum.crc)
        .putLong(checksum.length)
        .put(bytes.duplicate())
        .array();
  }

  public void writeTo(OutputStream out) throws IOException {
    out.write(bytes.array(), bytes.position(), bytes.remaining());
  }
}
