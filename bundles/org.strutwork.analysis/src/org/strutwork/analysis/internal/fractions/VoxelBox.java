package org.strutwork.analysis.internal.fractions;

import java.util.Optional;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;

/** A box cut into equal voxels, which are numbered with x running fastest, then y, then z. */
public record VoxelBox(Box box, int nx, int ny, int nz) {
  /** A hair over a whole number of voxels is rounding. */
  private static final double SLACK = 1e-6;

  public VoxelBox {
    if (Math.min(nx, Math.min(ny, nz)) < 1 || !(box.volume() > 0)) {
      throw new IllegalArgumentException(nx + " by " + ny + " by " + nz + " voxels in " + box);
    }
    if ((nx + 1.0) * (ny + 1.0) * (nz + 1.0) > Integer.MAX_VALUE / 4) {
      throw new StrutworkException(
          "A grid of "
              + Numbers.count(nx)
              + " by "
              + Numbers.count(ny)
              + " by "
              + Numbers.count(nz)
              + " voxels is too large. Use a larger voxel size.");
    }
  }

  /** The fewest voxels, no larger than {@code size} along any axis, that fill a box exactly. */
  public static VoxelBox filling(Box box, double size) {
    Vec3 sides = box.size();
    return new VoxelBox(
        box, along(sides.x(), size), along(sides.y(), size), along(sides.z(), size));
  }

  private static int along(double length, double size) {
    return (int) Math.max(1, Math.ceil(length / size - SLACK));
  }

  public int count() {
    return nx * ny * nz;
  }

  /** The number of voxels along axis 0, 1 or 2. */
  public int count(int axis) {
    return axis == 0 ? nx : axis == 1 ? ny : nz;
  }

  /** The sides of one voxel. */
  public Vec3 voxel() {
    Vec3 sides = box.size();
    return new Vec3(sides.x() / nx, sides.y() / ny, sides.z() / nz);
  }

  /** The longest side of a voxel. */
  public double size() {
    Vec3 voxel = voxel();
    return Math.max(voxel.x(), Math.max(voxel.y(), voxel.z()));
  }

  public double shortestSide() {
    Vec3 voxel = voxel();
    return Math.min(voxel.x(), Math.min(voxel.y(), voxel.z()));
  }

  public double voxelVolume() {
    return box.volume() / count();
  }

  public int index(int i, int j, int k) {
    return (k * ny + j) * nx + i;
  }

  public boolean has(int i, int j, int k) {
    return i >= 0 && j >= 0 && k >= 0 && i < nx && j < ny && k < nz;
  }

  /** The point that lies so many voxels from the lowest corner. */
  public Vec3 point(double i, double j, double k) {
    Vec3 voxel = voxel();
    return box.min().plus(new Vec3(i * voxel.x(), j * voxel.y(), k * voxel.z()));
  }

  /** How many voxels from the lowest corner a point lies. */
  public Vec3 place(Vec3 point) {
    Vec3 voxel = voxel();
    Vec3 offset = point.minus(box.min());
    return new Vec3(offset.x() / voxel.x(), offset.y() / voxel.y(), offset.z() / voxel.z());
  }

  public Vec3 centre(int index) {
    return point(index % nx + 0.5, index / nx % ny + 0.5, index / nx / ny + 0.5);
  }

  /** Those of the voxels that reach into a region, if any do. */
  public Optional<VoxelBox> around(Box region) {
    if (!region.intersects(box)) {
      return Optional.empty();
    }
    Vec3 from = place(region.min().max(box.min()));
    Vec3 to = place(region.max().min(box.max()));
    int[] low = new int[3];
    int[] high = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(count(axis) - 1, (int) from.get(axis));
      high[axis] = Math.min(count(axis), (int) to.get(axis) + 1);
    }
    return Optional.of(
        new VoxelBox(
            new Box(point(low[0], low[1], low[2]), point(high[0], high[1], high[2])),
            high[0] - low[0],
            high[1] - low[1],
            high[2] - low[2]));
  }
}
