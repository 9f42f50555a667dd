package org.strutwork.slicer.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
    EdgeChains chains = new EdgeChains(edges, reversed);
    List<Guide> guides = new ArrayList<>();
    for (int edge = 0; edge < edges.length / 4; edge++) {
      double[] loop = chains.loopFrom(edge);
      if (loop.length > 4) {
        guides.add(simplified(loop, tolerance));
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

  /** Douglas and Peucker's method, from the leftmost point, which is surely a corner. */
  private static Guide simplified(double[] open, double tolerance) {
    int first = 0;
    for (int at = 2; at < open.length; at += 2) {
      first =
          open[at] < open[first] || open[at] == open[first] && open[at + 1] < open[first + 1]
              ? at
              : first;
    }
    double[] loop = Arrays.copyOfRange(open, first, first + open.length + 2);
    System.arraycopy(open, 0, loop, open.length - first, first + 2);
    DoubleList kept = new DoubleList();
    IntList ends = new IntList();
    ends.add(open.length);
    for (int from = 0; ends.size() > 0; ) {
      int to = ends.get(ends.size() - 1);
      int farthest = farthest(loop, from, to, tolerance);
      if (farthest > from) {
        ends.add(farthest);
      } else {
        kept.add(loop[from]);
        kept.add(loop[from + 1]);
        ends.truncate(ends.size() - 1);
        from = to;
      }
    }
    kept.add(loop[0]);
    kept.add(loop[1]);
    return new Guide(kept.toArray());
  }

  /** The point between two others that is farthest from their chord, if beyond the tolerance. */
  private static int farthest(double[] loop, int from, int to, double tolerance) {
    int farthest = from;
    double most = tolerance * tolerance;
    for (int at = from + 2; at < to; at += 2) {
      double squared =
          squaredDistance(
              loop[at] - loop[from],
              loop[at + 1] - loop[from + 1],
              loop[to] - loop[from],
              loop[to + 1] - loop[from + 1]);
      if (squared > most) {
        farthest = at;
        most = squared;
      }
    }
    return farthest;
  }
}
