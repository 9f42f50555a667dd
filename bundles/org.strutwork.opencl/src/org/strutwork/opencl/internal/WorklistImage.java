package org.strutwork.opencl.internal;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.strutwork.core.internal.sampling.Footprints;
import org.strutwork.core.internal.sampling.Grid;
import org.strutwork.core.internal.sampling.Worklist;

/** A worklist as one run of 32-bit words, which begins with where each of its sections starts. */
final class WorklistImage {
  private static final int HEADER = 16;

  /** For each slot: its tile's first column, first row and first pass. */
  private static final int TILE = 3;

  private final Worklist work;
  private final int[] starts = new int[HEADER];
  private final long words;

  WorklistImage(Worklist work) {
    this.work = work;
    // In the order of the constants in field.cl.
    long[] sizes = {
      (long) Grid.TILE_SAMPLES * work.maps.count(),
      (long) Footprints.STRIDE * work.footprints.count,
      4L * work.footprints.count,
      work.binCount,
      Worklist.PASS * work.passCount,
      TILE * work.index.slotCount
    };
    long next = HEADER;
    for (int section = 0; section < sizes.length; section++) {
      starts[section] = (int) next;
      next += sizes[section];
    }
    words = next;
  }

  long bytes() {
    return Integer.BYTES * words;
  }

  void writeTo(ByteBuffer bytes) {
    FloatBuffer floats = bytes.asFloatBuffer().position(HEADER);
    for (int map = 0; map < work.maps.count(); map++) {
      floats.put(work.maps.get(map));
    }
    floats.put(work.footprints.terms, 0, Footprints.STRIDE * work.footprints.count);
    IntBuffer ints = bytes.asIntBuffer().put(starts).position(floats.position());
    ints.put(work.footprints.rectangles, 0, 4 * work.footprints.count);
    ints.put(work.bins, 0, work.binCount).put(work.passes, 0, Worklist.PASS * work.passCount);
    // Slot 0 has no pass, so the kernel fills it with zeros.
    ints.put(0).put(0).put(-1);
    for (int slot = 1; slot < work.index.slotCount; slot++) {
      int tile = work.index.tileOf[slot];
      ints.put(work.index.grid.firstColumn(tile))
          .put(work.index.grid.firstRow(tile))
          .put(work.firstPass[tile]);
    }
  }
}
