package org.strutwork.render.internal;

import org.strutwork.core.geometry.Vec3;

/** The steps from triangles to the normals of their vertices. */
final class Normals {
  private Normals() {}

  /** The area vectors of the triangles at each vertex, added up. */
  static float[] summed(float[] positions, int[] corners) {
    float[] sums = new float[positions.length];
    for (int i = 0; i < corners.length; i += 3) {
      int a = 3 * corners[i];
      int b = 3 * corners[i + 1];
      int c = 3 * corners[i + 2];
      for (int axis = 0; axis < 3; axis++) {
        int u = axis == 2 ? 0 : axis + 1;
        int v = axis == 0 ? 2 : axis - 1;
        float area =
            (positions[b + u] - positions[a + u]) * (positions[c + v] - positions[a + v])
                - (positions[b + v] - positions[a + v]) * (positions[c + u] - positions[a + u]);
        sums[a + axis] += area;
        sums[b + axis] += area;
        sums[c + axis] += area;
      }
    }
    return sums;
  }

  /** For each vertex, the sum over itself and its neighbours. */
  static float[] spread(float[] vectors, int[] corners) {
    float[] sums = new float[vectors.length];
    for (int i = 0; i < corners.length; i += 3) {
      for (int axis = 0; axis < 3; axis++) {
        int a = 3 * corners[i] + axis;
        int b = 3 * corners[i + 1] + axis;
        int c = 3 * corners[i + 2] + axis;
        float sum = vectors[a] + vectors[b] + vectors[c];
        sums[a] += sum;
        sums[b] += sum;
        sums[c] += sum;
      }
    }
    return sums;
  }

  /** Unit vectors as four signed bytes each. */
  static byte[] packed(float[] sums) {
    byte[] normals = new byte[sums.length / 3 * 4];
    for (int vertex = 0; 3 * vertex < sums.length; vertex++) {
      double scale =
          Byte.MAX_VALUE
              / new Vec3(sums[3 * vertex], sums[3 * vertex + 1], sums[3 * vertex + 2]).length();
      for (int axis = 0; axis < 3; axis++) {
        normals[4 * vertex + axis] = (byte) (sums[3 * vertex + axis] * scale);
      }
    }
    return normals;
  }
}
