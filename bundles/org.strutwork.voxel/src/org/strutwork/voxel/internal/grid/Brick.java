package org.strutwork.voxel.internal.grid;

import java.util.Arrays;
import org.strutwork.core.geometry.Vec3;

/**
 * The stiffness of a trilinear brick, exactly as 2 × 2 × 2 Gauss points give it.
 *
 * <p>It is kept for the modes 1, x, y, xy, z, zx, yz and xyz of each displacement, which sums and
 * differences of the corners give. Sorted by how they mirror, the modes of an orthotropic material
 * couple only in eight groups of three: 72 products for a voxel, where the corners would take 576.
 */
public final class Brick {
  public static final int FREEDOMS = 24;

  /** The room that {@link #addForces} needs to work in. */
  public static final int SCRATCH = 2 * FREEDOMS;

  private static final int GROUPED = 72;

  /** Eight 3 × 3 blocks, or all of 24 × 24. */
  private final double[] modal;

  private final double[] bounds = new double[3];

  public Brick(Elasticity material, Vec3 step) {
    double[] full = modalMatrix(material, step);
    for (int row = 0; row < FREEDOMS; row++) {
      double sum = 0;
      for (int column = 0; column < FREEDOMS; column++) {
        sum += Math.abs(full[FREEDOMS * row + column]);
      }
      bounds[row % 3] = Math.max(bounds[row % 3], 8 * sum);
    }
    modal = material.isOrthotropic() ? new double[GROUPED] : full;
    if (modal != full) {
      Arrays.setAll(modal, i -> full[FREEDOMS * (i / 3) + i / 9 * 3 + i % 3]);
    }
  }

  /** The coefficients, for a device that repeats {@link #addForces}. Not to be changed. */
  public double[] coefficients() {
    return modal;
  }

  /** Springs of this stiffness along each axis, at every corner, are no softer than the brick. */
  public double bound(int axis) {
    return bounds[axis];
  }

  /** The 24 × 24 matrix, whose index is 3 × corner + axis. */
  public double[] matrix() {
    int[] corners = {0, 1, 2, 3, 4, 5, 6, 7};
    double[] matrix = new double[FREEDOMS * FREEDOMS];
    double[] scratch = new double[SCRATCH];
    for (int row = 0; row < FREEDOMS; row++) {
      double[] unit = new double[FREEDOMS];
      double[] forces = new double[FREEDOMS];
      unit[row] = 1;
      addForces(corners, 0, 1, unit, forces, scratch);
      System.arraycopy(forces, 0, matrix, FREEDOMS * row, FREEDOMS);
    }
    return matrix;
  }

  /**
   * Adds the forces of a voxel whose eight nodes stand in {@code corners} from {@code first} on.
   */
  public void addForces(
      int[] corners, int first, double fraction, double[] u, double[] forces, double[] scratch) {
    toModes(corners, first, u, scratch);
    multiply(fraction, scratch);
    for (int axis = 0; axis < 3; axis++) {
      int own = 1 << axis;
      int at = FREEDOMS + axis;
      double m0 = scratch[at + 3 * own];
      double m1 = scratch[at + 3 * (own ^ 1)];
      double m2 = scratch[at + 3 * (own ^ 2)];
      double m3 = scratch[at + 3 * (own ^ 3)];
      double m4 = scratch[at + 3 * (own ^ 4)];
      double m5 = scratch[at + 3 * (own ^ 5)];
      double m6 = scratch[at + 3 * (own ^ 6)];
      double m7 = scratch[at + 3 * (own ^ 7)];

      double a0 = m0 - m1;
      double a1 = m0 + m1;
      double a2 = m2 - m3;
      double a3 = m2 + m3;
      double a4 = m4 - m5;
      double a5 = m4 + m5;
      double a6 = m6 - m7;
      double a7 = m6 + m7;
      double b0 = a0 - a2;
      double b1 = a1 - a3;
      double b2 = a0 + a2;
      double b3 = a1 + a3;
      double b4 = a4 - a6;
      double b5 = a5 - a7;
      double b6 = a4 + a6;
      double b7 = a5 + a7;
      forces[3 * corners[first] + axis] += b0 - b4;
      forces[3 * corners[first + 1] + axis] += b1 - b5;
      forces[3 * corners[first + 2] + axis] += b2 - b6;
      forces[3 * corners[first + 3] + axis] += b3 - b7;
      forces[3 * corners[first + 4] + axis] += b0 + b4;
      forces[3 * corners[first + 5] + axis] += b1 + b5;
      forces[3 * corners[first + 6] + axis] += b2 + b6;
      forces[3 * corners[first + 7] + axis] += b3 + b7;
    }
  }

  /** Twice the strain energy of a full voxel. */
  double energy(int[] corners, int first, double[] u) {
    double[] scratch = new double[SCRATCH];
    toModes(corners, first, u, scratch);
    multiply(1, scratch);
    double sum = 0;
    for (int i = 0; i < FREEDOMS; i++) {
      sum += scratch[i] * scratch[FREEDOMS + i];
    }
    return sum;
  }

  private static void toModes(int[] corners, int first, double[] u, double[] modes) {
    for (int axis = 0; axis < 3; axis++) {
      double u0 = u[3 * corners[first] + axis];
      double u1 = u[3 * corners[first + 1] + axis];
      double u2 = u[3 * corners[first + 2] + axis];
      double u3 = u[3 * corners[first + 3] + axis];
      double u4 = u[3 * corners[first + 4] + axis];
      double u5 = u[3 * corners[first + 5] + axis];
      double u6 = u[3 * corners[first + 6] + axis];
      double u7 = u[3 * corners[first + 7] + axis];

      double a0 = u1 + u0;
      double a1 = u1 - u0;
      double a2 = u3 + u2;
      double a3 = u3 - u2;
      double a4 = u5 + u4;
      double a5 = u5 - u4;
      double a6 = u7 + u6;
      double a7 = u7 - u6;
      double b0 = a2 + a0;
      double b1 = a3 + a1;
      double b2 = a2 - a0;
      double b3 = a3 - a1;
      double b4 = a6 + a4;
      double b5 = a7 + a5;
      double b6 = a6 - a4;
      double b7 = a7 - a5;
      int own = 1 << axis;
      modes[axis + 3 * own] = b4 + b0;
      modes[axis + 3 * (own ^ 1)] = b5 + b1;
      modes[axis + 3 * (own ^ 2)] = b6 + b2;
      modes[axis + 3 * (own ^ 3)] = b7 + b3;
      modes[axis + 3 * (own ^ 4)] = b4 - b0;
      modes[axis + 3 * (own ^ 5)] = b5 - b1;
      modes[axis + 3 * (own ^ 6)] = b6 - b2;
      modes[axis + 3 * (own ^ 7)] = b7 - b3;
    }
  }

  /** From the first half of the scratch to its second. */
  private void multiply(double fraction, double[] scratch) {
    double[] k = modal;
    if (k.length == GROUPED) {
      for (int group = 0; group < 8; group++) {
        int at = 3 * group;
        int c = 9 * group;
        double x = fraction * scratch[at];
        double y = fraction * scratch[at + 1];
        double z = fraction * scratch[at + 2];
        scratch[FREEDOMS + at] = k[c] * x + k[c + 1] * y + k[c + 2] * z;
        scratch[FREEDOMS + at + 1] = k[c + 3] * x + k[c + 4] * y + k[c + 5] * z;
        scratch[FREEDOMS + at + 2] = k[c + 6] * x + k[c + 7] * y + k[c + 8] * z;
      }
      return;
    }
    for (int row = 0; row < FREEDOMS; row++) {
      double sum = 0;
      for (int i = 0, c = FREEDOMS * row; i < FREEDOMS; i += 3, c += 3) {
        sum += k[c] * scratch[i] + k[c + 1] * scratch[i + 1] + k[c + 2] * scratch[i + 2];
      }
      scratch[FREEDOMS + row] = fraction * sum;
    }
  }

  /** The slopes of the modes are again such polynomials, and those are orthogonal on the brick. */
  private static double[] modalMatrix(Elasticity material, Vec3 step) {
    double[] matrix = new double[FREEDOMS * FREEDOMS];
    double volume = step.x() * step.y() * step.z();
    for (int slope = 0; slope < 7; slope++) {
      double weight = volume / 16 / Math.pow(3, Integer.bitCount(slope));
      for (int pair = 0; pair < 81; pair++) {
        int along = pair % 3;
        int moved = pair / 3 % 3;
        int otherAlong = pair / 9 % 3;
        int otherMoved = pair / 27;
        if ((slope & (1 << along | 1 << otherAlong)) == 0) {
          int row = 3 * ((slope | 1 << along) ^ 1 << moved) + moved;
          int column = 3 * ((slope | 1 << otherAlong) ^ 1 << otherMoved) + otherMoved;
          matrix[FREEDOMS * row + column] +=
              weight
                  * material.get(
                      Elasticity.index(along, moved), Elasticity.index(otherAlong, otherMoved))
                  / (step.get(along) * step.get(otherAlong));
        }
      }
    }
    return matrix;
  }
}
