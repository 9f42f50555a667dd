package org.strutwork.analysis.internal.statics;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.beam.PeriodicCell;
import org.strutwork.core.geometry.Vec3;

/**
 * The elastic constants of an endless lattice of one cell, by its beam model. Moduli are shares of
 * the solid material's Young's modulus. Indices run xx, yy, zz, yz, zx, xy, with engineering shear
 * strains.
 */
public final class CellProperties {
  /** A modulus this far below the cell's largest is rounding: the cell carries nothing that way. */
  private static final double NOTHING = 1e-8;

  private final double beamDensity;
  private final DMatrixRMaj stiffness;
  private final DMatrixRMaj compliance;
  private final double negligible;

  private CellProperties(double[][] tensor, double beamDensity) {
    this.beamDensity = beamDensity;
    stiffness = new DMatrixRMaj(tensor);
    negligible = NOTHING * Math.max(CommonOps_DDRM.elementMaxAbs(stiffness), beamDensity * 1e-3);
    compliance = stiffness.copy();
    for (int i = 0; i < 6; i++) {
      compliance.add(i, i, negligible * 1e-4);
    }
    CommonOps_DDRM.invert(compliance);
  }

  /**
   * Homogenises a cell under periodic conditions. It takes milliseconds for the usual cells.
   *
   * @param cell the struts of one cell; those that it shares with a neighbour count once
   * @param size the steps at which the cell repeats
   * @param poissonsRatio that of the solid material
   */
  public static CellProperties of(BeamFrame cell, Vec3 size, double poissonsRatio) {
    PeriodicCell periodic = new PeriodicCell(cell, size, poissonsRatio);
    return of(periodic.stiffness(), periodic.density());
  }

  /** The constants of a tensor that another model has found. */
  public static CellProperties of(double[][] stiffness, double beamDensity) {
    return new CellProperties(stiffness, beamDensity);
  }

  /** The struts' share of the cell's volume, with the overlaps at nodes counted for each strut. */
  public double beamDensity() {
    return beamDensity;
  }

  /** An entry of the 6 × 6 stiffness tensor. */
  public double stiffness(int row, int column) {
    return unlessNegligible(stiffness.get(row, column));
  }

  /** Young's modulus along x, y and z. */
  public Vec3 modulus() {
    return new Vec3(modulus(0), modulus(1), modulus(2));
  }

  /** The shear modulus in the planes yz, zx and xy. */
  public Vec3 shearModulus() {
    return new Vec3(modulus(3), modulus(4), modulus(5));
  }

  /** The contraction along one axis for a stretch along another; 0 if it cannot be pulled so. */
  public double poissonsRatio(int stretched, int contracting) {
    if (modulus(stretched) == 0) {
      return 0;
    }
    double ratio = -compliance.get(contracting, stretched) / compliance.get(stretched, stretched);
    return Math.abs(ratio) < 1e-9 ? 0 : ratio;
  }

  /** Zener's ratio, 1 for an isotropic cell. It averages the axes, so it suits cubic cells. */
  public double zenerRatio() {
    return 2 * sum(stiffness, 3, 0) / (sum(stiffness, 0, 0) - sum(stiffness, 0, 1));
  }

  /**
   * The universal anisotropy index: 0 for an isotropic cell, whatever its symmetry, and infinite
   * for one that carries nothing in some direction.
   */
  public double anisotropy() {
    if (IntStream.range(0, 6).anyMatch(index -> modulus(index) == 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double bulkVoigt = (sum(stiffness, 0, 0) + 2 * sum(stiffness, 0, 1)) / 9;
    double shearVoigt =
        (sum(stiffness, 0, 0) - sum(stiffness, 0, 1) + 3 * sum(stiffness, 3, 0)) / 15;
    double bulkReuss = 1 / (sum(compliance, 0, 0) + 2 * sum(compliance, 0, 1));
    double shearReuss =
        15 / (4 * sum(compliance, 0, 0) - 4 * sum(compliance, 0, 1) + 3 * sum(compliance, 3, 0));
    return Math.max(0, 5 * shearVoigt / shearReuss + bulkVoigt / bulkReuss - 6);
  }

  private double modulus(int index) {
    return unlessNegligible(1 / compliance.get(index, index));
  }

  private double unlessNegligible(double value) {
    return Math.abs(value) < negligible ? 0 : value;
  }

  /** Adds the three entries of a 3 × 3 block that lie {@code shift} beside its diagonal. */
  private static double sum(DMatrixRMaj matrix, int first, int shift) {
    return IntStream.range(0, 3)
        .mapToDouble(i -> matrix.get(first + i, first + (i + shift) % 3))
        .sum();
  }
}
