package org.strutwork.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A GOO file, read from the published layout with no code of the product's. */
record GooSample(ByteBuffer bytes, List<Integer> layerStarts) {
  static GooSample read(Path file) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
    List<Integer> starts = new ArrayList<>();
    int at = bytes.getInt(195470);
    for (int layer = 0; layer < bytes.getInt(195310); layer++) {
      starts.add(at);
      assertEquals(0x0D0A, bytes.getShort(at + 64));
      at += 70 + bytes.getInt(at + 66);
      assertEquals(0x0D0A, bytes.getShort(at));
      at += 2;
    }
    assertEquals(
        "00000007000000444c5000", HexFormat.of().formatHex(bytes.array(), at, bytes.limit()));
    return new GooSample(bytes, starts);
  }

  int columns() {
    return bytes.getChar(195314);
  }

  int rows() {
    return bytes.getChar(195316);
  }

  /** Some reals in a row, as text. */
  String reals(int offset, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> Float.toString(bytes.getFloat(offset + 4 * i)).replaceFirst("\\.0$", ""))
        .collect(Collectors.joining(" "));
  }

  /** From the mark to the checksum. */
  byte[] packed(int layer) {
    int start = layerStarts.get(layer);
    return Arrays.copyOfRange(bytes.array(), start + 70, start + 70 + bytes.getInt(start + 66));
  }

  byte[] pixels(int layer) {
    byte[] packed = packed(layer);
    assertEquals(0x55, packed[0]);
    int sum = IntStream.range(1, packed.length - 1).map(i -> Byte.toUnsignedInt(packed[i])).sum();
    assertEquals(255 - sum % 256, Byte.toUnsignedInt(packed[packed.length - 1]));
    byte[] pixels = new byte[columns() * rows()];
    int painted = 0;
    for (int at = 1; at < packed.length - 1; ) {
      int head = Byte.toUnsignedInt(packed[at++]);
      assertNotEquals(2, head / 64, "a chunk of differences");
      int grey = head / 64 == 1 ? Byte.toUnsignedInt(packed[at++]) : head / 64 * 85;
      assertEquals(head / 64 == 1, grey >= 1 && grey <= 254);
      int run = 0;
      for (int i = 0; i < head / 16 % 4; i++) {
        run = 256 * run + Byte.toUnsignedInt(packed[at++]);
      }
      run = 16 * run + head % 16;
      Arrays.fill(pixels, painted, painted + run, (byte) grey);
      painted += run;
    }
    assertEquals(pixels.length, painted);
    return pixels;
  }
}
