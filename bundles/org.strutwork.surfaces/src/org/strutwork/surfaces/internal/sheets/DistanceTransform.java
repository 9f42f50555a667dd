package org.strutwork.surfaces.internal.sheets;

import java.util.Arrays;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tiles.ValueGrid;

/**
 * Finds the distance from each grid point of a cell to a level surface. The points beside the
 * surface each find their foot on it, with its normal and curvature. Every other point takes the
 * nearest foot from its neighbours, and measures to the curved patch there, not to the foot itself.
 */
final class DistanceTransform {
  // A patch is its foot, its normal, and the six second derivatives over the gradient's length.
  private static final int NORMAL = 3;
  private static final int BEND = 6;
  private static final int STRIDE = 12;

  private static final int SIDE = PeriodicFunction.SIDE;
  private static final int POINTS = PeriodicFunction.POINTS;

  /** Close to a centre of curvature, a patch says little about the distance. */
  private static final double LEAST_FOCUS = 0.3;

  private final double[] values;
  private final double level;
  private final double[] size;
  private final double[] step = new double[3];
  private final double longestStep;
  private final int[] owners = new int[POINTS];
  private final float[] squared = new float[POINTS];

  /** A ring of the points whose neighbours are yet to hear of their patch. */
  private final int[] waiting = new int[POINTS];

  private final boolean[] isWaiting = new boolean[POINTS];
  private final double[] way = new double[3];
  private double[] patches = new double[STRIDE * 1024];
  private int patchEnd;
  private int served;
  private int queued;

  private DistanceTransform(PeriodicFunction function, double level, Vec3 cell) {
    values = function.values;
    this.level = level;
    size = new double[] {cell.x(), cell.y(), cell.z()};
    Arrays.setAll(step, axis -> size[axis] / SIDE);
    longestStep = Math.max(step[0], Math.max(step[1], step[2]));
    Arrays.fill(squared, Float.MAX_VALUE);
  }

  /**
   * The distances in a cell of some size, which are positive where the function is above the level.
   */
  static ValueGrid of(PeriodicFunction function, double level, Vec3 cell) {
    DistanceTransform work = new DistanceTransform(function, level, cell);
    for (int at = 0; at < POINTS; at++) {
      work.findPatch(at);
    }
    if (work.patchEnd == 0) {
      throw new StrutworkException(
          "The formula has no smooth surface at which it passes through 0.");
    }
    while (work.served < work.queued) {
      work.tellNeighbours();
    }
    float[] distances = new float[(SIDE + 1) * (SIDE + 1) * (SIDE + 1)];
    for (int line = 0; line < (SIDE + 1) * (SIDE + 1); line++) {
      work.measureLine(line, distances);
    }
    return new ValueGrid(distances, SIDE, SIDE, SIDE, true);
  }

  private double value(int at, int axis, int steps) {
    return values[PeriodicFunction.beside(at, axis, steps)] - level;
  }

  private void findPatch(int at) {
    double own = values[at] - level;
    for (int side = 0; side < 6; side++) {
      double other = value(at, side >> 1, (side & 1) * 2 - 1);
      if (own >= 0 != other >= 0 && Math.abs(own) <= Math.abs(other)) {
        addPatch(at, own);
        return;
      }
    }
  }

  private void addPatch(int at, double own) {
    double[] slope = new double[3];
    double[] bend = new double[6];
    for (int axis = 0; axis < 3; axis++) {
      int next = (axis + 1) % 3;
      int ahead = PeriodicFunction.beside(at, axis, 1);
      int behind = PeriodicFunction.beside(at, axis, -1);
      slope[axis] =
          (8 * (values[ahead] - values[behind]) - value(at, axis, 2) + value(at, axis, -2))
              / (12 * step[axis]);
      bend[axis] = (values[ahead] + values[behind] - 2 * values[at]) / (step[axis] * step[axis]);
      bend[3 + axis] =
          (value(ahead, next, 1)
                  - value(ahead, next, -1)
                  - value(behind, next, 1)
                  + value(behind, next, -1))
              / (4 * step[axis] * step[next]);
    }
    Vec3 gradient = new Vec3(slope[0], slope[1], slope[2]);
    Transform second =
        new Transform(
            new Vec3(bend[0], bend[3], bend[5]),
            new Vec3(bend[3], bend[1], bend[4]),
            new Vec3(bend[5], bend[4], bend[2]),
            Vec3.ZERO);
    Vec3 move = Vec3.ZERO;
    Vec3 normal = gradient;
    // Newton's method on the function's Taylor series
    for (int round = 0; round < 2; round++) {
      move =
          move.minus(
              normal.times((own + move.dot(gradient.plus(normal)) / 2) / normal.dot(normal)));
      normal = gradient.plus(second.direction(move));
    }
    if (!(move.length() <= longestStep && normal.length() > 0)) {
      return;
    }
    patches = patchEnd == patches.length ? Arrays.copyOf(patches, 2 * patchEnd) : patches;
    for (int axis = 0; axis < 3; axis++) {
      patches[patchEnd + axis] = coordinate(at, axis) + move.get(axis);
      patches[patchEnd + NORMAL + axis] = normal.get(axis) / normal.length();
      patches[patchEnd + BEND + axis] = bend[axis] / normal.length();
      patches[patchEnd + BEND + 3 + axis] = bend[3 + axis] / normal.length();
    }
    offer(at, patchEnd);
    patchEnd += STRIDE;
  }

  private double coordinate(int at, int axis) {
    return (at >> PeriodicFunction.BITS * axis & SIDE - 1) * step[axis];
  }

  /** From the nearest copy of a patch's foot. */
  private double offset(int at, int patch, int axis) {
    double offset = coordinate(at, axis) - patches[patch + axis];
    return offset > size[axis] / 2
        ? offset - size[axis]
        : offset < -size[axis] / 2 ? offset + size[axis] : offset;
  }

  private void offer(int at, int patch) {
    double x = offset(at, patch, 0);
    double y = offset(at, patch, 1);
    double z = offset(at, patch, 2);
    float own = (float) (x * x + y * y + z * z);
    if (own < squared[at]) {
      squared[at] = own;
      owners[at] = patch;
      if (!isWaiting[at]) {
        isWaiting[at] = true;
        waiting[queued++ % POINTS] = at;
      }
    }
  }

  private void tellNeighbours() {
    int at = waiting[served++ % POINTS];
    isWaiting[at] = false;
    for (int side = 0; side < 6; side++) {
      offer(PeriodicFunction.beside(at, side >> 1, (side & 1) * 2 - 1), owners[at]);
    }
  }

  private void measureLine(int line, float[] distances) {
    int first = (line / (SIDE + 1) % SIDE * SIDE + line % (SIDE + 1) % SIDE) * SIDE;
    for (int i = 0; i <= SIDE; i++) {
      distances[line * (SIDE + 1) + i] = (float) distance(first + i % SIDE);
    }
  }

  private double distance(int at) {
    int patch = owners[at];
    double height = 0;
    for (int axis = 0; axis < 3; axis++) {
      way[axis] = offset(at, patch, axis);
      height += way[axis] * patches[patch + NORMAL + axis];
    }
    double x = way[0] - height * patches[patch + NORMAL];
    double y = way[1] - height * patches[patch + NORMAL + 1];
    double z = way[2] - height * patches[patch + NORMAL + 2];
    int bend = patch + BEND;
    // Twice as far as the surface has fallen away, where the point stands beside the foot
    double fall =
        x * (x * patches[bend] + 2 * y * patches[bend + 3])
            + y * (y * patches[bend + 1] + 2 * z * patches[bend + 4])
            + z * (z * patches[bend + 2] + 2 * x * patches[bend + 5]);
    double aside = x * x + y * y + z * z;
    double focus = aside > 0 ? Math.max(LEAST_FOCUS, 1 + height * fall / aside) : 1;
    double sign = values[at] >= level ? 1 : -1;
    double most = Math.sqrt(squared[at]);
    double least = Math.sqrt(Math.max(0, squared[at] - 2 * longestStep * longestStep));
    return sign * Math.max(least, Math.min(most, sign * (height + fall / (2 * focus))));
  }
}
