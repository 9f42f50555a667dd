package org.strutwork.core.internal.density;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.field.ExactField;
import org.strutwork.core.lattice.ScalarField;

/**
 * Integrates over the blended solid of some segments, with evenly spread points around each segment
 * instead of through space, so that slender struts are measured as well as stout ones. A point that
 * several segments reach is shared out between them, mostly to the nearest.
 */
final class SolidVolume {
  // The steps of the two-dimensional sequence with the plastic number, which leaves no gaps.
  private static final double OUTWARDS = 0.7548776662466927;
  private static final double AROUND = 0.5698402909980532;

  private static final double COSINE = StrictMath.cos(2 * Math.PI * AROUND);
  private static final double SINE = StrictMath.sin(2 * Math.PI * AROUND);

  private final double threshold;
  private final double nodeBulge;
  private double total;

  // The sequence runs on from one call to the next, so that their errors cancel.
  private double outwards;
  private double cosine = 1;
  private double sine;

  SolidVolume(double threshold, double nodeBulge) {
    this.threshold = threshold;
    this.nodeBulge = nodeBulge;
  }

  double total() {
    return total;
  }

  /**
   * Adds the integral of a weight over the share of the solid that belongs to some of the segments.
   *
   * @param all those segments, and every other that overlaps them
   * @param box the box outside which nothing counts
   */
  void add(List<Segment> owned, List<Segment> all, Box box, int points, ScalarField weight) {
    if (owned.isEmpty()) {
      return;
    }
    double step = 0;
    for (Segment segment : owned) {
      step += cylinder(segment) / points;
    }
    SegmentGrid grid = new SegmentGrid(all, box);
    List<Segment> reaching = new ArrayList<>();
    double passed = step * outwards;
    for (Segment segment : owned) {
      double volume = cylinder(segment);
      double support = segment.support();
      double span = segment.length() + 2 * support;
      Vec3 axis = segment.end().minus(segment.start()).normalized();
      Vec3 side =
          axis.cross(Math.abs(axis.x()) < 0.5 ? new Vec3(1, 0, 0) : new Vec3(0, 1, 0)).normalized();
      Transform frame = new Transform(side, axis.cross(side), axis, segment.start());
      for (; passed < volume; passed += step) {
        advance();
        Vec3 place =
            frame.apply(
                new Vec3(
                    outwards * support * cosine,
                    outwards * support * sine,
                    passed / volume * span - support));
        double share = box.contains(place) ? shareOf(segment, place, grid, reaching) : 0;
        // Even steps in the radius crowd the points near the axis, where each stands for less.
        total += share == 0 ? 0 : 2 * outwards * step * share * weight.at(place);
      }
      passed -= volume;
    }
  }

  private void advance() {
    outwards += outwards + OUTWARDS < 1 ? OUTWARDS : OUTWARDS - 1;
    double turned = cosine * COSINE - sine * SINE;
    sine = sine * COSINE + cosine * SINE;
    cosine = turned;
  }

  private static double cylinder(Segment segment) {
    return Math.PI
        * segment.support()
        * segment.support()
        * (segment.length() + 2 * segment.support());
  }

  /** A segment's share of a point; 0 if there is no material. */
  private double shareOf(Segment own, Vec3 point, SegmentGrid grid, List<Segment> reaching) {
    double ownClaim = claim(own, point);
    if (ownClaim == 0) {
      return 0;
    }
    double claims = 0;
    reaching.clear();
    for (Segment segment : grid.near(point)) {
      double claim = claim(segment, point);
      if (claim > 0) {
        claims += claim;
        reaching.add(segment);
      }
    }
    return ExactField.at(reaching, nodeBulge, point) >= threshold ? ownClaim / claims : 0;
  }

  private static double claim(Segment segment, Vec3 point) {
    double q =
        1 - SegmentGrid.squaredDistance(segment, point) / (segment.support() * segment.support());
    return q <= 0 ? 0 : q * q * q;
  }
}
