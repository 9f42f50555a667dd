package org.strutwork.core.internal.density;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/** Some segments, sorted into the cubes of a grid that their fields reach. */
final class SegmentGrid {
  private final Vec3 origin;
  private final double size;
  private final int[] counts = new int[3];
  private final List<List<Segment>> cubes;

  /** A grid for questions about the points of a box. */
  SegmentGrid(List<Segment> segments, Box box) {
    origin = box.min();
    double supports = 0;
    for (Segment segment : segments) {
      supports += segment.support();
    }
    size =
        Math.max(
            0.7 * supports / segments.size(), Math.cbrt(box.volume() / (4.0 * segments.size())));
    for (int axis = 0; axis < 3; axis++) {
      counts[axis] = (int) (box.size().get(axis) / size) + 1;
    }
    cubes =
        new ArrayList<>(Collections.nCopies(counts[0] * counts[1] * counts[2], List.<Segment>of()));
    for (Segment segment : segments) {
      add(segment);
    }
  }

  private void add(Segment segment) {
    Box reach = segment.reach();
    double range = segment.support() + size * Math.sqrt(0.75);
    for (int k = index(reach.min(), 2); k <= index(reach.max(), 2); k++) {
      for (int j = index(reach.min(), 1); j <= index(reach.max(), 1); j++) {
        for (int i = index(reach.min(), 0); i <= index(reach.max(), 0); i++) {
          if (squaredDistance(segment, origin.plus(new Vec3(i + 0.5, j + 0.5, k + 0.5).times(size)))
              < range * range) {
            int cube = (k * counts[1] + j) * counts[0] + i;
            if (cubes.get(cube).isEmpty()) {
              cubes.set(cube, new ArrayList<>());
            }
            cubes.get(cube).add(segment);
          }
        }
      }
    }
  }

  private int index(Vec3 point, int axis) {
    return Math.max(
        0, Math.min(counts[axis] - 1, (int) ((point.get(axis) - origin.get(axis)) / size)));
  }

  /** The segments whose field reaches a point, and some more. */
  List<Segment> near(Vec3 point) {
    return cubes.get((index(point, 2) * counts[1] + index(point, 1)) * counts[0] + index(point, 0));
  }

  /**
   * In plain numbers, as this runs millions of times before the compiler has removed any objects.
   */
  static double squaredDistance(Segment segment, Vec3 point) {
    Vec3 start = segment.start();
    double ax = segment.end().x() - start.x();
    double ay = segment.end().y() - start.y();
    double az = segment.end().z() - start.z();
    double x = point.x() - start.x();
    double y = point.y() - start.y();
    double z = point.z() - start.z();
    double along = (x * ax + y * ay + z * az) / (ax * ax + ay * ay + az * az);
    double foot = along < 0 ? 0 : along > 1 ? 1 : along;
    x -= foot * ax;
    y -= foot * ay;
    z -= foot * az;
    return x * x + y * y + z * z;
  }
}
