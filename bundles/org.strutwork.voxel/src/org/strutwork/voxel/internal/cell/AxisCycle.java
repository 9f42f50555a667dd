package org.strutwork.voxel.internal.cell;

import java.util.Arrays;
import java.util.Optional;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.voxel.internal.grid.VoxelGrid;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/**
 * The turn that takes x to y, y to z and z to x. Most cells look the same after it, and then two
 * solutions give all six.
 */
final class AxisCycle {
  /** Fractions that differ by less are the same but for their sampling. */
  private static final float SAMPLING = 0.05f;

  private AxisCycle() {}

  /** The fractions, made exactly symmetric, if they nearly are. */
  static Optional<float[]> symmetric(VoxelGrid grid, float[] fractions) {
    Vec3 step = grid.step();
    if (grid.nx() != grid.ny()
        || grid.nx() != grid.nz()
        || step.distanceTo(new Vec3(step.y(), step.z(), step.x())) > 1e-9 * step.x()) {
      return Optional.empty();
    }
    float[] means = new float[fractions.length];
    for (int cell = 0; cell < means.length; cell++) {
      int next = turned(grid, cell);
      if (Math.abs(fractions[cell] - fractions[next]) > SAMPLING) {
        return Optional.empty();
      }
      means[cell] =
          (float)
              (((double) fractions[cell] + fractions[next] + fractions[turned(grid, next)]) / 3);
    }
    return Optional.of(means);
  }

  /** Displacements of a symmetric mesh, after the turn. */
  static double[] turned(VoxelMesh mesh, double[] u) {
    int[] places = mesh.occupancy().nodes;
    double[] turned = new double[u.length];
    for (int node = 0; node < places.length; node++) {
      int image = Arrays.binarySearch(places, turned(mesh.grid(), places[node]));
      for (int axis = 0; axis < 3; axis++) {
        turned[3 * image + (axis + 1) % 3] = u[3 * node + axis];
      }
    }
    return turned;
  }

  private static int turned(VoxelGrid grid, int index) {
    return grid.index(grid.place(index, 2), grid.place(index, 0), grid.place(index, 1));
  }
}
