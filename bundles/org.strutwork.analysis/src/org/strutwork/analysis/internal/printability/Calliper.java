package org.strutwork.analysis.internal.printability;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tree.FieldTree;
import org.strutwork.core.internal.tree.Shaping;
import org.strutwork.core.internal.tree.Slab;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.internal.surface.TrueSurface;

/**
 * Measures material or air across, along the normal of the true surface. It belongs to one thread.
 */
final class Calliper {
  private static final int STRIDES = 8;
  private static final int HALVINGS = 7;

  /** Faces that give up to so many times the nearest one's width belong to the same section. */
  private static final double SAME_SECTION = 1.3;

  private final TrueSurface surface;
  private final boolean inMaterial;
  private final double limit;

  private Calliper(Slab slab, double step, boolean inMaterial, double limit) {
    surface = TrueSurface.inSpace(slab, step);
    this.inMaterial = inMaterial;
    this.limit = limit;
  }

  /** The width at each point. It is infinite where it is well over the limit, or cannot be told. */
  static double[] widths(
      SlicePlan plan, List<Vec3> points, boolean inMaterial, double limit, Progress progress) {
    double step = plan.settings().pixelSize();
    FieldTree tree = FieldTree.of(plan.solid(), step, Shaping.FOR_MESH);
    Cells regions = new Cells(Math.max(8, 16 * limit));
    double[] widths = new double[points.size()];
    IntStream.range(0, points.size())
        .boxed()
        .collect(Collectors.groupingBy(i -> regions.key(points.get(i))))
        .values()
        .parallelStream()
        .forEach(
            members -> {
              progress.checkCancelled();
              Box box =
                  members.stream()
                      .map(i -> new Box(points.get(i), points.get(i)))
                      .reduce(Box.EMPTY, Box::union);
              Calliper calliper =
                  new Calliper(
                      new Slab(tree, box.grown(3 * limit + step), progress),
                      step,
                      inMaterial,
                      limit);
              members.forEach(i -> widths[i] = calliper.width(points.get(i)));
            });
    return widths;
  }

  /**
   * Of a strut that is cut lengthwise, the flat side gives a chord and the round side its depth.
   */
  private double width(Vec3 point) {
    if (!within(point)) {
      return Double.POSITIVE_INFINITY;
    }
    double[] widths = new double[6];
    double least = Double.POSITIVE_INFINITY;
    int nearest = 0;
    for (int side = 0; side < widths.length; side++) {
      Vec3 way = Vec3.ZERO.with(side / 2, side % 2 == 0 ? 1 : -1);
      double distance = exit(point, way, 0.75 * limit);
      widths[side] = Double.isFinite(distance) ? across(point.plus(way.times(distance))) : distance;
      if (distance < least) {
        least = distance;
        nearest = side;
      }
    }
    double most = SAME_SECTION * widths[nearest];
    return Arrays.stream(widths).filter(width -> width <= most).max().orElseThrow();
  }

  private double across(Vec3 face) {
    if (!Double.isFinite(surface.offset(face.x(), face.y(), face.z()))) {
      return Double.POSITIVE_INFINITY;
    }
    Vec3 inwards =
        new Vec3(surface.normal(0), surface.normal(1), surface.normal(2))
            .times(inMaterial ? -1 : 1);
    return exit(face, inwards, 1.5 * limit);
  }

  private double exit(Vec3 start, Vec3 way, double furthest) {
    for (int stride = 1; stride <= STRIDES; stride++) {
      double beyond = furthest * stride / STRIDES;
      if (!within(start.plus(way.times(beyond)))) {
        double before = beyond - furthest / STRIDES;
        for (int i = 0; i < HALVINGS; i++) {
          double middle = (before + beyond) / 2;
          if (within(start.plus(way.times(middle)))) {
            before = middle;
          } else {
            beyond = middle;
          }
        }
        return (before + beyond) / 2;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private boolean within(Vec3 point) {
    return surface.offset(point.x(), point.y(), point.z()) <= 0 == inMaterial;
  }
}
