package org.strutwork.voxel.internal.grid;

import java.util.Arrays;
import org.strutwork.core.geometry.Vec3;

/** A 6 × 6 stiffness tensor. Indices run xx, yy, zz, yz, zx, xy, with engineering shear strains. */
public final class Elasticity {
  private static final int[] FIRST_AXIS = {0, 1, 2, 1, 2, 0};
  private static final int[] SECOND_AXIS = {0, 1, 2, 2, 0, 1};

  private final double[] entries;

  private Elasticity(double[] entries) {
    this.entries = entries;
  }

  public static Elasticity isotropic(double modulus, double poissonsRatio) {
    double shear = modulus / (2 * (1 + poissonsRatio));
    double lame = 2 * shear * poissonsRatio / (1 - 2 * poissonsRatio);
    double[][] c = new double[6][6];
    for (int i = 0; i < 3; i++) {
      Arrays.fill(c[i], 0, 3, lame);
      c[i][i] += 2 * shear;
      c[i + 3][i + 3] = shear;
    }
    return of(c);
  }

  /** The symmetric part of a matrix. */
  public static Elasticity of(double[][] c) {
    double[] entries = new double[36];
    Arrays.setAll(entries, i -> (c[i / 6][i % 6] + c[i % 6][i / 6]) / 2);
    return new Elasticity(entries);
  }

  /** The index of the stress or strain that belongs to two axes. */
  public static int index(int a, int b) {
    return a == b ? a : 6 - a - b;
  }

  public static double vonMises(double[] stress) {
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      double difference = stress[i] - stress[(i + 1) % 3];
      sum += difference * difference / 2 + 3 * stress[i + 3] * stress[i + 3];
    }
    return Math.sqrt(sum);
  }

  public double get(int row, int column) {
    return entries[6 * row + column];
  }

  public Elasticity times(double factor) {
    return new Elasticity(Arrays.stream(entries).map(entry -> entry * factor).toArray());
  }

  public Elasticity plus(Elasticity other) {
    double[] sum = new double[36];
    Arrays.setAll(sum, i -> entries[i] + other.entries[i]);
    return new Elasticity(sum);
  }

  /** This material with its own axes pointing along three perpendicular unit vectors. */
  public Elasticity turned(Vec3 x, Vec3 y, Vec3 z) {
    Vec3[] axes = {x, y, z};
    double[][] turn = new double[6][6];
    for (int row = 0; row < 6; row++) {
      for (int a = 0; a < 3; a++) {
        for (int b = 0; b < 3; b++) {
          turn[row][index(a, b)] += axes[a].get(FIRST_AXIS[row]) * axes[b].get(SECOND_AXIS[row]);
        }
      }
    }
    double[][] c = new double[6][6];
    for (int row = 0; row < 6; row++) {
      double[] stress = stress(turn[row]);
      for (int i = 0; i < 36; i++) {
        c[row][i / 6] += turn[i / 6][i % 6] * stress[i % 6];
      }
    }
    return of(c);
  }

  public double[] stress(double[] strain) {
    double[] stress = new double[6];
    for (int row = 0; row < 6; row++) {
      for (int column = 0; column < 6; column++) {
        stress[row] += get(row, column) * strain[column];
      }
    }
    return stress;
  }

  /** Whether mirroring any axis leaves it as it is, but for rounding. */
  boolean isOrthotropic() {
    for (int shear = 3; shear < 6; shear++) {
      for (int other = 0; other < shear; other++) {
        if (Math.abs(get(shear, other))
            > 1e-13 * Math.sqrt(get(shear, shear) * get(other, other))) {
          return false;
        }
      }
    }
    return true;
  }
}
