package org.strutwork.design.internal.study;

import org.strutwork.analysis.internal.fractions.VoxelCensus;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.voxel.internal.VoxelSolver;

/** How many voxels a model has at any size, and whether they fit in memory. */
record VoxelBudget(Box box, double size, double count) {
  /** A lattice has about so many nodes to a voxel, and a block fewer. */
  private static final double NODES_A_VOXEL = 1.6;

  /** Besides the solver's: the mesh, the loads, the solutions and the stresses. */
  private static final double BYTES_A_VOXEL = 250;

  /** For every cell of the box, empty or not. */
  private static final double BYTES_A_CELL = 24;

  private static final double MOST_CELLS = 4e8;
  private static final double USABLE_HEAP = 0.7;

  static VoxelBudget of(Solid solid, Box box, double size, Progress progress) {
    return new VoxelBudget(box, size, VoxelCensus.of(solid, box, size, progress));
  }

  /** Too many for smaller voxels rather than too few, as fewer of those are partly empty. */
  double countAt(double other) {
    return count * Math.pow(size / other, 3);
  }

  double bytesAt(double other) {
    double voxels = countAt(other);
    return VoxelSolver.bytesFor((long) voxels, (long) (NODES_A_VOXEL * voxels))
        + BYTES_A_VOXEL * voxels
        + BYTES_A_CELL * cellsAt(other);
  }

  boolean fits(double other) {
    return cellsAt(other) < MOST_CELLS
        && bytesAt(other) < USABLE_HEAP * Runtime.getRuntime().maxMemory();
  }

  /** Says what voxels of a size would take, as the end of a sentence. */
  String need(double other) {
    return "needs about "
        + Numbers.count(Math.round(Values.rounded(countAt(other), 2)), "voxel")
        + " of "
        + Numbers.rounded(other, 3)
        + " mm"
        + (cellsAt(other) < MOST_CELLS
            ? " and "
                + Numbers.bytes((long) (bytesAt(other) / USABLE_HEAP))
                + ", where Java may take "
                + Numbers.bytes(Runtime.getRuntime().maxMemory())
            : ", in a grid larger than the solver takes");
  }

  private double cellsAt(double other) {
    Vec3 sides = box.size();
    return (sides.x() / other + 2) * (sides.y() / other + 2) * (sides.z() / other + 2);
  }
}
