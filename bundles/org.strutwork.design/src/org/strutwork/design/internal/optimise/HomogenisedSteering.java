package org.strutwork.design.internal.optimise;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.solid.SolidState;
import org.strutwork.core.Progress;
import org.strutwork.design.internal.study.FillMaterial;
import org.strutwork.design.internal.study.HomogenisedModel;
import org.strutwork.design.internal.study.SolidModel;
import org.strutwork.model.AnalysisModel;
import org.strutwork.model.LoadCase;
import org.strutwork.voxel.internal.grid.Elasticity;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/** Steers by coarse voxels in which skins are solid and each fill is its cell's material. */
final class HomogenisedSteering implements Steering {

  private final HomogenisedModel model;
  private final DensitySpace space;
  private final Progress progress;
  private final CaseWeights weights;

  /** The grid of each of the model's fills, unless it has no room. */
  private final List<Optional<DensityGrid>> grids;

  private List<SolidState> states;

  HomogenisedSteering(
      HomogenisedModel model, List<LoadCase> cases, DensitySpace space, Progress progress) {
    this.model = model;
    this.space = space;
    this.progress = progress;
    grids =
        model.fills().stream()
            .map(
                fill ->
                    space.grids.stream()
                        .filter(grid -> grid.fill.element() == fill.element())
                        .findFirst())
            .toList();
    // A cell that cannot be solved at a limit fails here, while another model can still be chosen.
    for (int index = 0; index < grids.size(); index++) {
      FillMaterial fill = model.fills().get(index);
      grids
          .get(index)
          .ifPresent(
              grid -> {
                fill.slope(space.even(0)[grid.first]);
                fill.slope(space.even(1)[grid.first]);
              });
    }
    states = model.model(model.densities()).solve(cases, TOLERANCE, progress);
    weights = CaseWeights.of(cases, states);
  }

  @Override
  public AnalysisModel model() {
    return AnalysisModel.HOMOGENISED;
  }

  @Override
  public double startingCompliance() {
    return weights.startingSum();
  }

  @Override
  public Response solve(double[] densities, boolean withStresses) {
    float[] field = model.densities();
    for (int cell = 0; cell < field.length; cell++) {
      Optional<DensityGrid> grid = gridAt(cell);
      if (grid.isPresent()) {
        field[cell] = (float) grid.get().at(model.voxels().centre(cell), densities);
      }
    }
    SolidModel solid = model.model(field);
    states = solid.solveAgain(states, TOLERANCE, progress);
    VoxelMesh mesh = solid.mesh();
    double[] gains =
        IntStream.range(0, mesh.voxelCount())
            .parallel()
            .mapToDouble(voxel -> gain(mesh, voxel, field))
            .toArray();
    NodeSums sums = new NodeSums(space);
    for (int voxel = 0; voxel < gains.length; voxel++) {
      int cell = mesh.cell(voxel);
      Optional<DensityGrid> grid = gridAt(cell);
      if (grid.isPresent()) {
        sums.addGain(
            grid.get(),
            mesh.centre(voxel),
            model.room(cell) * model.voxels().voxelVolume(),
            gains[voxel]);
      }
    }
    if (withStresses) {
      states.forEach(state -> sums.addStresses(space, solid.result(state)));
    }
    return sums.response(weights.sum(states));
  }

  private Optional<DensityGrid> gridAt(int cell) {
    return model.fillAt(cell) < 0 ? Optional.empty() : grids.get(model.fillAt(cell));
  }

  /** How fast the compliance falls as a voxel's density grows. */
  private double gain(VoxelMesh mesh, int voxel, float[] field) {
    int cell = mesh.cell(voxel);
    if (model.fillAt(cell) < 0) {
      return 0;
    }
    Elasticity slope = model.fills().get(model.fillAt(cell)).slope(field[cell]);
    double gain = 0;
    for (int index = 0; index < states.size(); index++) {
      SolidState state = states.get(index);
      gain +=
          weights.scale(index, state.compliance())
              * mesh.energy(voxel, state.displacements(), slope);
    }
    return model.room(cell) * gain;
  }
}
