package org.strutwork.voxel.internal.cell;

import org.strutwork.core.geometry.Vec3;
import org.strutwork.voxel.internal.grid.VoxelGrid;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/**
 * Reads a field, known at the centres of a periodic mesh's voxels, on the surface of the material.
 * A linear function is fitted to the voxels round one, and taken where the surface crosses that
 * one. A voxel's own value would show the steps of the grid, and a mean would miss a surface's
 * peak.
 */
final class SurfaceFit {
  static final int AROUND = 27;

  /** Keeps the slope across a wall of one voxel at 0, where nothing else tells it. */
  private static final double DAMPING = 0.01;

  /** The voxel at each of the places round the one, or -1. */
  final int[] voxels = new int[AROUND];

  /** What each of them counts. */
  final double[] weights = new double[AROUND];

  SurfaceFit(VoxelMesh mesh, int voxel) {
    VoxelGrid grid = mesh.grid();
    Vec3 moment = Vec3.ZERO;
    double total = 0;
    for (int i = 0; i < AROUND; i++) {
      voxels[i] =
          mesh.voxelAt(
              Math.floorMod(mesh.voxelPlace(voxel, 0) + i % 3 - 1, grid.nx()),
              Math.floorMod(mesh.voxelPlace(voxel, 1) + i / 3 % 3 - 1, grid.ny()),
              Math.floorMod(mesh.voxelPlace(voxel, 2) + i / 9 - 1, grid.nz()));
      if (voxels[i] >= 0) {
        Vec3 offset = offset(i);
        double fraction = mesh.fraction(voxels[i]);
        weights[i] = fraction / (1 << (int) offset.dot(offset));
        moment = moment.plus(offset.times(weights[i]));
        total += weights[i];
      }
    }
    Vec3 mean = moment.times(1 / total);
    double steepness = moment.length();
    // A flat face gives a steepness of 2, and the middle of the material 0.
    Vec3 surface = moment.times((0.5 - mesh.fraction(voxel)) / Math.max(1, steepness));
    Vec3 lever = inverseSpread(mean, total, surface.minus(mean));
    for (int i = 0; i < AROUND; i++) {
      weights[i] *= (1 + lever.dot(offset(i).minus(mean))) / total;
    }
  }

  /** Solves with the weighted covariance of the voxels' places, by Cramer's rule. */
  private Vec3 inverseSpread(Vec3 mean, double total, Vec3 right) {
    Vec3[] rows = {new Vec3(DAMPING, 0, 0), new Vec3(0, DAMPING, 0), new Vec3(0, 0, DAMPING)};
    for (int i = 0; i < AROUND; i++) {
      Vec3 away = offset(i).minus(mean);
      for (int axis = 0; axis < 3; axis++) {
        rows[axis] = rows[axis].plus(away.times(away.get(axis) * weights[i] / total));
      }
    }
    Vec3 first = rows[1].cross(rows[2]);
    return new Vec3(
            right.dot(first), right.dot(rows[2].cross(rows[0])), right.dot(rows[0].cross(rows[1])))
        .times(1 / rows[0].dot(first));
  }

  private static Vec3 offset(int i) {
    return new Vec3(i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1);
  }
}
