package org.strutwork.design.internal.optimise;

import java.util.Arrays;
import org.strutwork.analysis.internal.solid.SolidResult;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/** Gathers what a model's voxels say at the nodes of the density. */
final class NodeSums {

  /** A voxel's stress counts for the nodes that have at least this much say in its density. */
  private static final double LEAST_SAY = 0.06;

  private final double[] gains;
  private final double[] volumes;
  private final double[] stresses;

  NodeSums(DensitySpace space) {
    gains = new double[space.size()];
    volumes = new double[space.size()];
    stresses = new double[space.size()];
    Arrays.fill(stresses, Double.NaN);
  }

  /** Adds a place where so much more material would lower the compliance by a gain. */
  void addGain(DensityGrid grid, Vec3 point, double volume, double gain) {
    grid.spread(
        point,
        (node, weight) -> {
          gains[node] += weight * gain;
          volumes[node] += weight * volume;
        });
  }

  /**
   * Adds the stresses of all voxels. Those of a skin count too, as the fill beside it relieves it.
   */
  void addStresses(DensitySpace space, SolidResult result) {
    VoxelMesh mesh = result.state().mesh();
    for (DensityGrid grid : space.grids) {
      Box reach = grid.fill.shape().bounds().grown(grid.fill.pitch() / 4);
      for (int voxel = 0; voxel < mesh.voxelCount(); voxel++) {
        double stress = result.stress(voxel);
        if (reach.contains(mesh.centre(voxel))) {
          grid.spread(
              mesh.centre(voxel),
              (node, weight) -> {
                if (weight >= LEAST_SAY && !(stresses[node] >= stress)) {
                  stresses[node] = stress;
                }
              });
        }
      }
    }
  }

  Steering.Response response(double compliance) {
    double[] worths = new double[gains.length];
    Arrays.setAll(worths, node -> gains[node] / volumes[node]);
    return new Steering.Response(compliance, worths, stresses);
  }
}
