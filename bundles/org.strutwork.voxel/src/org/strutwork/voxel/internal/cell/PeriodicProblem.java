package org.strutwork.voxel.internal.cell;

import java.util.BitSet;
import org.strutwork.core.Progress;
import org.strutwork.voxel.internal.VoxelBackend;
import org.strutwork.voxel.internal.grid.Brick;
import org.strutwork.voxel.internal.grid.Elasticity;
import org.strutwork.voxel.internal.grid.VoxelMesh;
import org.strutwork.voxel.internal.multigrid.ConjugateGradients;
import org.strutwork.voxel.internal.multigrid.Hierarchy;

/** A periodic mesh under mean strains. It finds the displacements that repeat, beyond the mean. */
final class PeriodicProblem implements AutoCloseable {
  /** A cell that bends is a hundred times softer one way than another, and this leaves 4 digits. */
  private static final double TOLERANCE = 1e-5;

  final VoxelMesh mesh;
  private final ConjugateGradients<?> iteration;

  PeriodicProblem(VoxelMesh mesh, BitSet held, VoxelBackend backend, Progress progress) {
    this.mesh = mesh;
    iteration = backend.load(new Hierarchy(mesh, held, progress));
  }

  /** The strain with a 1 at an index. */
  static double[] unit(int index) {
    double[] strain = new double[6];
    strain[index] = 1;
    return strain;
  }

  /** Solves for a mean slope of 1 of the displacement along one axis, as one goes along another. */
  double[] solve(int moved, int along, Progress progress) {
    double[] matrix = mesh.brick(0).matrix();
    double[] pull = new double[Brick.FREEDOMS];
    for (int i = 0; i < 8 * pull.length; i++) {
      int corner = i % 8;
      pull[i / 8] -=
          matrix[Brick.FREEDOMS * (i / 8) + 3 * corner + moved]
              * (corner >> along & 1)
              * mesh.grid().step().get(along);
    }
    double[] forces = new double[3 * mesh.nodeCount()];
    double volume = 0;
    for (int voxel = 0; voxel < mesh.voxelCount(); voxel++) {
      volume += mesh.fraction(voxel) * mesh.grid().voxelVolume();
      addPull(voxel, pull, forces);
    }
    int strain = Elasticity.index(moved, along);
    double[] u = new double[forces.length];
    iteration.solve(
        forces, u, volume * mesh.materials().get(0).get(strain, strain), TOLERANCE, progress);
    return u;
  }

  /** The stress over the whole cell, voids and all. */
  double[] meanStress(double[] meanStrain, double[] u) {
    double[] sum = new double[6];
    for (int voxel = 0; voxel < mesh.voxelCount(); voxel++) {
      double[] strain = mesh.strain(voxel, u);
      for (int i = 0; i < 6; i++) {
        sum[i] += mesh.fraction(voxel) * (meanStrain[i] + strain[i]) / mesh.grid().count();
      }
    }
    return mesh.materials().get(0).stress(sum);
  }

  @Override
  public void close() {
    iteration.release();
  }

  private void addPull(int voxel, double[] pull, double[] forces) {
    for (int i = 0; i < pull.length; i++) {
      forces[3 * mesh.node(voxel, i / 3) + i % 3] += mesh.fraction(voxel) * pull[i];
    }
  }
}
