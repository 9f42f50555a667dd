package org.strutwork.analysis.internal.solid;

import java.util.Arrays;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;

/**
 * The stress around one voxel as a linear function, fitted to the centres of the 27 voxels there.
 * Each counts by its material, so the steps of the voxels leave little trace in it.
 */
final class StressFit {
  /** Keeps the slope across a wall of one voxel at nothing, where no centres can tell it. */
  private static final double DAMPING = 0.02;

  private double weight;
  private final double[] place = new double[3];
  private final double[] spread = new double[9];
  private final double[] stress = new double[6];
  private final double[] moments = new double[18];

  /**
   * Adds the stress that begins at {@code first} of an array, so many voxels from the middle one.
   */
  void add(int[] offset, double share, float[] stresses, int first) {
    weight += share;
    for (int a = 0; a < 3; a++) {
      place[a] += share * offset[a];
      for (int b = 0; b < 3; b++) {
        spread[3 * a + b] += share * offset[a] * offset[b];
      }
    }
    for (int c = 0; c < 6; c++) {
      double weighted = share * stresses[first + c];
      stress[c] += weighted;
      for (int a = 0; a < 3; a++) {
        moments[3 * c + a] += weighted * offset[a];
      }
    }
  }

  /** The mean over the material around. */
  double[] mean() {
    return Arrays.stream(stress).map(sum -> sum / weight).toArray();
  }

  /** The stress so many voxels from the middle one's centre. */
  double[] at(Vec3 offset) {
    Vec3 centroid = new Vec3(place[0], place[1], place[2]).times(1 / weight);
    Vec3[] rows = new Vec3[3];
    for (int a = 0; a < 3; a++) {
      Vec3 row =
          new Vec3(spread[3 * a], spread[3 * a + 1], spread[3 * a + 2])
              .times(1 / weight)
              .minus(centroid.times(centroid.get(a)));
      rows[a] = row.with(a, row.get(a) + DAMPING * DAMPING / (DAMPING + row.get(a)));
    }
    Vec3 lever =
        new Transform(rows[0], rows[1], rows[2], Vec3.ZERO)
            .inverse()
            .direction(offset.minus(centroid));
    double[] result = mean();
    for (int c = 0; c < 6; c++) {
      Vec3 moment =
          new Vec3(moments[3 * c], moments[3 * c + 1], moments[3 * c + 2]).times(1 / weight);
      result[c] += lever.dot(moment.minus(centroid.times(result[c])));
    }
    return result;
  }
}
