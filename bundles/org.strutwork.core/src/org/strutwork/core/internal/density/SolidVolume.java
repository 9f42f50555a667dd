package org.strutwork.core.internal.density;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntToDoubleFunction;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.field.SegmentGrid;

/**
 * Measures the blended solid of some segments, with evenly spread points around each segment
 * instead of through space, so that slender struts are measured as well as stout ones. A point that
 * several segments reach is shared out between them, mostly to the nearest.
 */
final class SolidVolume {
  /** Enough to share one solid between some threads. */
  static final int PARTS = 8;

  // The steps of the two-dimensional sequence with the plastic number, which leaves no gaps.
  private static final double OUTWARDS = 0.7548776662466927;
  private static final double AROUND = 0.5698402909980532;
  private static final double COSINE = StrictMath.cos(2 * Math.PI * AROUND);
  private static final double SINE = StrictMath.sin(2 * Math.PI * AROUND);

  private final List<Segment> owned;
  private final SegmentGrid grid;
  private final Box box;
  private final Interior interior;
  private final long firstPoint;

  /** The volume of the cylinders around the segments before each one, and around all. */
  private final double[] before;

  /** The volume of those cylinders that each point stands for. */
  private final double step;

  private final LongAdder hits = new LongAdder();

  /**
   * The share of the solid that belongs to some of a grid's segments.
   *
   * @param box the box outside which nothing counts
   * @param firstPoint where to go on in the sequence, so that the errors of several solids cancel
   */
  SolidVolume(
      List<Segment> owned,
      SegmentGrid grid,
      Box box,
      Interior interior,
      long firstPoint,
      int points) {
    this.owned = owned;
    this.grid = grid;
    this.box = box;
    this.interior = interior;
    this.firstPoint = firstPoint;
    before = new double[owned.size() + 1];
    for (int i = 0; i < owned.size(); i++) {
      before[i + 1] = before[i] + cylinder(owned.get(i));
    }
    step = before[owned.size()] / points;
  }

  /** The share of an endless pattern's solid that some of its segments have. */
  static double of(
      List<Segment> owned,
      List<Segment> all,
      Box box,
      int points,
      double threshold,
      double nodeBulge) {
    if (owned.isEmpty()) {
      return 0;
    }
    SegmentGrid grid = new SegmentGrid(all, box, points, threshold, nodeBulge);
    return new SolidVolume(owned, grid, box, point -> true, 0, points)
        .measure(PARTS, Progress.NONE);
  }

  /** The volume, found in some parts that threads can share. */
  double measure(int parts, Progress progress) {
    return sum(
        parts,
        index -> {
          progress.checkCancelled();
          return part(index, parts);
        });
  }

  /** How many of the points measured so far lay in material. The error follows from this. */
  long hits() {
    return hits.sum();
  }

  /** Finds the terms in parallel, and adds them in order, so that threads change no digit. */
  static double sum(int count, IntToDoubleFunction term) {
    if (count == 1) {
      return term.applyAsDouble(0);
    }
    double[] terms = new double[count];
    Arrays.parallelSetAll(terms, term);
    double sum = 0;
    for (double each : terms) {
      sum += each;
    }
    return sum;
  }

  private double part(int index, int parts) {
    int first = (int) ((long) owned.size() * index / parts);
    int end = (int) ((long) owned.size() * (index + 1) / parts);
    Walk walk = new Walk(before[first]);
    for (int i = first; i < end; i++) {
      walk.around(owned.get(i), before[i + 1] - before[i]);
    }
    hits.add(walk.inMaterial);
    return walk.total;
  }

  private static double cylinder(Segment segment) {
    double support = segment.support();
    return Math.PI * support * support * (segment.length() + 2 * support);
  }

  /** The points in turn, through one cylinder after another. */
  private final class Walk {
    double total;
    int inMaterial;
    private double outwards;
    private double cosine;
    private double sine;

    /** The volume from the start of the present cylinder to the next point. */
    private double passed;

    Walk(double skippedVolume) {
      double offset = firstPoint * OUTWARDS % 1;
      double skipped = Math.max(0, Math.ceil(skippedVolume / step - offset));
      passed = (offset + skipped) * step - skippedVolume;
      outwards = (firstPoint + skipped) * OUTWARDS % 1;
      double angle = 2 * Math.PI * ((firstPoint + skipped) * AROUND % 1);
      cosine = StrictMath.cos(angle);
      sine = StrictMath.sin(angle);
    }

    void around(Segment segment, double volume) {
      double support = segment.support();
      double length = segment.length() / support;
      Vec3 start = segment.start();
      Vec3 axis = segment.end().minus(start).normalized();
      Vec3 side =
          axis.cross(Math.abs(axis.x()) < 0.5 ? new Vec3(1, 0, 0) : new Vec3(0, 1, 0)).normalized();
      Vec3 up = axis.cross(side);
      for (; passed < volume; passed += step) {
        advance();
        double along = passed / volume * (length + 2) - 1;
        double beyond = along < 0 ? along : along > length ? along - length : 0;
        double q = 1 - outwards * outwards - beyond * beyond;
        if (q > 0) {
          double a = outwards * support * cosine;
          double b = outwards * support * sine;
          double c = along * support;
          count(
              new Vec3(
                  start.x() + a * side.x() + b * up.x() + c * axis.x(),
                  start.y() + a * side.y() + b * up.y() + c * axis.y(),
                  start.z() + a * side.z() + b * up.z() + c * axis.z()),
              q * q * q);
        }
      }
      passed -= volume;
    }

    private void advance() {
      outwards += outwards + OUTWARDS < 1 ? OUTWARDS : OUTWARDS - 1;
      double turned = cosine * COSINE - sine * SINE;
      sine = sine * COSINE + cosine * SINE;
      cosine = turned;
    }

    private void count(Vec3 point, double ownClaim) {
      double claims = box.contains(point) ? grid.claimsTo(point) : 0;
      if (claims > 0 && interior.contains(point)) {
        // Even steps in the radius crowd the points near the axis, where each stands for less.
        total += 2 * outwards * step * ownClaim / claims;
        inMaterial++;
      }
    }
  }
}
