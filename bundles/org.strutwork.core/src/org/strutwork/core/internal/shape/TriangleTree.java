package org.strutwork.core.internal.shape;

import java.util.function.IntConsumer;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;

/**
 * A bounding box hierarchy over triangles. Node n has the children 2n + 1 and 2n + 2, which split
 * its range of triangles in the middle, so only the boxes need storing.
 */
public final class TriangleTree {
  static final int LEAF = 4;

  /** Nine coordinates a triangle, in the tree's order. */
  final double[] triangles;

  /** The lower and then the upper corner of each node. */
  final double[] boxes;

  final int count;

  /** The side of a square with the triangles' mean area. */
  final double usualSide;

  private final int[] sources;

  public TriangleTree(TriangleMesh mesh) {
    count = mesh.triangleCount();
    sources = MedianOrder.of(mesh, LEAF);
    triangles = new double[9 * count];
    double area = 0;
    for (int triangle = 0; triangle < count; triangle++) {
      area += copy(mesh, sources[triangle], 9 * triangle);
    }
    usualSide = Math.sqrt(area / Math.max(1, count));
    int leaves = 1;
    while ((long) leaves * LEAF < count) {
      leaves *= 2;
    }
    boxes = new double[12 * leaves];
    build(0, 0, count);
  }

  /** Nine coordinates a triangle, in the tree's order. Not a copy. */
  public double[] coordinates() {
    return triangles;
  }

  /** The mesh's number for the triangle at a place in the tree's order. */
  public int source(int triangle) {
    return sources[triangle];
  }

  /** Corner 0, 1 or 2 of the triangle at a place in the tree's order. */
  public Vec3 point(int triangle, int corner) {
    int at = 9 * triangle + 3 * corner;
    return new Vec3(triangles[at], triangles[at + 1], triangles[at + 2]);
  }

  /** The point of the triangle at a place in the tree's order that is nearest to another point. */
  public Vec3 nearestOn(int triangle, Vec3 point) {
    Vec3 first = point(triangle, 0);
    Vec3 normal = point(triangle, 1).minus(first).cross(point(triangle, 2).minus(first));
    Vec3 nearest = first;
    boolean over = normal.dot(normal) > 0;
    for (int edge = 0; edge < 3; edge++) {
      Vec3 start = point(triangle, edge);
      Vec3 run = point(triangle, (edge + 1) % 3).minus(start);
      Vec3 way = point.minus(start);
      over &= run.cross(way).dot(normal) >= 0;
      Vec3 foot = start.plus(run.times(Math.max(0, Math.min(1, way.dot(run) / run.dot(run)))));
      nearest = foot.distanceTo(point) < nearest.distanceTo(point) ? foot : nearest;
    }
    return over
        ? point.minus(normal.times(point.minus(first).dot(normal) / normal.dot(normal)))
        : nearest;
  }

  /** The box around all triangles. */
  public Box bounds() {
    return new Box(new Vec3(boxes[0], boxes[1], boxes[2]), new Vec3(boxes[3], boxes[4], boxes[5]));
  }

  /** Visits the triangles, by their offset in {@link #coordinates}, that may meet a box. */
  public void visit(Box region, IntConsumer visitor) {
    visit(0, 0, count, region.min(), region.max(), visitor);
  }

  private void visit(int node, int from, int to, Vec3 low, Vec3 high, IntConsumer visitor) {
    int at = 6 * node;
    if (boxes[at + 2] > high.z()
        || boxes[at + 5] < low.z()
        || boxes[at + 1] > high.y()
        || boxes[at + 4] < low.y()
        || boxes[at] > high.x()
        || boxes[at + 3] < low.x()) {
      return;
    }
    if (to - from <= LEAF) {
      for (int triangle = from; triangle < to; triangle++) {
        visitor.accept(9 * triangle);
      }
    } else {
      int middle = (from + to) >>> 1;
      visit(2 * node + 1, from, middle, low, high, visitor);
      visit(2 * node + 2, middle, to, low, high, visitor);
    }
  }

  /** Stores a triangle and returns its area. */
  private double copy(TriangleMesh mesh, int source, int at) {
    for (int corner = 0; corner < 3; corner++) {
      Vec3 point = mesh.point(source, corner);
      triangles[at + 3 * corner] = point.x();
      triangles[at + 3 * corner + 1] = point.y();
      triangles[at + 3 * corner + 2] = point.z();
    }
    return mesh.areaVector(source).length();
  }

  private void build(int node, int from, int to) {
    int at = 6 * node;
    if (to - from <= LEAF) {
      enclose(from, to, boxes, at);
      return;
    }
    int middle = (from + to) >>> 1;
    build(2 * node + 1, from, middle);
    build(2 * node + 2, middle, to);
    int left = 6 * (2 * node + 1);
    for (int axis = 0; axis < 3; axis++) {
      boxes[at + axis] = Math.min(boxes[left + axis], boxes[left + 6 + axis]);
      boxes[at + 3 + axis] = Math.max(boxes[left + 3 + axis], boxes[left + 9 + axis]);
    }
  }

  /** Writes the lower and the upper corner of the box around some triangles. */
  void enclose(int from, int to, double[] into, int at) {
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = 9 * from + axis; i < 9 * to; i += 3) {
        low = triangles[i] < low ? triangles[i] : low;
        high = triangles[i] > high ? triangles[i] : high;
      }
      into[at + axis] = low;
      into[at + 3 + axis] = high;
    }
  }
}
