package org.strutwork.core.internal.repair;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.TriangleTree;

/** A convex piece of a triangle, perhaps empty. */
record Polygon(List<Vec3> corners) {
  static Polygon of(TriangleTree tree, int triangle) {
    return new Polygon(
        List.of(tree.point(triangle, 0), tree.point(triangle, 1), tree.point(triangle, 2)));
  }

  /** What lies before a plane. A corner within {@code noise} of the plane counts as on it. */
  Polygon before(Vec3 origin, Vec3 normal, double noise) {
    List<Vec3> kept = new ArrayList<>(corners.size() + 1);
    for (int i = 0; i < corners.size(); i++) {
      Vec3 corner = corners.get(i);
      Vec3 next = corners.get((i + 1) % corners.size());
      double here = corner.minus(origin).dot(normal);
      double there = next.minus(origin).dot(normal);
      if (here >= -noise) {
        kept.add(corner);
      }
      if (here > noise && there < -noise || here < -noise && there > noise) {
        kept.add(corner.towards(next, here / (here - there)));
      }
    }
    return new Polygon(kept);
  }

  double area() {
    Vec3 sum = Vec3.ZERO;
    for (int i = 2; i < corners.size(); i++) {
      Vec3 first = corners.get(0);
      sum = sum.plus(corners.get(i - 1).minus(first).cross(corners.get(i).minus(first)));
    }
    return sum.length() / 2;
  }

  /** Four times the area over the perimeter, which for a narrow piece is one to two widths. */
  double width() {
    double perimeter = 0;
    for (int i = 0; i < corners.size(); i++) {
      perimeter += corners.get(i).distanceTo(corners.get((i + 1) % corners.size()));
    }
    return perimeter == 0 ? 0 : 4 * area() / perimeter;
  }

  /** A point well inside, but off the middle, where the edges of symmetric parts tend to pass. */
  Vec3 probe() {
    Vec3 sum = Vec3.ZERO;
    double weights = 0;
    for (int i = 0; i < corners.size(); i++) {
      double weight = Math.sqrt(i + Math.E);
      sum = sum.plus(corners.get(i).minus(corners.get(0)).times(weight));
      weights += weight;
    }
    return corners.get(0).plus(sum.times(1 / weights));
  }
}
