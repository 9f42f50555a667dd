package org.strutwork.analysis.internal.printability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.strutwork.analysis.internal.DisjointSets;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.slicer.SlicePlan;

/** Cubes that divide a solid's space into a bounded number, so that neighbours can be found. */
record Cells(double size) {
  private static final double SMALLEST = 0.5;
  private static final double MOST = 1e6;

  /** Odd, so keys stay distinct, and large, so they spread over a hash table. */
  private static final long MIX = 0x9E3779B97F4A7C15L;

  /**
   * Cells of at least some size. Only the boxes of the bodies count, not the space between them.
   */
  static Cells of(SlicePlan plan, double least) {
    double volume = plan.solid().bodies().stream().mapToDouble(body -> body.reach().volume()).sum();
    return new Cells(Math.max(Math.max(SMALLEST, least), Math.cbrt(volume / MOST)));
  }

  int index(double coordinate) {
    return (int) Math.floor(coordinate / size);
  }

  long key(Vec3 point) {
    return key(index(point.x()), index(point.y()), index(point.z()));
  }

  /** The sum of two keys is the key of the sum. */
  static long key(int x, int y, int z) {
    return (((long) z << 42) + ((long) y << 21) + x) * MIX;
  }

  Vec3 centre(Vec3 point) {
    return new Vec3(index(point.x()) + 0.5, index(point.y()) + 0.5, index(point.z()) + 0.5)
        .times(size);
  }

  /** Puts together the items whose cells touch, in the order of their first members. */
  <T> List<List<T>> groups(List<T> items, Function<T, Vec3> position) {
    DisjointSets sets = new DisjointSets(items.size());
    Map<Long, Integer> firstInCell = new HashMap<>();
    for (int i = 0; i < items.size(); i++) {
      long key = key(position.apply(items.get(i)));
      for (int near = 0; near < 27; near++) {
        Integer other = firstInCell.get(key + key(near % 3 - 1, near / 3 % 3 - 1, near / 9 - 1));
        if (other != null) {
          sets.join(i, other);
        }
      }
      firstInCell.putIfAbsent(key, i);
    }
    Map<Integer, List<T>> groups = new LinkedHashMap<>();
    for (int i = 0; i < items.size(); i++) {
      groups.computeIfAbsent(sets.find(i), first -> new ArrayList<>()).add(items.get(i));
    }
    return List.copyOf(groups.values());
  }
}
