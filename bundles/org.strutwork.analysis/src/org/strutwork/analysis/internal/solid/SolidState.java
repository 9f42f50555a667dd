package org.strutwork.analysis.internal.solid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.Stage;
import org.strutwork.analysis.internal.statics.CaseFigures;
import org.strutwork.analysis.internal.statics.Loading;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.field.DeviceFailure;
import org.strutwork.voxel.internal.VoxelBackend;
import org.strutwork.voxel.internal.VoxelSolution;
import org.strutwork.voxel.internal.VoxelSolver;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/** A part at rest under one load case. */
public final class SolidState {
  /** Of the displacements in the energy norm; well below the digits that are reported. */
  public static final double TOLERANCE = 1e-4;

  /** The share of the energy of the jump at moved nodes below which nothing is strained. */
  private static final double RIGID = 1e-9;

  private final VoxelPart part;
  private final SolidLoads loads;
  private final double[] displacements;
  private final double compliance;
  private final double work;
  private final List<CaseFigures.Reaction> reactions;

  private SolidState(
      VoxelPart part,
      SolidLoads loads,
      VoxelSolver solver,
      double[] start,
      double tolerance,
      Progress progress) {
    this.part = part;
    this.loads = loads;
    Restraints restraints = loads.restraints();
    restraints.held().stream().forEach(freedom -> start[freedom] = restraints.prescribed(freedom));
    double[] forces = loads.forces(part);
    VoxelSolution solution;
    try {
      solution = solver.solve(forces, start, tolerance, progress);
    } catch (StrutworkException e) {
      if (DeviceFailure.reasonOf(e).isPresent()) {
        throw e;
      }
      String cause = String.valueOf(e.getMessage());
      throw loads.loading().failure(Character.toLowerCase(cause.charAt(0)) + cause.substring(1));
    }
    displacements = solution.displacements();
    compliance = 2 * solution.strainEnergy();
    work = IntStream.range(0, forces.length).mapToDouble(i -> forces[i] * displacements[i]).sum();
    reactions = restraints.reactions(solution.reactions());
    requireStrain();
  }

  /**
   * A displacement that the whole design follows leaves only rounding of the energy it starts with.
   */
  private void requireStrain() {
    VoxelMesh mesh = part.mesh();
    Restraints restraints = loads.restraints();
    double squares =
        restraints.held().stream()
            .mapToDouble(freedom -> Math.pow(restraints.prescribed(freedom), 2))
            .sum();
    double fraction =
        IntStream.range(0, mesh.voxelCount()).mapToDouble(mesh::fraction).average().orElseThrow();
    if (compliance
        < RIGID * squares * fraction * part.material().youngsModulus() * part.voxels().size()) {
      throw loads
          .loading()
          .failure(
              "the given displacement strains nothing: the design follows it freely. Hold more"
                  + " directions.");
    }
  }

  /**
   * Solves each load case, from its first guess. Neighbours that hold the same nodes share a
   * solver.
   */
  public static List<SolidState> solve(
      VoxelPart part,
      List<SolidLoads> cases,
      IntFunction<double[]> guesses,
      double tolerance,
      VoxelBackend backend,
      Progress progress) {
    List<SolidState> states = new ArrayList<>();
    while (states.size() < cases.size()) {
      BitSet held = cases.get(states.size()).restraints().held();
      try (VoxelSolver solver = new VoxelSolver(part.mesh(), held, backend, progress.silent())) {
        for (int next = states.size();
            next < cases.size() && cases.get(next).restraints().held().equals(held);
            next++) {
          states.add(
              new SolidState(
                  part,
                  cases.get(next),
                  solver,
                  guesses.apply(next),
                  tolerance,
                  new Stage(progress, next, cases.size())));
        }
      }
    }
    return states;
  }

  public VoxelPart part() {
    return part;
  }

  public VoxelMesh mesh() {
    return part.mesh();
  }

  public SolidLoads loads() {
    return loads;
  }

  public Loading loading() {
    return loads.loading();
  }

  public boolean hasMotion() {
    return loads.restraints().hasMotion();
  }

  public boolean hasForces() {
    return loads.hasForces();
  }

  /** Three to a node, and not to be changed. */
  public double[] displacements() {
    return displacements;
  }

  public Vec3 displacement(int node) {
    return new Vec3(
        displacements[3 * node], displacements[3 * node + 1], displacements[3 * node + 2]);
  }

  /** The displacement of a point in or beside the material; nothing if it is further away. */
  public Vec3 displacement(Vec3 point) {
    int voxel = part.voxelNear(point);
    Vec3 sum = Vec3.ZERO;
    if (voxel >= 0) {
      double[] weights = part.cornerWeights(voxel, point);
      for (int corner = 0; corner < 8; corner++) {
        sum = sum.plus(displacement(mesh().node(voxel, corner)).times(weights[corner]));
      }
    }
    return sum;
  }

  /** Whether a voxel belongs to a piece that nothing holds. */
  public boolean isLoose(int voxel) {
    return loads.restraints().isLoose(mesh().node(voxel, 0));
  }

  /** Twice the strain energy. It equals the work unless nodes are moved by given distances. */
  public double compliance() {
    return compliance;
  }

  /** The work of the forces over the displacements, in N·mm. */
  public double work() {
    return work;
  }

  /** As {@link CaseFigures#stiffness}. */
  public double stiffness() {
    double motion =
        loads.restraints().nodes().keySet().stream()
            .mapToDouble(each -> each.offset().length())
            .sum();
    double force = loads.size(part);
    return motion > 0 && !hasForces()
        ? compliance / (motion * motion)
        : force * force / Math.abs(work);
  }

  List<CaseFigures.Reaction> reactions() {
    return reactions;
  }
}
