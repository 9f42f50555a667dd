package org.strutwork.design.internal.study;

import org.strutwork.analysis.internal.statics.CaseFigures;
import org.strutwork.core.internal.io.Numbers;

/** How far a load case's figures may be from those of endlessly fine voxels, as shares of them. */
public record GridError(double stiffness, double displacement, double peakStress) {
  /** The coarser grid's voxels are so many times as large. */
  static final double RATIO = 1.5;

  /** The powers of the voxel size by which errors are taken to fall; measured ones fall faster. */
  private static final double ORDER = 1.5;

  private static final double STRESS_ORDER = 1;

  /** The figures of one grid, which are all that is kept of the coarser. */
  record Reading(double stiffness, double displacement, double peakStress) {
    static Reading of(CaseFigures figures) {
      return new Reading(
          figures.stiffness(), figures.maxDisplacement().value(), figures.peakStress().value());
    }
  }

  static GridError between(Reading coarse, Reading fine) {
    return new GridError(
        error(coarse.stiffness, fine.stiffness, ORDER),
        error(coarse.displacement, fine.displacement, ORDER),
        error(coarse.peakStress, fine.peakStress, STRESS_ORDER));
  }

  private static double error(double coarse, double fine, double order) {
    return coarse == fine ? 0 : Math.abs(coarse / fine - 1) / (Math.pow(RATIO, order) - 1);
  }

  public String inWords() {
    return "stiffness "
        + percent(stiffness)
        + ", displacement "
        + percent(displacement)
        + ", peak stress "
        + percent(peakStress);
  }

  /** A share in words, such as "2.4%". */
  public static String percent(double share) {
    return share < 0.001 ? "under 0.1%" : Numbers.rounded(100 * share, 2) + "%";
  }
}
