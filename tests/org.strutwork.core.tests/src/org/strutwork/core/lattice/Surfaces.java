package org.strutwork.core.lattice;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.slicer.Quadrature;

/** Finds the surface of struts from the field's definition, with none of the fitting code. */
final class Surfaces {
  private Surfaces() {}

  /** How far the surface is from a point on an axis that runs along x. */
  static double radius(List<Segment> segments, double nodeBulge, Vec3 foot) {
    double outside = segments.stream().mapToDouble(Segment::support).max().orElseThrow();
    double step = outside / 32;
    // Only the segment at the foot counts towards the union, unless a round end reaches it.
    List<Segment> united =
        segments.stream()
            .filter(
                segment ->
                    (segment.roundStart() || segment.start().x() <= foot.x())
                        && (segment.roundEnd() || segment.end().x() >= foot.x()))
            .toList();
    List<Segment> near =
        segments.stream().filter(segment -> segment.reach().contains(foot)).toList();
    DoublePredicate isSolid =
        radius -> {
          Vec3 point = foot.plus(new Vec3(0, radius, 0));
          return nodeBulge * Quadrature.field(near, 1, point)
                  + (1 - nodeBulge) * Quadrature.field(united, 0, point)
              >= Lattices.THRESHOLD;
        };
    double inside = outside;
    while (inside > step / 2 && !isSolid.test(inside)) {
      inside -= step;
    }
    for (int round = 0; round < 20; round++) {
      step /= 2;
      inside += isSolid.test(inside + step) ? step : 0;
    }
    return inside;
  }

  /**
   * The largest relative miss of a strut on the x axis against the radius wanted at each x,
   * wherever its ends are out of reach.
   */
  static double miss(List<Segment> segments, double nodeBulge, DoubleUnaryOperator wanted) {
    Segment first = segments.get(0);
    Segment last = segments.get(segments.size() - 1);
    double from = first.start().x() + first.support();
    double to = last.end().x() - last.support();
    assertTrue(from < to, "The strut is all ends.");
    double worst = 0;
    for (int i = 0; i <= 100; i++) {
      double x = from + (to - from) * i / 100;
      double radius = radius(segments, nodeBulge, new Vec3(x, 0, 0));
      worst = Math.max(worst, Math.abs(radius / wanted.applyAsDouble(x) - 1));
    }
    return worst;
  }
}
