package org.strutwork.design.internal.cell;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.statics.CellProperties;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.model.AnalysisModel;
import org.strutwork.model.Design;
import org.strutwork.model.internal.support.MaterialProperties;

/**
 * What an endless fill of one cell weighs, how stiff it is, and how it conducts heat.
 *
 * @param relativeDensity that of the real solid, with its joints
 * @param elastic as shares of the material's modulus
 * @param conductivity along x, y and z, as shares of the material's
 * @param solid the solid model, unless the figures are those of beams
 * @param warning if beams were asked for where they are not within 10%
 */
public record CellFigures(
    double relativeDensity,
    CellProperties elastic,
    Vec3 conductivity,
    Optional<SolvedCell> solid,
    Optional<String> warning) {
  private static final double BEAMS_WITHIN = 0.1;

  /** Thickening a strut by a tenth stiffens it 1.21 times if it stretches, and 1.46 if it bends. */
  private static final double THICKER = 1.1;

  private static final double BENDING = 1.25;

  /**
   * Studies a cell of struts. The automatic model is beams where they are within 10% and no voxel
   * size is given.
   */
  public static CellFigures of(
      StrutCell cell,
      AnalysisModel model,
      Optional<Double> voxelSize,
      Design design,
      Progress progress) {
    BeamFrame frame = cell.frame();
    double poissonsRatio = MaterialProperties.of(design.getMaterial()).poissonsRatio();
    CellProperties beams = CellProperties.of(frame, cell.size(), poissonsRatio);
    CellJoints joints = new CellJoints(frame, cell.size());
    double softness =
        joints.softness(bends(frame, cell.size(), beams, poissonsRatio), cell.nodeBulge());
    boolean slender = softness <= BEAMS_WITHIN;
    if (model == AnalysisModel.BEAM
        || model == AnalysisModel.AUTO && slender && voxelSize.isEmpty()) {
      Optional<String> warning =
          slender
              ? Optional.empty()
              : Optional.of(
                  "The beam model leaves out the stiffening of the joints, so these moduli may be "
                      + Math.round(100 * softness)
                      + "% too low. The solid model has it.");
      return new CellFigures(
          cell.density(), beams, joints.conductivity(), Optional.empty(), warning);
    }
    return of(
        cell.density(),
        beams.beamDensity(),
        SolidCells.solve(cell.solid(), voxelSize, design, progress));
  }

  /** Studies a sheet or a network, which only the solid model can. */
  public static CellFigures of(
      CellSolid sheet, Optional<Double> voxelSize, Design design, Progress progress) {
    SolvedCell solved = SolidCells.solve(sheet, voxelSize, design, progress);
    return of(solved.elastic().density(), 0, solved);
  }

  public AnalysisModel model() {
    return solid.isPresent() ? AnalysisModel.SOLID : AnalysisModel.BEAM;
  }

  /** Such as "solid, extrapolated by 4% from voxels of 0.1 mm". */
  public String modelInWords() {
    return solid
        .map(
            solved ->
                "solid, extrapolated by "
                    + Numbers.rounded(100 * solved.correction(), 2)
                    + "% from voxels of "
                    + Numbers.rounded(solved.voxelSize(), 3)
                    + " mm")
        .orElse("beam");
  }

  private static CellFigures of(double density, double beamDensity, SolvedCell solved) {
    return new CellFigures(
        density,
        SolvedCell.properties(solved.elastic(), beamDensity),
        solved.conductivity(),
        Optional.of(solved),
        Optional.empty());
  }

  /** Whether any modulus owes much to bending. */
  private static boolean bends(
      BeamFrame frame, Vec3 size, CellProperties own, double poissonsRatio) {
    double[][] radii =
        IntStream.range(0, frame.strutCount())
            .mapToObj(
                strut ->
                    Arrays.stream(frame.radii(strut)).map(radius -> THICKER * radius).toArray())
            .toArray(double[][]::new);
    CellProperties thicker = CellProperties.of(frame.withRadii(radii), size, poissonsRatio);
    return IntStream.range(0, 3)
        .anyMatch(
            axis ->
                thicker.modulus().get(axis) > BENDING * own.modulus().get(axis)
                    || thicker.shearModulus().get(axis) > BENDING * own.shearModulus().get(axis));
  }
}
