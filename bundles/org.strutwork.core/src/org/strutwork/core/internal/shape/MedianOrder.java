package org.strutwork.core.internal.shape;

import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;

/** Orders triangles so that each half, quarter and so on of the list lies together in space. */
final class MedianOrder {
  private final int[] order;

  /** Three times each triangle's centre, in the present order. */
  private final double[] centres;

  private MedianOrder(int count) {
    order = new int[count];
    centres = new double[3 * count];
  }

  /** The triangles' numbers, halved until no more than {@code leaf} are left together. */
  static int[] of(TriangleMesh mesh, int leaf) {
    MedianOrder sorter = new MedianOrder(mesh.triangleCount());
    for (int triangle = 0; triangle < sorter.order.length; triangle++) {
      sorter.add(mesh, triangle);
    }
    sorter.halve(0, sorter.order.length, leaf);
    return sorter.order;
  }

  private void add(TriangleMesh mesh, int triangle) {
    Vec3 a = mesh.point(triangle, 0);
    Vec3 b = mesh.point(triangle, 1);
    Vec3 c = mesh.point(triangle, 2);
    order[triangle] = triangle;
    centres[3 * triangle] = a.x() + b.x() + c.x();
    centres[3 * triangle + 1] = a.y() + b.y() + c.y();
    centres[3 * triangle + 2] = a.z() + b.z() + c.z();
  }

  private void halve(int from, int to, int leaf) {
    if (to - from > leaf) {
      int middle = (from + to) >>> 1;
      double x = span(from, to, 0);
      double y = span(from, to, 1);
      double z = span(from, to, 2);
      select(from, to - 1, middle, x >= y && x >= z ? 0 : y >= z ? 1 : 2);
      halve(from, middle, leaf);
      halve(middle, to, leaf);
    }
  }

  private double span(int from, int to, int axis) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int at = 3 * from + axis; at < 3 * to; at += 3) {
      double key = centres[at];
      low = key < low ? key : low;
      high = key > high ? key : high;
    }
    return high - low;
  }

  // Quickselect: afterwards no triangle before the middle one lies beyond it.
  private void select(int first, int last, int middle, int axis) {
    int low = first;
    int high = last;
    while (low < high) {
      double pivot = centres[3 * middle + axis];
      int i = low;
      int j = high;
      while (i <= j) {
        while (centres[3 * i + axis] < pivot) {
          i++;
        }
        while (centres[3 * j + axis] > pivot) {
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
    int triangle = order[a];
    order[a] = order[b];
    order[b] = triangle;
    for (int axis = 0; axis < 3; axis++) {
      double kept = centres[3 * a + axis];
      centres[3 * a + axis] = centres[3 * b + axis];
      centres[3 * b + axis] = kept;
    }
  }
}
