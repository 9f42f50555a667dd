package org.strutwork.opencl.internal;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.strutwork.core.internal.sampling.Crossings;
import org.strutwork.core.internal.tiles.Footprints;
import org.strutwork.core.internal.tiles.TileData;
import org.strutwork.core.internal.tiles.Worklist;

/** A worklist as one run of 32-bit words, which begins with where each of its sections starts. */
final class WorklistImage {
  private static final int HEADER = 16;

  private final Worklist work;
  private final TileData data;
  private final float[] origins;
  private final int[] header = new int[HEADER];
  private final long words;

  WorklistImage(Worklist work) {
    this.work = work;
    data = work.program.data;
    origins = Crossings.origins(work);
    // In the order of the constants in field.cl.
    long[] sizes = {
      2L * data.signCount,
      data.numberCount,
      (long) Footprints.STRIDE * data.footprints.count,
      4L * data.footprints.count,
      data.binCount,
      work.program.length,
      Worklist.WORDS * work.index.slotCount,
      work.index.size(),
      origins.length,
      data.gridValueCount
    };
    long next = HEADER;
    for (int section = 0; section < sizes.length; section++) {
      header[section] = (int) next;
      next += sizes[section];
    }
    header[sizes.length] = work.index.across;
    header[sizes.length + 1] = work.index.bands;
    words = next;
  }

  long bytes() {
    return Integer.BYTES * words;
  }

  void writeTo(ByteBuffer bytes) {
    bytes.asLongBuffer().put(HEADER / 2, data.signs, 0, data.signCount);
    FloatBuffer floats = bytes.asFloatBuffer().position(HEADER + 2 * data.signCount);
    floats.put(data.numbers, 0, data.numberCount);
    floats.put(data.footprints.terms, 0, Footprints.STRIDE * data.footprints.count);
    IntBuffer ints = bytes.asIntBuffer().put(header).position(floats.position());
    ints.put(data.footprints.rectangles, 0, 4 * data.footprints.count);
    ints.put(data.bins, 0, data.binCount).put(work.program.code, 0, work.program.length);
    ints.put(work.tiles, 0, Worklist.WORDS * work.index.slotCount);
    ints.put(work.index.slots, 0, work.index.size());
    floats.position(ints.position()).put(origins);
    data.grids.forEach(grid -> floats.put(grid.values));
  }
}
