package org.strutwork.core.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.NearPairs;
import org.strutwork.core.internal.shape.TriangleTree;

/**
 * Where triangles cross, touch, or lie on each other. Triangles go by their place in the tree.
 *
 * <p>Whether two lie on each other is decided once for the pair, and is the only use of the
 * tolerance. All else follows the geometry as it is, so both triangles of a pair always agree.
 */
final class Contacts implements NearPairs.Visitor {
  /** The cosine of the largest angle between triangles that lie on each other. */
  private static final double PARALLEL = 0.999;

  /** Shares of the diagonal: the noise of arithmetic, and the shortest contact that counts. */
  private static final double NOISE = 1e-10;

  private static final double SHORTEST = 1e-8;

  /** A triangle narrower than this share of the diagonal has no normal that can be trusted. */
  private static final double NEEDLE = 1e-7;

  private final TriangleTree tree;
  private final double[] points;
  private final int[] neighbours;
  private final double tolerance;
  private final double diagonal;
  private final double noise;

  /** Unit normals; zero for a needle. */
  private final double[] normals;

  private final double[] widths;
  private final BitSet touched = new BitSet();
  private final Map<Integer, List<Cut>> crossings = new HashMap<>();
  private final Map<Integer, List<Integer>> layers = new HashMap<>();

  /** Takes, for each side of each triangle, the one triangle beyond it or else -1. */
  Contacts(TriangleTree tree, int[] neighbours, double tolerance) {
    this.tree = tree;
    this.neighbours = neighbours;
    this.tolerance = tolerance;
    points = tree.coordinates();
    diagonal = tree.bounds().diagonal();
    noise = NOISE * diagonal;
    normals = new double[neighbours.length];
    widths = new double[neighbours.length / 3];
    for (int triangle = 0; triangle < widths.length; triangle++) {
      measure(triangle);
    }
    NearPairs.visit(tree, tolerance, this);
  }

  /** Whether the triangle may be exposed where its neighbours are not, or the other way round. */
  boolean isTouched(int triangle) {
    return touched.get(triangle);
  }

  Vec3 normal(int triangle) {
    return new Vec3(normals[3 * triangle], normals[3 * triangle + 1], normals[3 * triangle + 2]);
  }

  /** The height over the longest side. */
  double width(int triangle) {
    return widths[triangle];
  }

  /** The triangles that lie on some of this one, in ascending order. */
  int[] layers(int triangle) {
    List<Integer> found = layers.getOrDefault(triangle, List.of());
    int[] sorted = new int[found.size()];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = found.get(i);
    }
    Arrays.sort(sorted);
    return sorted;
  }

  /** The lines on a triangle across which it may change from exposed to buried. */
  List<Cut> cuts(int triangle, int[] lying) {
    List<Cut> cuts = new ArrayList<>(crossings.getOrDefault(triangle, List.of()));
    for (int layer : lying) {
      for (int side = 0; side < 3; side++) {
        int next = neighbours[3 * layer + side];
        boolean goesOn =
            Arrays.binarySearch(lying, next) >= 0
                && cosine(layer, next) > 0
                && comesFirst(layer, triangle) == comesFirst(next, triangle);
        if (!goesOn) {
          clip(triangle, tree.point(layer, side), tree.point(layer, (side + 1) % 3), cuts);
        }
      }
    }
    return cuts;
  }

  /** Of triangles that lie on each other, the first in the mesh stands for all. */
  boolean comesFirst(int triangle, int other) {
    return tree.source(triangle) < tree.source(other);
  }

  private void measure(int triangle) {
    int at = 9 * triangle;
    double ux = points[at + 3] - points[at];
    double uy = points[at + 4] - points[at + 1];
    double uz = points[at + 5] - points[at + 2];
    double vx = points[at + 6] - points[at];
    double vy = points[at + 7] - points[at + 1];
    double vz = points[at + 8] - points[at + 2];
    double nx = uy * vz - uz * vy;
    double ny = uz * vx - ux * vz;
    double nz = ux * vy - uy * vx;
    double length = Math.sqrt(nx * nx + ny * ny + nz * nz);
    double u = ux * ux + uy * uy + uz * uz;
    double v = vx * vx + vy * vy + vz * vz;
    double longest = Math.max(Math.max(u, v), u + v - 2 * (ux * vx + uy * vy + uz * vz));
    if (length > NEEDLE * diagonal * Math.sqrt(longest)) {
      widths[triangle] = length / Math.sqrt(longest);
      normals[3 * triangle] = nx / length;
      normals[3 * triangle + 1] = ny / length;
      normals[3 * triangle + 2] = nz / length;
    } else {
      touched.set(triangle);
    }
  }

  @Override
  public void pair(int first, int second) {
    double cosine = cosine(first, second);
    int at = 3 * first;
    boolean adjacent =
        neighbours[at] == second || neighbours[at + 1] == second || neighbours[at + 2] == second;
    if (adjacent && cosine > -PARALLEL) {
      return;
    }
    if (cosine > PARALLEL || cosine < -PARALLEL) {
      if (isOffPlane(first, second) || isBeside(first, second) || isBeside(second, first)) {
        return;
      }
      if (liesOn(first, second)) {
        addLayer(first, second);
        addLayer(second, first);
        return;
      }
    }
    if (!adjacent && mayCross(first, second) && mayCross(second, first)) {
      cross(first, second);
      cross(second, first);
    }
  }

  private double cosine(int first, int second) {
    return normals[3 * first] * normals[3 * second]
        + normals[3 * first + 1] * normals[3 * second + 1]
        + normals[3 * first + 2] * normals[3 * second + 2];
  }

  /** How far the point at an offset of the coordinates lies before a triangle's plane. */
  private double height(int base, int at) {
    return (points[at] - points[9 * base]) * normals[3 * base]
        + (points[at + 1] - points[9 * base + 1]) * normals[3 * base + 1]
        + (points[at + 2] - points[9 * base + 2]) * normals[3 * base + 2];
  }

  private boolean isOffPlane(int base, int other) {
    double a = height(base, 9 * other);
    double b = height(base, 9 * other + 3);
    double c = height(base, 9 * other + 6);
    return a > tolerance && b > tolerance && c > tolerance
        || a < -tolerance && b < -tolerance && c < -tolerance;
  }

  /** Whether the other triangle meets the plane of the base in more than a corner. */
  private boolean mayCross(int base, int other) {
    int sides = 0;
    int on = 0;
    for (int at = 9 * other; at < 9 * other + 9; at += 3) {
      double height = height(base, at);
      sides |= height > noise ? 1 : height < -noise ? 2 : 0;
      on += height > noise || height < -noise ? 0 : 1;
    }
    return sides == 3 || on >= 2;
  }

  /** Whether the other triangle, seen along the base's normal, is beyond one of its sides. */
  private boolean isBeside(int base, int other) {
    double[] p = points;
    double nx = normals[3 * base];
    double ny = normals[3 * base + 1];
    double nz = normals[3 * base + 2];
    double slack = noise * widths[base];
    int o = 9 * other;
    for (int from = 9 * base + 6, to = 9 * base; to < 9 * base + 9; from = to, to += 3) {
      double x = p[from];
      double y = p[from + 1];
      double z = p[from + 2];
      double inX = ny * (p[to + 2] - z) - nz * (p[to + 1] - y);
      double inY = nz * (p[to] - x) - nx * (p[to + 2] - z);
      double inZ = nx * (p[to + 1] - y) - ny * (p[to] - x);
      if ((p[o] - x) * inX + (p[o + 1] - y) * inY + (p[o + 2] - z) * inZ <= slack
          && (p[o + 3] - x) * inX + (p[o + 4] - y) * inY + (p[o + 5] - z) * inZ <= slack
          && (p[o + 6] - x) * inX + (p[o + 7] - y) * inY + (p[o + 8] - z) * inZ <= slack) {
        return true;
      }
    }
    return false;
  }

  /** Only the overlap is measured: a slim triangle's plane is far off at a distance. */
  private boolean liesOn(int base, int other) {
    Vec3 normal = normal(base);
    Polygon overlap = Polygon.of(tree, other);
    for (int side = 0; side < 3; side++) {
      overlap = overlap.before(tree.point(base, side), inwards(base, side), noise);
    }
    for (Vec3 corner : overlap.corners()) {
      if (Math.abs(corner.minus(tree.point(base, 0)).dot(normal)) > tolerance) {
        return false;
      }
    }
    return overlap.width() > noise;
  }

  private Vec3 inwards(int triangle, int side) {
    Vec3 run = tree.point(triangle, (side + 1) % 3).minus(tree.point(triangle, side));
    return normal(triangle).cross(run).normalized();
  }

  private void addLayer(int triangle, int layer) {
    touched.set(triangle);
    layers.computeIfAbsent(triangle, key -> new ArrayList<>()).add(layer);
  }

  /** Notes where the other triangle passes through the base or stands on it. */
  private void cross(int base, int other) {
    if (widths[base] == 0) {
      return;
    }
    List<Vec3> ends = new ArrayList<>(3);
    for (int corner = 0; corner < 3; corner++) {
      int next = (corner + 1) % 3;
      double here = height(base, 9 * other + 3 * corner);
      double there = height(base, 9 * other + 3 * next);
      if (Math.abs(here) <= noise) {
        ends.add(tree.point(other, corner));
      } else if (Math.abs(there) > noise && here > 0 != there > 0) {
        ends.add(tree.point(other, corner).towards(tree.point(other, next), here / (here - there)));
      }
    }
    List<Cut> found = new ArrayList<>(0);
    for (int end = 1; end < ends.size(); end++) {
      clip(base, ends.get(end - 1), ends.get(end), found);
    }
    if (!found.isEmpty()) {
      touched.set(base);
      crossings.computeIfAbsent(base, key -> new ArrayList<>()).addAll(found);
    }
  }

  /** Adds as much of a line as lies over a triangle or along its sides. */
  private void clip(int triangle, Vec3 start, Vec3 end, List<Cut> cuts) {
    double from = 0;
    double to = 1;
    for (int side = 0; side < 3; side++) {
      Vec3 inwards = inwards(triangle, side);
      double first = start.minus(tree.point(triangle, side)).dot(inwards) + noise;
      double last = end.minus(tree.point(triangle, side)).dot(inwards) + noise;
      if (first < 0 && last < 0) {
        return;
      }
      from = first < 0 ? Math.max(from, first / (first - last)) : from;
      to = last < 0 ? Math.min(to, first / (first - last)) : to;
    }
    Vec3 across = normal(triangle).cross(end.minus(start));
    if ((to - from) * across.length() > SHORTEST * diagonal) {
      cuts.add(new Cut(start.towards(end, from), start.towards(end, to), across.normalized()));
    }
  }

  /** The distance under which a point counts as on a line or plane. */
  double noise() {
    return noise;
  }
}
