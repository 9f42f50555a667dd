package org.strutwork.formats.internal.goo;

import java.util.Arrays;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.formats.internal.png.PixelGrid;
import org.strutwork.formats.internal.png.RunSink;
import org.strutwork.slicer.Layer;

/**
 * Packs runs of pixels as GOO does. It needs no chunks of differences, which some printers refuse.
 */
final class GooChunks implements RunSink {
  private static final int LONGEST_RUN = (1 << 28) - 1;

  private byte[] bytes;
  private int size;
  private int runGrey;
  private int runLength;

  private GooChunks(int expectedBytes) {
    bytes = new byte[expectedBytes + 64];
    bytes[size++] = GooLayout.PICTURE_START;
  }

  static byte[] of(PixelGrid grid, Layer layer) {
    GooChunks chunks = new GooChunks((int) Math.min(1 << 26, 16L * layer.pointCount()));
    grid.paint(layer, chunks);
    return chunks.finish();
  }

  @Override
  public void add(int grey, int count) {
    if (grey != runGrey && count > 0) {
      endRun();
      runGrey = grey;
    }
    runLength += count;
  }

  /** With the mark before the chunks, and the checksum after them. */
  private byte[] finish() {
    endRun();
    int sum = 0;
    for (int i = 1; i < size; i++) {
      sum += bytes[i];
    }
    byte[] whole = Arrays.copyOf(bytes, size + 1);
    whole[size] = (byte) ~sum;
    return whole;
  }

  private void endRun() {
    // Most runs are a single pixel of an edge.
    if (runLength == 1 && runGrey > 0 && runGrey < 255 && size + 2 <= bytes.length) {
      bytes[size] = 1 << 6 | 1;
      bytes[size + 1] = (byte) runGrey;
      size += 2;
      runLength = 0;
    } else {
      endLongRun();
    }
  }

  private void endLongRun() {
    while (runLength > 0) {
      if (size + 5 > bytes.length) {
        bytes = Arrays.copyOf(bytes, Limits.BLOCK_BYTES.length(size * 3L / 2));
      }
      int length = Math.min(runLength, LONGEST_RUN);
      int lengthBytes = (35 - Integer.numberOfLeadingZeros(length)) / 8;
      int type = runGrey == 0 ? 0 : runGrey == 255 ? 3 : 1;
      bytes[size++] = (byte) (type << 6 | lengthBytes << 4 | length & 15);
      if (type == 1) {
        bytes[size++] = (byte) runGrey;
      }
      for (int shift = 8 * lengthBytes - 4; shift > 0; shift -= 8) {
        bytes[size++] = (byte) (length >> shift);
      }
      runLength -= length;
    }
  }
}
