package org.strutwork.core.internal.sampling;

import java.util.Arrays;

/** Runs a worklist in Java, one tile at a time. */
final class JavaPlane extends Plane {
  private final Samples samples;
  private final TileKernel kernel = new TileKernel();
  private final float[] value = new float[Grid.TILE_SAMPLES];
  private final float[] union = new float[Grid.TILE_SAMPLES];
  private final float[] otherBody = new float[Grid.TILE_SAMPLES];

  JavaPlane(Grid grid) {
    super(grid);
    samples = new Samples(work.index);
  }

  @Override
  protected void evaluate() {
    samples.prepare(work);
    for (int slot = 1; slot < work.index.slotCount; slot++) {
      int tile = work.index.tileOf[slot];
      int pass = run(tile, work.firstPass[tile], value);
      while (pass != Worklist.NONE) {
        pass = run(tile, pass, otherBody);
        TileArithmetic.max(value, otherBody);
      }
      System.arraycopy(value, 0, samples.values, slot * Grid.TILE_SAMPLES, Grid.TILE_SAMPLES);
      for (int row = 0; row < Grid.TILE; row++) {
        samples.inside[slot * Grid.TILE + row] = insideBits(row);
      }
    }
  }

  /** Runs one pass, and returns the next. */
  private int run(int tile, int pass, float[] result) {
    int at = Worklist.PASS * pass;
    int from = work.passes[at + Worklist.FROM];
    int to = work.passes[at + Worklist.TO];
    Arrays.fill(result, 0);
    kernel.run(work, tile, from, to, result, union);
    if (work.nodeBulge < 1) {
      TileArithmetic.mix(result, work.nodeBulge, union, 1 - work.nodeBulge);
      Arrays.fill(union, 0);
    }
    if (work.passes[at + Worklist.LIFT] != Worklist.NONE) {
      TileArithmetic.mix(result, 1, work.maps.get(work.passes[at + Worklist.LIFT]), 1);
    }
    if (work.passes[at + Worklist.CAP] != Worklist.NONE) {
      TileArithmetic.min(result, work.maps.get(work.passes[at + Worklist.CAP]));
    }
    return work.passes[at + Worklist.NEXT];
  }

  // Against a positive float, floats compare as their bits do, and that takes no branch.
  private long insideBits(int row) {
    long below = Float.floatToRawIntBits(work.threshold) - 1L;
    long low = 0;
    long high = 0;
    for (int at = row * Grid.TILE, end = at + 32; at < end; at++) {
      low = low >>> 1 | below - Float.floatToRawIntBits(value[at]) & Long.MIN_VALUE;
      high = high >>> 1 | below - Float.floatToRawIntBits(value[at + 32]) & Long.MIN_VALUE;
    }
    return high | low >>> 32;
  }

  @Override
  public Samples read() {
    return samples;
  }

  @Override
  public void findSurface(Plane below, SurfaceCells cells) {
    SurfaceSearch.find(below.read(), samples, cells);
  }
}
