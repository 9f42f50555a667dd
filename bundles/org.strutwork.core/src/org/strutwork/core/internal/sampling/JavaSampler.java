package org.strutwork.core.internal.sampling;

import org.strutwork.core.internal.tiles.Grid;

/** Runs a worklist in Java, one tile at a time. */
final class JavaSampler extends Sampler {
  private final Samples samples = new Samples(work.index);
  private final TileMachine machine = new TileMachine(work);
  private final CrossingSearch search = new CrossingSearch(samples);

  @Override
  protected void evaluate() {
    samples.prepare(work.threshold);
    for (int slot = 0; slot < work.index.slotCount; slot++) {
      float[] values = machine.run(slot);
      System.arraycopy(values, 0, samples.values, slot * Grid.TILE_SAMPLES, Grid.TILE_SAMPLES);
      markInside(values, machine.rowsInUse(), slot);
    }
  }

  private void markInside(float[] values, long rows, int slot) {
    for (int row = 0; row != Grid.TILE; row++) {
      samples.inside[slot * Grid.TILE + row] =
          (rows >>> row & 1) == 0 ? 0 : insideBits(values, row);
    }
  }

  // A difference has the sign bit where a sample is outside, and that takes no branch.
  private long insideBits(float[] values, int row) {
    float threshold = work.threshold;
    int low = 0;
    int high = 0;
    for (int at = row * Grid.TILE, end = at + 32; at < end; at++) {
      low = low >>> 1 | Float.floatToRawIntBits(values[at] - threshold) & Integer.MIN_VALUE;
      high = high >>> 1 | Float.floatToRawIntBits(values[at + 32] - threshold) & Integer.MIN_VALUE;
    }
    return ~((long) high << 32 | low & 0xFFFFFFFFL);
  }

  @Override
  public Samples read() {
    return samples;
  }

  @Override
  public void findCrossings(Crossings crossings) {
    search.find(Crossings.origins(work), (float) work.bands.grid().step(), crossings);
  }

  @Override
  public void findSurface(Sampler below, SurfaceCells cells) {
    SurfaceSearch.find(below.read(), samples, cells);
  }
}
