package org.strutwork.slicer.internal;

import org.strutwork.core.geometry.Vec3;

/**
 * How the corners, edges and faces of a cube are numbered. Bits 0, 1 and 2 of a corner's number
 * choose the upper x, y and z. Edge 4 a + n is the nth along axis a, by its lower corner.
 */
final class Cube {
  static final int EDGES = 12;

  /** Each face's corners, counter-clockwise from outside. */
  static final int[][] FACES = new int[6][];

  static {
    for (int axis = 0; axis < 3; axis++) {
      int w = 1 << axis;
      int u = 1 << (axis + 1) % 3;
      int v = 1 << (axis + 2) % 3;
      FACES[2 * axis] = new int[] {0, v, u | v, u};
      FACES[2 * axis + 1] = new int[] {w, w | u, w | u | v, w | v};
    }
  }

  private Cube() {}

  static int axis(int edge) {
    return edge / 4;
  }

  static int lowerCorner(int edge) {
    int below = (1 << axis(edge)) - 1;
    return edge % 4 & below | (edge % 4 & ~below) << 1;
  }

  static int edgeBetween(int corner, int other) {
    int below = (corner ^ other) - 1;
    int lower = corner & other;
    return 4 * Integer.bitCount(below) + (lower & below | lower >> 1 & ~below);
  }

  static Vec3 middle(int edge) {
    int corner = lowerCorner(edge);
    double[] position = {corner & 1, corner >> 1 & 1, corner >> 2};
    position[axis(edge)] = 0.5;
    return new Vec3(position[0], position[1], position[2]);
  }

  static boolean shareAFace(int edge, int other) {
    for (int axis = 0; axis < 3; axis++) {
      if (axis != axis(edge)
          && axis != axis(other)
          && ((lowerCorner(edge) ^ lowerCorner(other)) >> axis & 1) == 0) {
        return true;
      }
    }
    return false;
  }
}
