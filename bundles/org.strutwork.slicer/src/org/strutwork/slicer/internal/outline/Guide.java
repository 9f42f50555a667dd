package org.strutwork.slicer.internal.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.IntList;

/**
 * One closed loop of a shape's section, with no more corners than a tolerance needs. A place on it
 * is an edge's number plus a share of that edge.
 */
final class Guide {
  /** x and y of each corner, and of the first again. The shape's material is on the left. */
  final double[] corners;

  private Guide(double[] corners) {
    this.corners = corners;
  }

  /**
   * Chains the edges of an outline.
   *
   * @param reversed for a shape that takes material away
   */
  static List<Guide> of(double[] edges, boolean reversed, double tolerance) {
    int start = reversed ? 2 : 0;
    Map<Vec3, Integer> byStart = new HashMap<>();
    for (int at = 0; at < edges.length; at += 4) {
      if (edges[at] != edges[at + 2] || edges[at + 1] != edges[at + 3]) {
        byStart.put(point(edges, at + start), at);
      }
    }
    List<Guide> guides = new ArrayList<>();
    for (int first = 0; first < edges.length && !byStart.isEmpty(); first += 4) {
      List<Vec3> loop = new ArrayList<>(List.of(point(edges, first + start)));
      for (Integer at = byStart.remove(loop.get(0));
          at != null;
          at = byStart.remove(loop.get(loop.size() - 1))) {
        loop.add(point(edges, at + 2 - start));
      }

      // Loops that touch in a point may fail to close, and are then left to marching squares.
      if (loop.size() > 3 && loop.get(0).equals(loop.get(loop.size() - 1))) {
        guides.add(simplified(loop.subList(1, loop.size()), tolerance));
      }
    }
    return guides;
  }

  static Guide between(Vec3 start, Vec3 end) {
    return new Guide(new double[] {start.x(), start.y(), end.x(), end.y()});
  }

  int size() {
    return corners.length / 2 - 1;
  }

  /** The share of an edge at which it comes nearest to a point. */
  double share(int edge, double x, double y) {
    int at = 2 * edge;
    return share(
        x - corners[at],
        y - corners[at + 1],
        corners[at + 2] - corners[at],
        corners[at + 3] - corners[at + 1]);
  }

  double squaredDistance(int edge, double x, double y) {
    int at = 2 * edge;
    return squaredDistance(
        x - corners[at],
        y - corners[at + 1],
        corners[at + 2] - corners[at],
        corners[at + 3] - corners[at + 1]);
  }

  /** From a point to a run from the origin. */
  static double squaredDistance(double x, double y, double dx, double dy) {
    double share = share(x, y, dx, dy);
    return (x - share * dx) * (x - share * dx) + (y - share * dy) * (y - share * dy);
  }

  private static double share(double x, double y, double dx, double dy) {
    double share = (x * dx + y * dy) / (dx * dx + dy * dy);
    return share > 0 ? share < 1 ? share : 1 : 0;
  }

  Vec3 at(double place, double z) {
    int edge = (int) place % size();
    return corner(edge, z).towards(corner(edge + 1, z), place - (int) place);
  }

  /** The way out of the material. */
  Vec3 normal(double place) {
    int edge = (int) place % size();
    Vec3 run = corner(edge + 1, 0).minus(corner(edge, 0));
    return new Vec3(run.y(), -run.x(), 0).normalized();
  }

  Vec3 corner(int number, double z) {
    return new Vec3(corners[2 * (number % size())], corners[2 * (number % size()) + 1], z);
  }

  private static Vec3 point(double[] edges, int at) {
    return new Vec3(edges[at], edges[at + 1], 0);
  }

  /** Douglas and Peucker's method, from the leftmost point, which is surely a corner. */
  private static Guide simplified(List<Vec3> loop, double tolerance) {
    Collections.rotate(
        loop,
        -loop.indexOf(
            Collections.min(
                loop, Comparator.comparingDouble(Vec3::x).thenComparingDouble(Vec3::y))));
    DoubleList kept = new DoubleList();
    IntList ends = new IntList();
    ends.add(loop.size());
    int from = 0;
    while (ends.size() > 0) {
      int to = ends.get(ends.size() - 1);
      int farthest = farthest(loop, from, to, tolerance);
      if (farthest > from) {
        ends.add(farthest);
      } else {
        kept.add(loop.get(from).x());
        kept.add(loop.get(from).y());
        ends.truncate(ends.size() - 1);
        from = to;
      }
    }
    kept.add(loop.get(0).x());
    kept.add(loop.get(0).y());
    return new Guide(kept.toArray());
  }

  /** The point between two others that is farthest from their chord, if beyond the tolerance. */
  private static int farthest(List<Vec3> loop, int from, int to, double tolerance) {
    Guide chord = between(loop.get(from), loop.get(to % loop.size()));
    int farthest = from;
    double most = tolerance * tolerance;
    for (int i = from + 1; i < to; i++) {
      double squared = chord.squaredDistance(0, loop.get(i).x(), loop.get(i).y());
      farthest = squared > most ? i : farthest;
      most = Math.max(most, squared);
    }
    return farthest;
  }
}
