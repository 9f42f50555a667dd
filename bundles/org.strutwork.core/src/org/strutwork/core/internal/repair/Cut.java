package org.strutwork.core.internal.repair;

import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.geometry.Vec3;

/**
 * A straight line on a triangle.
 *
 * @param across the unit vector in the triangle's plane that is square to the line
 */
record Cut(Vec3 start, Vec3 end, Vec3 across) {
  /** What lies of some cuts before a plane. Those that lie in it are left out. */
  static List<Cut> before(List<Cut> cuts, Vec3 origin, Vec3 normal, double noise) {
    List<Cut> kept = new ArrayList<>();
    for (Cut cut : cuts) {
      double first = cut.start.minus(origin).dot(normal);
      double last = cut.end.minus(origin).dot(normal);
      if (first <= noise && last <= noise) {
        continue;
      }
      if (first >= -noise && last >= -noise) {
        kept.add(cut);
      } else {
        Vec3 middle = cut.start.towards(cut.end, first / (first - last));
        kept.add(new Cut(first > 0 ? cut.start : middle, first > 0 ? middle : cut.end, cut.across));
      }
    }
    return kept;
  }
}
