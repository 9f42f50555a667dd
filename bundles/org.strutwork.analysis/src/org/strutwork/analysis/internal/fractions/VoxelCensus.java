package org.strutwork.analysis.internal.fractions;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.JavaEvaluator;

/** Estimates how many voxels a solid would fill, from a few small blocks of them. */
public final class VoxelCensus {
  private static final int BLOCKS = 256;
  private static final int SIDE = 6;

  /** Steps that spread points evenly through a cube, in step with no lattice. */
  private static final Vec3 STRIDE = new Vec3(0.8191725134, 0.6710436067, 0.5497004779);

  private VoxelCensus() {}

  /**
   * It takes about the same time for any size, and is always done in Java so that backends agree on
   * it.
   */
  public static double of(Solid solid, Box box, double size, Progress progress) {
    double all = box.volume() / (size * size * size);
    Vec3 block = box.size().min(new Vec3(SIDE * size, SIDE * size, SIDE * size));
    Vec3 room = box.size().minus(block);
    double[] shares =
        IntStream.range(0, BLOCKS)
            .parallel()
            .mapToDouble(
                number -> {
                  // Blocks that would stick out are pushed back in, or a skin on the box's faces
                  // would be missed.
                  Vec3 corner = Vec3.ZERO;
                  for (int axis = 0; axis < 3; axis++) {
                    double middle = (0.5 + number * STRIDE.get(axis)) % 1 * box.size().get(axis);
                    corner =
                        corner.with(
                            axis,
                            box.min().get(axis)
                                + Math.max(
                                    0, Math.min(room.get(axis), middle - block.get(axis) / 2)));
                  }
                  float[] fractions =
                      VolumeFractions.of(
                          solid,
                          VoxelBox.filling(new Box(corner, corner.plus(block)), size),
                          2,
                          new JavaEvaluator(),
                          progress.silent());
                  return IntStream.range(0, fractions.length)
                          .filter(voxel -> fractions[voxel] > 0)
                          .count()
                      / (double) fractions.length;
                })
            .toArray();
    // Where no block met material, about one more would have.
    return all * Math.max(Arrays.stream(shares).sum(), 0.25) / BLOCKS;
  }
}
