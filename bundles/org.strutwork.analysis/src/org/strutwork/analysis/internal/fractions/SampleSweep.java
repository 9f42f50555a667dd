package org.strutwork.analysis.internal.fractions;

import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.SamplingEvaluator;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tree.FieldTree;
import org.strutwork.core.internal.tree.Shaping;
import org.strutwork.core.internal.tree.Slab;

/**
 * Passes through a box of voxels with several samples along each side of each. The first and last
 * column and row of a plane lie outside the box, to give the others their neighbours.
 */
final class SampleSweep {
  /** A task takes about so many planes, and samples two more. */
  private static final int PLANES_A_TASK = 24;

  final VoxelBox voxels;
  final Grid grid;

  /**
   * The columns and the planes in one voxel. Rows are as far apart as columns, and need not fit.
   */
  final int columnsEach;

  final int planesEach;
  final double rise;

  private final FieldTree tree;

  /** Gets each plane within the box, by its number. All of a layer of voxels come on one thread. */
  @FunctionalInterface
  interface Visitor {
    void visit(PlaneStack stack, int plane);
  }

  SampleSweep(Solid solid, VoxelBox voxels, int samples) {
    this.voxels = voxels;
    Vec3 voxel = voxels.voxel();
    double least = voxels.shortestSide();
    columnsEach = (int) Math.round(samples * voxel.x() / least);
    planesEach = (int) Math.round(samples * voxel.z() / least);
    rise = voxel.z() / planesEach;
    double step = voxel.x() / columnsEach;
    Box box = voxels.box();
    int rows = (int) Math.ceil(box.size().y() / step - 1e-6);
    grid =
        new Grid(
            box.min().x() - step / 2,
            box.min().y() - step / 2,
            step,
            voxels.nx() * columnsEach + 2,
            rows + 2);
    tree = FieldTree.of(solid, Math.max(step, rise), Shaping.FOR_MESH);
  }

  double height(int plane) {
    return voxels.box().min().z() + (plane + 0.5) * rise;
  }

  /** The bits of a tile's row that stand for samples within the box. */
  long within(int tile) {
    int end = grid.columns() - 1 - tile * Grid.TILE;
    return (end >= Grid.TILE ? -1L : (1L << end) - 1) & (tile == 0 ? -2L : -1L);
  }

  void run(FieldEvaluator evaluator, Visitor visitor, Progress progress) {
    int each = planesEach * Math.max(1, PLANES_A_TASK / planesEach);
    int planes = planesEach * voxels.nz();
    AtomicLong done = new AtomicLong();
    IntStream.range(0, (planes + each - 1) / each)
        .parallel()
        .forEach(
            task -> {
              int first = task * each;
              int end = Math.min(planes, first + each);
              Slab slab = new Slab(tree, grid.region(height(first - 1), height(end)), progress);
              try (PlaneStack stack = new PlaneStack((SamplingEvaluator) evaluator, grid)) {
                stack.push(slab, height(first - 1));
                stack.push(slab, height(first));
                for (int plane = first; plane < end; plane++) {
                  progress.checkCancelled();
                  stack.push(slab, height(plane + 1));
                  visitor.visit(stack, plane);
                  progress.report(done.incrementAndGet(), planes);
                }
              }
            });
  }
}
