package org.strutwork.analysis.internal.solver;

import org.strutwork.core.geometry.Vec3;

/** Arithmetic on 6 × 6 blocks that lie, row after row, within larger arrays. */
public final class Blocks {
  /** The unknowns of a node. */
  public static final int SIDE = 6;

  /** The numbers in a block. */
  public static final int SIZE = SIDE * SIDE;

  private Blocks() {}

  /** Adds the product of blocks a and b to block c. */
  public static void addProduct(double[] a, int atA, double[] b, int atB, double[] c, int atC) {
    for (int row = 0; row < SIZE; row += SIDE) {
      double a0 = a[atA + row];
      double a1 = a[atA + row + 1];
      double a2 = a[atA + row + 2];
      double a3 = a[atA + row + 3];
      double a4 = a[atA + row + 4];
      double a5 = a[atA + row + 5];
      for (int column = 0; column < SIDE; column++) {
        int k = atB + column;
        c[atC + row + column] +=
            a0 * b[k]
                + a1 * b[k + 6]
                + a2 * b[k + 12]
                + a3 * b[k + 18]
                + a4 * b[k + 24]
                + a5 * b[k + 30];
      }
    }
  }

  /** The dot product of six numbers from each array. */
  static double dot(double[] a, int atA, double[] x, int atX) {
    return (a[atA] * x[atX] + a[atA + 1] * x[atX + 1] + a[atA + 2] * x[atX + 2])
        + (a[atA + 3] * x[atX + 3] + a[atA + 4] * x[atX + 4] + a[atA + 5] * x[atX + 5]);
  }

  /** Writes the transpose of one block over another. */
  public static void transpose(double[] from, int atFrom, double[] to, int atTo) {
    for (int row = 0; row < SIDE; row++) {
      for (int column = 0; column < SIDE; column++) {
        to[atTo + SIDE * column + row] = from[atFrom + SIDE * row + column];
      }
    }
  }

  /** The block that gives the motion of a point {@code arm} away from a rigid body's centre. */
  public static double[] rigidMotion(Vec3 arm) {
    return new double[] {
      1, 0, 0, 0, arm.z(), -arm.y(), //
      0, 1, 0, -arm.z(), 0, arm.x(), //
      0, 0, 1, arm.y(), -arm.x(), 0, //
      0, 0, 0, 1, 0, 0, //
      0, 0, 0, 0, 1, 0, //
      0, 0, 0, 0, 0, 1
    };
  }
}
