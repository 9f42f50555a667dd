package org.strutwork.voxel.internal.cell;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.voxel.internal.VoxelBackend;
import org.strutwork.voxel.internal.grid.Brick;
import org.strutwork.voxel.internal.grid.Elasticity;
import org.strutwork.voxel.internal.grid.VoxelMesh;
import org.strutwork.voxel.internal.multigrid.ConjugateGradients;
import org.strutwork.voxel.internal.multigrid.Hierarchy;

/** A periodic mesh under mean strains. It finds the displacements that repeat, beyond the mean. */
final class PeriodicProblem implements AutoCloseable {
  /** Of the energy of an even strain, which can be thousands of times that of a cell that bends. */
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
    double[] forces = forces(moved, along);
    int strain = Elasticity.index(moved, along);
    double volume =
        IntStream.range(0, mesh.voxelCount()).mapToDouble(mesh::fraction).sum()
            * mesh.grid().voxelVolume();
    double[] u = new double[forces.length];
    iteration.solve(
        forces, u, volume * mesh.materials().get(0).get(strain, strain), TOLERANCE, progress);
    return u;
  }

  /** The same for one of the six unit strains. */
  double[] solve(int strain, Progress progress) {
    return solve(moved(strain), along(strain), progress);
  }

  /**
   * The tensor, from the solutions for the six unit strains. The work of what each leaves
   * unbalanced is added, which squares the error. A soft mode is a small difference of large
   * entries.
   */
  Elasticity stiffness(double[][] solutions) {
    double volume = mesh.grid().voxelVolume() * mesh.grid().count();
    return Elasticity.of(
        IntStream.range(0, 6)
            .parallel()
            .mapToObj(
                load -> {
                  double[] row = meanStress(unit(load), solutions[load]);
                  double[] unbalanced = forces(moved(load), along(load));
                  Arrays.setAll(unbalanced, i -> -unbalanced[i]);
                  mesh.addForces(solutions[load], unbalanced);
                  Arrays.setAll(
                      row, other -> row[other] + dot(solutions[other], unbalanced) / volume);
                  return row;
                })
            .toArray(double[][]::new));
  }

  private static int moved(int strain) {
    return strain < 3 ? strain : (strain + 1) % 3;
  }

  private static int along(int strain) {
    return strain < 3 ? strain : (strain + 2) % 3;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** What the mean slope alone leaves unbalanced. */
  private double[] forces(int moved, int along) {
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
    for (int voxel = 0; voxel < mesh.voxelCount(); voxel++) {
      addPull(voxel, pull, forces);
    }
    return forces;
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
