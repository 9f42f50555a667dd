package org.strutwork.voxel.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.voxel.internal.grid.VoxelMesh;
import org.strutwork.voxel.internal.multigrid.ConjugateGradients;
import org.strutwork.voxel.internal.multigrid.Hierarchy;

/**
 * Solves any number of load cases on a mesh with one set of restraints, one at a time. Forces,
 * displacements and restraints are indexed 3 × node + axis. The results are the same for any number
 * of threads.
 */
public final class VoxelSolver implements AutoCloseable {
  /** The error that is left in the displacements, as a share of them, measured by energy. */
  public static final double TOLERANCE = 1e-6;

  /** With this little of its first energy left, a motion is rigid but for rounding. */
  private static final double RIGID = 1e-10;

  /** The share of the progress that a round gets if another may follow it. */
  private static final double FIRST_ROUND = 0.7;

  private final VoxelMesh mesh;
  private final BitSet held;
  private final VoxelPieces pieces;
  private final ConjugateGradients<?> iteration;

  /** A stretch of some progress, from a share of it on. */
  private record Stretch(Progress whole, double from, double length) implements Progress {
    @Override
    public void report(long done, long total) {
      whole.report((long) (total * from + done * length), total);
    }

    @Override
    public boolean isCancelled() {
      return whole.isCancelled();
    }
  }

  public VoxelSolver(VoxelMesh mesh, BitSet held, VoxelBackend backend, Progress progress) {
    this.mesh = mesh;
    this.held = (BitSet) held.clone();
    pieces = new VoxelPieces(mesh, held);
    BitSet still = (BitSet) held.clone();
    pieces.loose.stream().forEach(node -> still.set(3 * node, 3 * node + 3));
    iteration = backend.load(new Hierarchy(mesh, still, progress));
  }

  /** About the memory that a mesh, its solver and one load case take together. */
  public static long bytesFor(long voxels, long nodes) {
    // Thin features have more nodes for their voxels, and shrink less from level to level.
    return 50 * voxels + 440 * nodes + 250 * Math.max(0, nodes - voxels) + (16L << 20);
  }

  /** Whether a node's piece has no restraint. Such a piece is left where it is. */
  public boolean isLoose(int node) {
    return pieces.loose.get(node);
  }

  /**
   * Finds the equilibrium. Rigid motions that the restraints leave free are taken out of it.
   *
   * @param start the prescribed displacements at held freedoms, and a first guess or 0 at the
   *     others. The array becomes the solution's displacements.
   * @throws StrutworkException if the forces would set a piece moving
   */
  public VoxelSolution solve(double[] forces, double[] start, Progress progress) {
    return solve(forces, start, TOLERANCE, progress);
  }

  /** As {@link #solve(double[], double[], Progress)}, to another {@link #TOLERANCE}. */
  public VoxelSolution solve(double[] forces, double[] start, double tolerance, Progress progress) {
    pieces.loose.stream().forEach(node -> leaveOut(node, forces, start));
    pieces.partlyHeld.forEach(piece -> piece.checkBalanced(forces));
    double[] work = new double[start.length];
    double energy = internalForces(start, work);
    double negligible = RIGID * energy;
    int iterations = 0;
    double scale;
    double ahead = 1;
    // Prescribed displacements strain a rough guess far more than the solution. The error is
    // measured against that energy, so it goes on until the energy has stopped falling.
    do {
      scale = energy;
      double share = energy == 0 ? ahead : FIRST_ROUND * ahead;
      iterations +=
          improve(forces, start, work, scale, tolerance, new Stretch(progress, 1 - ahead, share));
      ahead -= share;
      energy = internalForces(start, work);
    } while (energy < scale / 2 && energy > negligible);
    for (int i = 0; i < work.length; i++) {
      work[i] = held.get(i) ? work[i] - forces[i] : 0;
    }
    return new VoxelSolution(start, work, energy / 2, iterations);
  }

  @Override
  public void close() {
    iteration.release();
  }

  /** The work array comes with the internal forces, and is spoilt. */
  private int improve(
      double[] forces,
      double[] u,
      double[] work,
      double energy,
      double tolerance,
      Progress progress) {
    for (int i = 0; i < work.length; i++) {
      work[i] = held.get(i) ? 0 : forces[i] - work[i];
    }
    pieces.partlyHeld.forEach(piece -> piece.removeFrom(work));
    double[] prescribed = held.stream().mapToDouble(freedom -> u[freedom]).toArray();
    int iterations = iteration.solve(work, u, energy, tolerance, progress);
    pieces.partlyHeld.forEach(piece -> piece.removeFrom(u));
    for (int i = 0, freedom = -1; i < prescribed.length; i++) {
      freedom = held.nextSetBit(freedom + 1);
      u[freedom] = prescribed[i];
    }
    return iterations;
  }

  private void leaveOut(int node, double[] forces, double[] start) {
    for (int freedom = 3 * node; freedom < 3 * node + 3; freedom++) {
      if (forces[freedom] != 0) {
        throw new StrutworkException(
            "A load acts on material near "
                + FreeMotions.words(mesh.position(node))
                + " that no support holds. Join it to the rest, or support it.");
      }
      start[freedom] = 0;
    }
  }

  /** Also returns twice the strain energy. */
  private double internalForces(double[] u, double[] forces) {
    Arrays.fill(forces, 0);
    mesh.addForces(u, forces);
    double energy = 0;
    for (int i = 0; i < u.length; i++) {
      energy += u[i] * forces[i];
    }
    return energy;
  }
}
