package org.strutwork.analysis.internal.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.beam.BeamForces;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;

/**
 * Estimates how much too soft a beam model is. A joint is solid for about the radius of the struts
 * that meet there, so the energy that the beams store in that stretch is mostly not there.
 */
public final class JointStiffening {
  /** A node bulge of 1 makes joints so much larger again. */
  private static final double BULGE = 0.5;

  /** The cosine beyond which two struts are one straight rod. */
  private static final double STRAIGHT = -0.97;

  private JointStiffening() {}

  /**
   * The share by which beams are softer because the nodes of a given displacement are free to turn,
   * where the material of a solid is not. It takes another solution.
   */
  public static double ofTurning(Equilibrium state, Progress progress) {
    if (!state.loads().hasMotion()) {
      return 0;
    }
    Loading loading = state.loads().loading();
    List<ZoneCondition> clamped =
        loading.conditions().stream()
            .map(
                condition ->
                    condition instanceof ZoneCondition.Restraint moved
                            && moved.offset().length() > 0
                        ? new ZoneCondition.Restraint(
                            moved.name(), moved.zone(), moved.motion(), true)
                        : condition)
            .toList();
    NodeLoads loads =
        new NodeLoads(
            state.frame(),
            new Loading(loading.name(), loading.weight(), loading.acceleration(), clamped));
    return Math.abs(
        1
            - state.compliance()
                / Equilibrium.solve(state.frame(), state.material(), List.of(loads), progress)
                    .get(0)
                    .compliance());
  }

  /** The share by which the beams' stiffness falls short of the solid's, from 0 to 1. */
  public static double of(Equilibrium state, double nodeBulge) {
    BeamFrame frame = state.frame();
    double[] reaches = reaches(frame);
    double lost = 0;
    for (int end = 0; end < reaches.length; end++) {
      int strut = end / 2;
      double reach = Math.min(reaches[end] * (1 + BULGE * nodeBulge), frame.length(strut) / 2);
      double share = Math.abs(end % 2 - reach / 2 / frame.length(strut));
      lost += reach * energyAt(state, strut, share);
    }
    return Math.min(1, lost / state.compliance());
  }

  /** The share of the strain energy that some of the struts hold. */
  public static double energyShare(Equilibrium state, IntPredicate chosen) {
    BeamFrame frame = state.frame();
    return IntStream.range(0, frame.strutCount())
            .filter(chosen)
            .mapToDouble(
                strut ->
                    frame.length(strut)
                        * (energyAt(state, strut, 0)
                            + 4 * energyAt(state, strut, 0.5)
                            + energyAt(state, strut, 1))
                        / 6)
            .sum()
        / state.compliance();
  }

  /** Twice the strain energy in a millimetre of a strut, at a share of its length. */
  private static double energyAt(Equilibrium state, int strut, double share) {
    BeamForces forces = state.forces(strut);
    double radius = state.frame().radius(strut, share);
    double area = Math.PI * radius * radius;
    double inertia = area * radius * radius / 4;
    double young = state.material().youngsModulus();
    double shear = state.material().shearModulus();
    return Math.pow(forces.axial(), 2) / (young * area)
        + Math.pow(forces.bendingAt(share), 2) / (young * inertia)
        + Math.pow(forces.torsion(), 2) / (2 * shear * inertia)
        + Math.pow(forces.shear(), 2) / (shear * area);
  }

  /** For each end of each strut, how far along it the others at that node reach. */
  private static double[] reaches(BeamFrame frame) {
    List<List<Integer>> ends =
        IntStream.range(0, frame.nodeCount())
            .<List<Integer>>mapToObj(node -> new ArrayList<>())
            .toList();
    for (int strut = 0; strut < frame.strutCount(); strut++) {
      ends.get(frame.start(strut)).add(2 * strut);
      ends.get(frame.end(strut)).add(2 * strut + 1);
    }
    double[] reaches = new double[2 * frame.strutCount()];
    for (List<Integer> joint : ends) {
      for (int end : joint) {
        double own = frame.radius(end / 2, end % 2);
        for (int other : joint) {
          double radius = frame.radius(other / 2, other % 2);
          double cosine = away(frame, end).dot(away(frame, other));
          double reach =
              cosine < STRAIGHT
                  ? Math.sqrt(Math.max(0, radius * radius - own * own))
                  : cosine <= 0 ? radius : radius / Math.sqrt(Math.max(0.01, 1 - cosine * cosine));
          reaches[end] = other == end ? reaches[end] : Math.max(reaches[end], reach);
        }
      }
    }
    return reaches;
  }

  private static Vec3 away(BeamFrame frame, int end) {
    return frame.span(end / 2).times((1 - 2 * (end % 2)) / frame.length(end / 2));
  }
}
