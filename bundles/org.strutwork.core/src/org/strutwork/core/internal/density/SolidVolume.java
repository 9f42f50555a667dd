package org.strutwork.core.internal.density;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.field.ExactField;
import org.strutwork.core.lattice.ScalarField;

/**
 * Integrates over the blended solid of some segments, with evenly spread points around each segment
 * instead of through space, so that slender struts are measured as well as stout ones. A point that
 * several segments reach is shared out between them, mostly to the nearest.
 */
record SolidVolume(double threshold, double nodeBulge) {
  // The steps of the two-dimensional sequence with the plastic number, which leaves no gaps.
  private static final double OUTWARDS = 0.7548776662466927;
  private static final double AROUND = 0.5698402909980532;

  /**
   * The integral of a weight over the share of the solid that belongs to some of the segments.
   *
   * @param all those segments, and every other that overlaps them
   */
  double integral(List<Segment> owned, List<Segment> all, int points, ScalarField weight) {
    Box box = Box.EMPTY;
    double total = 0;
    for (Segment segment : owned) {
      box = box.union(segment.reach());
      total += cylinder(segment);
    }
    if (total == 0) {
      return 0;
    }
    SegmentGrid grid = new SegmentGrid(all, box);
    List<Segment> reaching = new ArrayList<>();
    double step = total / points;
    double passed = 0;
    double sum = 0;
    int point = 0;
    for (Segment segment : owned) {
      double volume = cylinder(segment);
      Vec3 axis = segment.end().minus(segment.start()).normalized();
      Vec3 side =
          axis.cross(Math.abs(axis.x()) < 0.5 ? new Vec3(1, 0, 0) : new Vec3(0, 1, 0)).normalized();
      Vec3 up = axis.cross(side);
      for (; (point + 0.5) * step < passed + volume; point++) {
        double along =
            ((point + 0.5) * step - passed) / volume * (segment.length() + 2 * segment.support())
                - segment.support();
        double outwards = point * OUTWARDS - Math.floor(point * OUTWARDS);
        double angle = 2 * Math.PI * (point * AROUND - Math.floor(point * AROUND));
        Vec3 across = side.times(StrictMath.cos(angle)).plus(up.times(StrictMath.sin(angle)));
        Vec3 place =
            segment
                .start()
                .plus(axis.times(along))
                .plus(across.times(outwards * segment.support()));
        double share = shareOf(segment, place, grid, reaching);
        // Even steps in the radius crowd the points near the axis, where each stands for less.
        sum += share == 0 ? 0 : 2 * outwards * share * weight.at(place);
      }
      passed += volume;
    }
    return sum * step;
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
