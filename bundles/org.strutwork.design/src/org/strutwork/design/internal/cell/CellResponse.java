package org.strutwork.design.internal.cell;

import java.util.stream.IntStream;
import org.strutwork.core.StrutworkException;
import org.strutwork.voxel.internal.cell.SolidCell;
import org.strutwork.voxel.internal.cell.Spectrum;

/**
 * How a cell answers a mean stress.
 *
 * @param modulus Young's, the shear or the bulk modulus, as a share of the material's Young's
 * @param peakStress the greatest von Mises stress, over the mean stress
 */
public record CellResponse(double modulus, double peakStress) {
  /** A cell that is this much softer under the load than under another does not carry it. */
  private static final double NOTHING = 1e-6;

  static CellResponse of(SolidCell cell, ProfileGoal.Load load) {
    double[] stress = load.stress();
    Spectrum spectrum = Spectrum.of(cell.stiffness());
    double least = NOTHING * spectrum.largest();
    double[] strain = spectrum.map(value -> 1 / Math.max(value, least / 100)).stress(stress);
    double modulus = 1 / IntStream.range(0, 6).mapToDouble(i -> stress[i] * strain[i]).sum();
    if (modulus < least) {
      throw new StrutworkException(
          "This cell carries no such load, whatever its profile. Choose another load.");
    }
    return new CellResponse(modulus, cell.peakStress(strain));
  }

  /** How many times better this is than another. */
  public double gainOver(CellResponse other, ProfileGoal.Aim aim) {
    return aim == ProfileGoal.Aim.STIFFNESS
        ? modulus / other.modulus
        : other.peakStress / peakStress;
  }
}
