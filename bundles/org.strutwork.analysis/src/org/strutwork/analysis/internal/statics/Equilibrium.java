package org.strutwork.analysis.internal.statics;

import static org.strutwork.analysis.internal.solver.Blocks.SIDE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.BulkMaterial;
import org.strutwork.analysis.internal.Stage;
import org.strutwork.analysis.internal.beam.BeamForces;
import org.strutwork.analysis.internal.beam.Motions;
import org.strutwork.analysis.internal.solver.SparseSolver;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;

/** A frame at rest under one load case. */
public final class Equilibrium {
  /** Well below the digits that are reported. */
  private static final double TOLERANCE = 1e-7;

  private final FrameStiffness assembly;
  private final NodeLoads loads;
  private final double[] forces;
  private final double[] motion;

  private Equilibrium(
      FrameStiffness assembly,
      NodeLoads loads,
      double[] guess,
      double tolerance,
      Progress progress) {
    this.assembly = assembly;
    this.loads = loads;
    forces = loads.forces(assembly.frame, assembly.material);
    BitSet fixed = loads.fixed();
    double[] given = new double[forces.length];
    fixed.stream().forEach(unknown -> given[unknown] = loads.prescribed(unknown));
    double[] unbalanced =
        loads.hasMotion() ? assembly.resistance(given) : new double[forces.length];
    Arrays.setAll(unbalanced, i -> fixed.get(i) ? 0 : forces[i] - unbalanced[i]);
    boolean loaded = Arrays.stream(unbalanced).anyMatch(force -> force != 0);
    motion = new double[forces.length];
    Arrays.setAll(motion, i -> loaded && !fixed.get(i) ? guess[i] : 0);
    assembly.solverFor(fixed).solve(unbalanced, motion, tolerance, progress);
    fixed.stream().forEach(unknown -> motion[unknown] = given[unknown]);
  }

  /** Solves each load case. */
  public static List<Equilibrium> solve(
      BeamFrame frame, BulkMaterial material, List<NodeLoads> cases, Progress progress) {
    FrameStiffness assembly = new FrameStiffness(frame, material);
    double[] rest = new double[SIDE * frame.nodeCount()];
    return IntStream.range(0, cases.size())
        .mapToObj(
            i ->
                new Equilibrium(
                    assembly, cases.get(i), rest, TOLERANCE, new Stage(progress, i, cases.size())))
        .toList();
  }

  /** Solves the same load cases for other radii, starting from the earlier solutions. */
  public static List<Equilibrium> solveAgain(
      List<Equilibrium> earlier, BeamFrame resized, double tolerance, Progress progress) {
    FrameStiffness assembly = new FrameStiffness(resized, earlier.get(0).material());
    return earlier.stream()
        .map(state -> new Equilibrium(assembly, state.loads, state.motion, tolerance, progress))
        .toList();
  }

  public BeamFrame frame() {
    return assembly.frame;
  }

  public BulkMaterial material() {
    return assembly.material;
  }

  public NodeLoads loads() {
    return loads;
  }

  public Vec3 displacement(int node) {
    return Motions.translation(motion, node);
  }

  /** In radians, about the vector's direction. */
  public Vec3 rotation(int node) {
    return Motions.rotation(motion, node);
  }

  /** The displacement at a share of a strut's length, by a cubic between its nodes. */
  public Vec3 displacement(int strut, double share) {
    int start = frame().start(strut);
    int end = frame().end(strut);
    Vec3 span = frame().span(strut);
    Vec3 chord = displacement(end).minus(displacement(start));
    Vec3 sway = chord.minus(span.times(chord.dot(span) / span.dot(span)));
    Vec3 bow =
        rotation(start)
            .cross(span)
            .minus(sway)
            .times(1 - share)
            .minus(rotation(end).cross(span).minus(sway).times(share));
    return displacement(start).plus(chord.times(share)).plus(bow.times(share * (1 - share)));
  }

  /** What a strut carries. */
  public BeamForces forces(int strut) {
    return assembly.forces(strut, motion);
  }

  /** The work of the forces over the displacements, in N·mm. */
  public double work() {
    return SparseSolver.dot(forces, motion);
  }

  /** Twice the strain energy. It equals the work unless nodes are moved by given distances. */
  public double compliance() {
    return loads.hasMotion() ? SparseSolver.dot(assembly.resistance(motion), motion) : work();
  }

  /** What the restraints apply to the nodes, six numbers to a node. */
  double[] reactions() {
    double[] reactions = assembly.resistance(motion);
    Arrays.setAll(reactions, i -> reactions[i] - forces[i]);
    return reactions;
  }
}
