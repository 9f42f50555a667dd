package org.strutwork.design.internal.optimise;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.solid.SolidState;
import org.strutwork.core.Progress;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.study.SolidModel;
import org.strutwork.model.AnalysisModel;
import org.strutwork.model.LoadCase;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/**
 * Steers by the solid itself, which is built and solved at each step, so any fill will do. A denser
 * fill grows at its surface, and there a little material is worth the energy that it would store.
 */
final class ResolvedSteering implements Steering {

  private final DensityTrials trials;
  private final DensitySpace space;
  private final double voxelSize;
  private final Progress progress;
  private final CaseWeights weights;

  ResolvedSteering(
      CompiledDesign compiled,
      DensityTrials trials,
      DensitySpace space,
      double voxelSize,
      Progress progress) {
    this.trials = trials;
    this.space = space;
    this.voxelSize = voxelSize;
    this.progress = progress;
    List<LoadCase> cases = compiled.design().getLoadCases();
    weights = CaseWeights.of(cases, resolved(compiled).solve(cases, TOLERANCE, progress));
  }

  @Override
  public AnalysisModel model() {
    return AnalysisModel.SOLID;
  }

  @Override
  public double startingCompliance() {
    return weights.startingSum();
  }

  @Override
  public Response solve(double[] densities, boolean withStresses) {
    CompiledDesign trial = trials.graded(densities);
    SolidModel solid = resolved(trial);
    List<SolidState> states = solid.solve(trial.design().getLoadCases(), TOLERANCE, progress);
    VoxelMesh mesh = solid.mesh();
    NodeSums sums = new NodeSums(space);
    for (DensityGrid grid : space.grids) {
      // A voxel that a wall cuts holds the wall's surface, which does not grow.
      double clear = Math.min(voxelSize / 2, grid.fill.pitch() / 10);
      int[] surface =
          IntStream.range(0, mesh.voxelCount())
              .parallel()
              .filter(voxel -> mesh.fraction(voxel) < 1 && grid.room.at(mesh.centre(voxel)) > clear)
              .toArray();
      double[] energies =
          Arrays.stream(surface).parallel().mapToDouble(voxel -> energy(states, voxel)).toArray();
      for (int i = 0; i < surface.length; i++) {
        double fraction = mesh.fraction(surface[i]);
        double area = Math.sqrt(fraction * (1 - fraction));
        sums.addGain(
            grid, mesh.centre(surface[i]), area * mesh.grid().voxelVolume(), area * energies[i]);
      }
    }
    if (withStresses) {
      states.forEach(state -> sums.addStresses(space, solid.result(state)));
    }
    return sums.response(weights.sum(states));
  }

  private SolidModel resolved(CompiledDesign compiled) {
    return SolidModel.resolved(compiled.withoutSupports(), voxelSize, trials.evaluator(), progress);
  }

  private double energy(List<SolidState> states, int voxel) {
    double sum = 0;
    for (int index = 0; index < states.size(); index++) {
      SolidState state = states.get(index);
      sum +=
          weights.scale(index, state.compliance())
              * state.mesh().energy(voxel, state.displacements());
    }
    return sum;
  }
}
