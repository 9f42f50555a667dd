package org.strutwork.core.skeleton;

import java.util.function.DoubleUnaryOperator;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;

/**
 * Makes a skeleton of straight tapers from struts whose radius follows any curve. A strut whose
 * radius is constant or linear stays one piece, and ends that coincide become one node.
 */
public final class Tapering {
  /**
   * How far, in millimetres, a piece's radius may stray from the true one unless said otherwise.
   */
  public static final double DEFAULT_TOLERANCE = 0.01;

  private static final int STEPS = 64;

  /** A quick look at this many places tells that most struts are straight. */
  private static final double[] PROBES = {0.07, 0.21, 0.38, 0.5, 0.62, 0.79, 0.93};

  private record Axis(Vec3 start, Vec3 end, boolean roundStart, boolean roundEnd) {
    Vec3 pointAt(double share) {
      return share == 1 ? end : start.towards(end, share);
    }
  }

  private final SkeletonBuilder builder = new SkeletonBuilder(Skeleton.Sizing.RADII);
  private final double tolerance;

  public Tapering(double tolerance) {
    if (!(tolerance > 0)) {
      throw new StrutworkException("The tolerance of the radius must be a positive number.");
    }
    this.tolerance = tolerance;
  }

  /**
   * Adds a strut. Stretches that have no radius are left out.
   *
   * @param radius the radius at a share of the length, from 0 at the start to 1 at the end
   */
  public void add(Vec3 start, Vec3 end, DoubleUnaryOperator radius) {
    add(start, end, radius, true, true);
  }

  /** Adds a strut that may be cut off flat at either end. */
  public void add(
      Vec3 start, Vec3 end, DoubleUnaryOperator radius, boolean roundStart, boolean roundEnd) {
    Axis axis = new Axis(start, end, roundStart, roundEnd);
    double first = radius.applyAsDouble(0);
    double last = radius.applyAsDouble(1);
    if (isStraight(radius, first, last)) {
      piece(axis, first, last, 0, 1);
    } else {
      split(axis, radius, 0, 1);
    }
  }

  public Skeleton build() {
    return builder.build();
  }

  private boolean isStraight(DoubleUnaryOperator radius, double first, double last) {
    for (double share : PROBES) {
      if (Math.abs(radius.applyAsDouble(share) - first - share * (last - first))
          > tolerance / 100) {
        return false;
      }
    }
    return true;
  }

  /** Cuts where the radius strays furthest from the taper, until it no longer strays. */
  private void split(Axis axis, DoubleUnaryOperator radius, double from, double to) {
    double first = radius.applyAsDouble(from);
    double last = radius.applyAsDouble(to);
    double worst = 0;
    double worstShare = from;
    for (int step = 1; step < STEPS; step++) {
      double share = from + (to - from) * step / STEPS;
      double error = Math.abs(radius.applyAsDouble(share) - first - (last - first) * step / STEPS);
      if (error > worst) {
        worst = error;
        worstShare = share;
      }
    }
    // The margin covers what lies between the steps. A jump in radius ends in a very short piece.
    if (worst > 0.95 * tolerance && (to - from) * axis.start().distanceTo(axis.end()) > tolerance) {
      split(axis, radius, from, worstShare);
      split(axis, radius, worstShare, to);
    } else {
      piece(axis, first, last, from, to);
    }
  }

  private void piece(Axis axis, double first, double last, double from, double to) {
    if (first > 0 || last > 0) {
      int startNode = builder.nodeAt(axis.pointAt(from));
      int endNode = builder.nodeAt(axis.pointAt(to));
      // Beam formats want positive radii, so a point becomes a very fine tip.
      double tip = tolerance / 100;
      if (startNode != endNode) {
        builder.addStrut(startNode, endNode, first > 0 ? first : tip, last > 0 ? last : tip);
        // A round end inside the strut would stick out of a thinner neighbour.
        builder.roundEnds(
            from == 0 && axis.roundStart() || first <= 0, to == 1 && axis.roundEnd() || last <= 0);
      }
    }
  }
}
