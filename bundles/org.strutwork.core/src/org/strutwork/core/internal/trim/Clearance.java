package org.strutwork.core.internal.trim;

import java.util.Arrays;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/**
 * Tells cheaply which points are far from a surface. A mesh's distance costs microseconds, so it is
 * taken at the centres of blocks as they are needed, from large blocks to small.
 */
public final class Clearance {
  private static final int MOST_BLOCKS = 1 << 21;
  private static final int LEVELS = 3;

  /** Where a point is, as far as the blocks can tell. */
  enum Side {
    INSIDE,
    NEAR,
    OUTSIDE
  }

  private final Surroundings surroundings;
  private final Vec3 origin;
  private final Level[] levels = new Level[LEVELS];

  /** Blocks of one size. Threads may fill in the same distance twice, which does no harm. */
  private final class Level {
    final double size;
    final int columns;
    final int rows;
    final int layers;
    final float[] distances;

    Level(Vec3 extent, double size) {
      this.size = size;
      columns = (int) (extent.x() / size) + 1;
      rows = (int) (extent.y() / size) + 1;
      layers = (int) (extent.z() / size) + 1;
      distances = new float[columns * rows * layers];
      Arrays.fill(distances, Float.NaN);
    }

    Side side(Vec3 point, double depth, double height) {
      int i = block(point.x() - origin.x(), columns);
      int j = block(point.y() - origin.y(), rows);
      int k = block(point.z() - origin.z(), layers);
      Vec3 centre =
          new Vec3(
              origin.x() + (i + 0.5) * size,
              origin.y() + (j + 0.5) * size,
              origin.z() + (k + 0.5) * size);
      int index = (k * rows + j) * columns + i;
      float distance = distances[index];
      if (Float.isNaN(distance)) {
        distance = (float) surroundings.distance(centre);
        distances[index] = distance;
      }
      double doubt = centre.distanceTo(point) + 1e-3 * size;
      return distance + doubt < -depth
          ? Side.INSIDE
          : distance - doubt > height ? Side.OUTSIDE : Side.NEAR;
    }

    private int block(double offset, int count) {
      return Math.max(0, Math.min(count - 1, (int) (offset / size)));
    }
  }

  public Clearance(Surroundings surroundings, Box bounds, double finest) {
    this.surroundings = surroundings;
    origin = bounds.min();
    double size = finest;
    while (bounds.grown(size / 2).volume() > MOST_BLOCKS * size * size * size) {
      size *= 1.25;
    }
    for (int level = LEVELS - 1; level >= 0; level--, size *= 2) {
      levels[level] = new Level(bounds.size(), size);
    }
  }

  /**
   * Whether a point is surely more than {@code depth} inside, or more than {@code height} outside.
   */
  Side side(Vec3 point, double depth, double height) {
    for (Level level : levels) {
      Side side = level.side(point, depth, height);
      if (side != Side.NEAR) {
        return side;
      }
    }
    return Side.NEAR;
  }

  public boolean contains(Vec3 point) {
    Side side = side(point, 0, 0);
    return side == Side.NEAR ? surroundings.distance(point) <= 0 : side == Side.INSIDE;
  }
}
