package org.strutwork.voxel.internal.grid;

import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;

/**
 * A box cut into equal voxels, which may be oblong.
 *
 * @param origin the lowest corner of the box
 * @param step the sides of a voxel
 */
public record VoxelGrid(int nx, int ny, int nz, Vec3 origin, Vec3 step) {
  public VoxelGrid {
    if (nx < 1 || ny < 1 || nz < 1 || !(step.x() > 0 && step.y() > 0 && step.z() > 0)) {
      throw new IllegalArgumentException("A grid needs voxels, and they need a size.");
    }
    if ((nx + 1.0) * (ny + 1.0) * (nz + 1.0) > Integer.MAX_VALUE - 8) {
      throw new StrutworkException(
          "A grid of "
              + nx
              + " by "
              + ny
              + " by "
              + nz
              + " voxels is too large. Use a larger voxel size.");
    }
  }

  public int count() {
    return nx * ny * nz;
  }

  /** The number of voxels along axis 0, 1 or 2. */
  public int side(int axis) {
    return axis == 0 ? nx : axis == 1 ? ny : nz;
  }

  public int index(int i, int j, int k) {
    return i + nx * (j + ny * k);
  }

  /** The i, j or k of an index. */
  public int place(int index, int axis) {
    return axis == 0 ? index % nx : axis == 1 ? index / nx % ny : index / nx / ny;
  }

  /** The lowest corner of a voxel. */
  public Vec3 corner(int i, int j, int k) {
    return at(i, j, k);
  }

  public Vec3 centre(int i, int j, int k) {
    return at(i + 0.5, j + 0.5, k + 0.5);
  }

  public double voxelVolume() {
    return step.x() * step.y() * step.z();
  }

  private Vec3 at(double i, double j, double k) {
    return origin.plus(new Vec3(i * step.x(), j * step.y(), k * step.z()));
  }
}
