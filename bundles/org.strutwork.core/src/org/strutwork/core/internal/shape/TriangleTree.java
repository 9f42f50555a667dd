package org.strutwork.core.internal.shape;

import java.util.Arrays;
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

  public TriangleTree(TriangleMesh mesh) {
    count = mesh.triangleCount();
    triangles = new double[9 * count];
    double area = 0;
    for (int triangle = 0; triangle < count; triangle++) {
      area += mesh.areaVector(triangle).length();
      for (int corner = 0; corner < 3; corner++) {
        Vec3 point = mesh.point(triangle, corner);
        int at = 9 * triangle + 3 * corner;
        triangles[at] = point.x();
        triangles[at + 1] = point.y();
        triangles[at + 2] = point.z();
      }
    }
    usualSide = Math.sqrt(area / Math.max(1, count));
    int leaves = 1;
    while ((long) leaves * LEAF < count) {
      leaves *= 2;
    }
    boxes = new double[12 * leaves];
    build(0, 0, count);
  }

  /** Visits the triangles, by their offset in {@link #triangles}, that may meet a box. */
  public double[] coordinates() {
    return triangles;
  }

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

  private void build(int node, int from, int to) {
    int at = 6 * node;
    if (to - from <= LEAF) {
      Box box = Box.around(Arrays.copyOfRange(triangles, 9 * from, 9 * to));
      for (int axis = 0; axis < 3; axis++) {
        boxes[at + axis] = box.min().get(axis);
        boxes[at + 3 + axis] = box.max().get(axis);
      }
      return;
    }
    int middle = (from + to) >>> 1;
    select(from, to - 1, middle, widestAxis(from, to));
    build(2 * node + 1, from, middle);
    build(2 * node + 2, middle, to);
    int left = 6 * (2 * node + 1);
    for (int axis = 0; axis < 3; axis++) {
      boxes[at + axis] = Math.min(boxes[left + axis], boxes[left + 6 + axis]);
      boxes[at + 3 + axis] = Math.max(boxes[left + 3 + axis], boxes[left + 9 + axis]);
    }
  }

  private int widestAxis(int from, int to) {
    int widest = 0;
    double widestSpan = -1;
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int triangle = from; triangle < to; triangle++) {
        double key = key(triangle, axis);
        low = Math.min(low, key);
        high = Math.max(high, key);
      }
      if (high - low > widestSpan) {
        widest = axis;
        widestSpan = high - low;
      }
    }
    return widest;
  }

  private double key(int triangle, int axis) {
    int at = 9 * triangle + axis;
    return triangles[at] + triangles[at + 3] + triangles[at + 6];
  }

  // Quickselect: afterwards no triangle before the middle one lies beyond it.
  private void select(int first, int last, int middle, int axis) {
    int low = first;
    int high = last;
    while (low < high) {
      double pivot = key(middle, axis);
      int i = low;
      int j = high;
      while (i <= j) {
        while (key(i, axis) < pivot) {
          i++;
        }
        while (key(j, axis) > pivot) {
          j--;
        }
        if (i <= j) {
          swap(i++, j--);
        }
      }
      low = j < middle ? i : low;
      high = middle < i ? j : high;
    }
  }

  private void swap(int a, int b) {
    for (int i = 0; i < 9; i++) {
      double kept = triangles[9 * a + i];
      triangles[9 * a + i] = triangles[9 * b + i];
      triangles[9 * b + i] = kept;
    }
  }
}
