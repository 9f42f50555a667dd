package org.strutwork.core.internal.sampling;

import org.strutwork.core.internal.tiles.Footprints;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tiles.Op;
import org.strutwork.core.internal.tiles.TileData;
import org.strutwork.core.internal.tiles.TileProgram;

/** {@link Op#STRUTS} in Java: queues the patches of samples that each footprint reaches. */
final class StrutKernel {
  private final SampleBatch batch = new SampleBatch();
  private final float[] union = new float[Grid.TILE_SAMPLES];

  /**
   * Evaluates the patches that are open in the tile that starts at a column and a row, and leaves
   * the rest zero. Returns a bit for each row that a footprint covers.
   */
  long run(TileProgram program, int at, int left, int front, int[] open, float[] sum) {
    float nodeBulge = program.number(at + TileProgram.SCALE);
    TileData data = program.data;
    int[] rectangles = data.footprints.rectangles;
    TileArithmetic.clear(sum);
    long rows = 0;
    for (int bin = program.code[at + TileProgram.FROM];
        bin != program.code[at + TileProgram.TO];
        bin++) {
      int footprint = data.bins[bin];
      int column = rectangles[4 * footprint] - left;
      int row = rectangles[4 * footprint + 1] - front;
      int lastColumn = Math.min(Grid.TILE - 1, rectangles[4 * footprint + 2] - left);
      int lastRow = Math.min(Grid.TILE - 1, rectangles[4 * footprint + 3] - front);
      rows |= -1L << Math.max(0, row) & -1L >>> Grid.TILE - 1 - lastRow;
      batch.add(
          data.footprints.terms,
          Footprints.STRIDE * footprint,
          column,
          row,
          lastColumn,
          lastRow,
          open);
      if (batch.isFull()) {
        batch.flush(nodeBulge, sum, union);
      }
    }
    batch.flush(nodeBulge, sum, union);
    if (nodeBulge < 1) {
      TileArithmetic.mix(sum, nodeBulge, union, 1 - nodeBulge);
      TileArithmetic.clear(union);
    }
    return rows;
  }
}
