package org.strutwork.design.internal.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.core.geometry.Vec3;

/** The struts of one cell, with ends that are a whole number of cells apart taken as one joint. */
final class CellJoints {
  private static final long PLACES = 1_000_000;
  private static final int STEPS = 200;

  /**
   * A joint is stiff over this share of the length for which two struts overlap. Set against the
   * solid model.
   */
  private static final double STIFF_OVERLAP = 0.8;

  /** By how much more, as a share, with the full node bulge. */
  private static final double BULGE = 0.75;

  private final BeamFrame frame;
  private final Vec3 size;
  private final int[] jointOf;
  private final int count;

  CellJoints(BeamFrame frame, Vec3 size) {
    this.frame = frame;
    this.size = size;
    Map<List<Long>, Integer> joints = new HashMap<>();
    jointOf = new int[frame.nodeCount()];
    for (int node = 0; node < jointOf.length; node++) {
      Vec3 at = frame.node(node);
      List<Long> place =
          IntStream.range(0, 3)
              .mapToObj(
                  axis -> Math.floorMod(Math.round(PLACES * at.get(axis) / size.get(axis)), PLACES))
              .toList();
      jointOf[node] = joints.computeIfAbsent(place, unknown -> joints.size());
    }
    count = joints.size();
  }

  /**
   * The largest share of a strut's give that lies within its joints, where the solid has little. A
   * beam model is too soft by about this much at most.
   *
   * @param bends whether the struts bend, which strains them most just there
   */
  double softness(boolean bends, double nodeBulge) {
    List<List<Integer>> ends = Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
    for (int end = 0; end < 2 * frame.strutCount(); end++) {
      ends.get(joint(end)).add(end);
    }
    double worst = 0;
    for (int strut = 0; strut < frame.strutCount(); strut++) {
      double stiff = STIFF_OVERLAP * (1 + BULGE * nodeBulge) / frame.length(strut);
      double first = stiff * overlap(2 * strut, ends.get(joint(2 * strut)));
      double last = stiff * overlap(2 * strut + 1, ends.get(joint(2 * strut + 1)));
      double all = 0;
      double within = 0;
      for (int step = 0; step < STEPS; step++) {
        double share = (step + 0.5) / STEPS;
        double radius = frame.radius(strut, share);
        double give = Math.pow(bends ? (2 * share - 1) / (radius * radius) : 1 / radius, 2);
        all += give;
        within +=
            give
                * Math.min(
                    1,
                    Math.max(0, first * STEPS - step)
                        + Math.max(0, last * STEPS - (STEPS - 1 - step)));
      }
      worst = Math.max(worst, within / all);
    }
    return worst;
  }

  /** Along x, y and z, as shares of the material's, with each strut as a resistor. */
  Vec3 conductivity() {
    double[] conductances =
        IntStream.range(0, frame.strutCount()).mapToDouble(this::conductance).toArray();
    Vec3 along = Vec3.ZERO;
    for (int axis = 0; axis < 3; axis++) {
      along = along.with(axis, dissipation(conductances, axis) / (size.x() * size.y() * size.z()));
    }
    return along;
  }

  /** Under a mean gradient of 1, by conjugate gradients on the joints' temperatures. */
  private double dissipation(double[] conductances, int axis) {
    double[] residual = new double[count];
    double straight = 0;
    for (int strut = 0; strut < conductances.length; strut++) {
      double drop = frame.span(strut).get(axis);
      straight += conductances[strut] * drop * drop;
      flow(strut, -conductances[strut] * drop, residual);
    }
    double[] direction = residual.clone();
    double left = dot(residual, residual);
    double least = 1e-20 * straight * Arrays.stream(conductances).max().orElse(0);
    double saved = 0;
    for (int iteration = 0; iteration < 10 * count && left > least; iteration++) {
      double[] flows = new double[count];
      for (int strut = 0; strut < conductances.length; strut++) {
        flow(
            strut,
            conductances[strut] * (direction[joint(2 * strut + 1)] - direction[joint(2 * strut)]),
            flows);
      }
      double length = left / dot(direction, flows);
      saved += length * left;
      Arrays.setAll(residual, i -> residual[i] - length * flows[i]);
      double keep = dot(residual, residual) / left;
      Arrays.setAll(direction, i -> residual[i] + keep * direction[i]);
      left *= keep;
    }
    return saved > (1 - 1e-9) * straight ? 0 : straight - saved;
  }

  private void flow(int strut, double heat, double[] sums) {
    sums[joint(2 * strut)] -= heat;
    sums[joint(2 * strut + 1)] += heat;
  }

  private double conductance(int strut) {
    double resistance =
        IntStream.range(0, STEPS)
            .mapToDouble(step -> Math.pow(frame.radius(strut, (step + 0.5) / STEPS), -2))
            .average()
            .orElseThrow();
    return Math.PI / (resistance * frame.length(strut));
  }

  /** How far from its joint a strut's end comes clear of all the others there. */
  private double overlap(int end, List<Integer> others) {
    double longest = 0;
    for (int other : others) {
      double cos = Math.min(0.999, leaving(end).dot(leaving(other)));
      double radius = Math.max(frame.radius(end / 2, end % 2), frame.radius(other / 2, other % 2));
      longest =
          other == end
              ? longest
              : Math.max(longest, radius * Math.sqrt(Math.max(0, 1 + cos) / (1 - cos)));
    }
    return longest;
  }

  /** A strut's start is twice its number, and its end one more. */
  private int joint(int end) {
    return jointOf[end % 2 == 0 ? frame.start(end / 2) : frame.end(end / 2)];
  }

  private Vec3 leaving(int end) {
    return frame.span(end / 2).normalized().times(1 - 2 * (end % 2));
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }
}
