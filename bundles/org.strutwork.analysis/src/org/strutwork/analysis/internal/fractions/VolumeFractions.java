package org.strutwork.analysis.internal.fractions;

import java.util.Arrays;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Solid;
import org.strutwork.core.internal.tiles.Grid;

/**
 * The share of each voxel that is material, straight from the field. A sample beside the surface
 * counts by where the surface crosses towards its neighbour, so a flat wall is exact wherever it
 * lies.
 */
public final class VolumeFractions {
  /** Enough for any wall or strut that the voxels themselves resolve. */
  public static final int USUAL_SAMPLES = 3;

  /** Nearer than this to nothing or to all is the rounding of floats. */
  private static final float NOISE = 1e-4f;

  private final SampleSweep sweep;
  private final float[] fractions;

  private VolumeFractions(SampleSweep sweep) {
    this.sweep = sweep;
    fractions = new float[sweep.voxels.count()];
  }

  /**
   * Samples what of a solid lies in the box, on the evaluator that {@code Computing.run} gives.
   *
   * @param samples along a voxel's shortest side; what is thinner than their spacing may be missed
   * @return from 0 to 1 for each voxel, whatever the number of threads
   */
  public static float[] of(
      Solid solid, VoxelBox voxels, int samples, FieldEvaluator evaluator, Progress progress) {
    VolumeFractions made = new VolumeFractions(new SampleSweep(solid, voxels, samples));
    made.sweep.run(evaluator, made::addPlane, progress);
    float[] fractions = made.fractions;
    for (int voxel = 0; voxel < fractions.length; voxel++) {
      fractions[voxel] =
          fractions[voxel] < NOISE ? 0 : fractions[voxel] > 1 - NOISE ? 1 : fractions[voxel];
    }
    return fractions;
  }

  private void addPlane(PlaneStack stack, int plane) {
    VoxelBox voxels = sweep.voxels;
    double rowDepth = sweep.grid.step() / voxels.voxel().y();
    double[] line = new double[voxels.nx()];
    double[] layer = new double[voxels.nx() * voxels.ny()];
    for (int row = 1; row < sweep.grid.rows() - 1; row++) {
      double within = Math.min(1, voxels.ny() / rowDepth - (row - 1));
      if (!sumRow(stack, row, within, line)) {
        continue;
      }
      // A row of samples stands for a strip, which may lie across two rows of voxels.
      double from = (row - 1) * rowDepth;
      double to = Math.min(voxels.ny(), row * rowDepth);
      for (int j = (int) from; j < to; j++) {
        double overlap = Math.min(to, j + 1) - Math.max(from, j);
        for (int i = 0; i < line.length; i++) {
          layer[j * line.length + i] += overlap * line[i];
        }
      }
      Arrays.fill(line, 0);
    }
    int first = voxels.index(0, 0, plane / sweep.planesEach);
    double share = 1.0 / (sweep.columnsEach * sweep.planesEach);
    for (int i = 0; i < layer.length; i++) {
      fractions[first + i] += (float) (share * layer[i]);
    }
  }

  /**
   * Adds up a row's samples voxel by voxel, and says whether any counted.
   *
   * @param within the share of the row's strip that lies in the box, which for the last is under 1
   */
  private boolean sumRow(PlaneStack stack, int row, double within, double[] line) {
    boolean any = false;
    for (int tile = 0; tile < sweep.grid.tilesAcross(); tile++) {
      long inside = stack.inside(tile, row);
      long atSurface = stack.atSurface(tile, row);
      for (long left = (inside | atSurface) & sweep.within(tile); left != 0; left &= left - 1) {
        long bit = left & -left;
        int column = tile * Grid.TILE + Long.numberOfTrailingZeros(left);
        line[(column - 1) / sweep.columnsEach] +=
            (atSurface & bit) == 0 ? 1 : cover(stack, column, row, (inside & bit) != 0, within);
        any = true;
      }
    }
    return any;
  }

  private static double cover(
      PlaneStack stack, int column, int row, boolean inside, double within) {
    int backWall = inside ? 3 : 2;
    double cover = inside ? 1 : 0;
    for (int neighbour = 0; neighbour < PlaneStack.NEIGHBOURS; neighbour++) {
      double share = Math.min(0.5, stack.crossing(column, row, neighbour));
      double found = inside ? 0.5 + share : 0.5 - share;
      // What a wall takes from the back of a strip is first of all what lies beyond the box.
      found = neighbour == backWall ? Math.min(1, found / within) : found;
      cover = inside ? Math.min(cover, found) : Math.max(cover, found);
    }
    return cover;
  }
}
