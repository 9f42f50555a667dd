package org.strutwork.core.internal.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.DoubleList;

/** The hairline gaps between the pieces of a surface that was cut, and how to section it anyway. */
public final class Seams {
  private final double width;

  /** The lower and upper end of each range of heights in which level faces meet, ascending. */
  private final double[] levels;

  /**
   * Describes a surface's seams.
   *
   * @param width how wide a seam may be
   * @param heights those of the level faces that were cut or left out
   */
  public Seams(double width, double[] heights) {
    this.width = width;
    double[] sorted = heights.clone();
    Arrays.sort(sorted);
    DoubleList ends = new DoubleList();
    for (int i = 0; i < sorted.length; i++) {
      if (i == 0 || sorted[i] - sorted[i - 1] > 2 * width) {
        ends.add(sorted[i] - width);
      }
      if (i + 1 == sorted.length || sorted[i + 1] - sorted[i] > 2 * width) {
        ends.add(sorted[i] + width);
      }
    }
    levels = ends.toArray();
  }

  /** A section as closed loops. A plane that would lie in a seam is taken just above it. */
  double[] section(TriangleTree surface, double z) {
    int found = Arrays.binarySearch(levels, z);
    int next = found < 0 ? -found - 1 : found | 1;
    return closed(PlaneCuts.edges(surface, next % 2 == 1 ? levels[next] : z));
  }

  /** Adds an edge from each loose end to a loose start, the closest pairs first. */
  private double[] closed(double[] edges) {
    Map<Vec3, Integer> surplus = new LinkedHashMap<>();
    DoubleList all = new DoubleList();
    for (int at = 0; at < edges.length; at += 2) {
      surplus.merge(new Vec3(edges[at], edges[at + 1], 0), at % 4 == 0 ? 1 : -1, Integer::sum);
      all.add(edges[at]);
      all.add(edges[at + 1]);
    }
    List<Vec3> starts = new ArrayList<>();
    List<Vec3> ends = new ArrayList<>();
    surplus.forEach(
        (point, count) -> {
          for (int i = 0; i < Math.abs(count); i++) {
            (count > 0 ? starts : ends).add(point);
          }
        });
    starts.sort(Comparator.comparingDouble(Vec3::x));
    ends.sort(Comparator.comparingDouble(Vec3::x));
    boolean[] taken = new boolean[starts.size()];
    List<Vec3> loose = ends;
    for (double reach = width; !loose.isEmpty(); reach *= 4) {
      loose = join(loose, starts, taken, reach, all);
    }
    return all.toArray();
  }

  /** Returns the ends that have no start within reach. */
  private static List<Vec3> join(
      List<Vec3> ends, List<Vec3> starts, boolean[] taken, double reach, DoubleList edges) {
    List<Vec3> left = new ArrayList<>();
    int first = 0;
    for (Vec3 end : ends) {
      while (first < taken.length && (taken[first] || starts.get(first).x() < end.x() - reach)) {
        first++;
      }
      int nearest = -1;
      double best = reach;
      for (int i = first; i < taken.length && starts.get(i).x() <= end.x() + reach; i++) {
        if (!taken[i] && starts.get(i).distanceTo(end) <= best) {
          best = starts.get(i).distanceTo(end);
          nearest = i;
        }
      }
      if (nearest < 0) {
        left.add(end);
      } else {
        taken[nearest] = true;
        edges.add(end.x());
        edges.add(end.y());
        edges.add(starts.get(nearest).x());
        edges.add(starts.get(nearest).y());
      }
    }
    return left;
  }
}
