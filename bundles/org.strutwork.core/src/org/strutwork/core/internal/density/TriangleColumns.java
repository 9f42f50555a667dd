package org.strutwork.core.internal.density;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Bins;
import org.strutwork.core.internal.io.IntList;

/** A closed surface sorted into upright columns. The few triangles above a point tell its side. */
final class TriangleColumns implements Interior {
  private static final int FEWEST_COLUMNS = 4096;

  /** Columns widen until long slivers, each in many of them, take no more than this on average. */
  private static final int COLUMNS_A_TRIANGLE = 16;

  /** Nine coordinates a triangle. */
  private final double[] corners;

  private final Vec3 origin;
  private final double size;
  private final int columns;
  private final int rows;
  private final Bins bins;

  TriangleColumns(TriangleMesh surface) {
    int count = surface.triangleCount();
    corners = new double[9 * count];
    double edges = 0;
    for (int triangle = 0; triangle < count; triangle++) {
      edges += store(surface, triangle);
    }
    Box bounds = surface.bounds();
    origin = bounds.min();
    int wanted = Math.max(FEWEST_COLUMNS, count);
    size =
        Math.max(
            Math.sqrt(bounds.size().x() * bounds.size().y() / wanted),
            edges / 2 / COLUMNS_A_TRIANGLE / wanted);
    columns = (int) (bounds.size().x() / size) + 1;
    rows = (int) (bounds.size().y() / size) + 1;
    IntList pairs = new IntList();
    for (int triangle = 0; triangle < count; triangle++) {
      findColumns(9 * triangle, pairs);
    }
    bins = Bins.of(columns * rows, pairs);
  }

  /** Returns the length of the triangle's edges along x and y. */
  private double store(TriangleMesh surface, int triangle) {
    double edges = 0;
    Vec3 last = surface.point(triangle, 2);
    for (int corner = 0; corner < 3; corner++) {
      Vec3 point = surface.point(triangle, corner);
      int at = 9 * triangle + 3 * corner;
      corners[at] = point.x();
      corners[at + 1] = point.y();
      corners[at + 2] = point.z();
      edges += Math.abs(point.x() - last.x()) + Math.abs(point.y() - last.y());
      last = point;
    }
    return edges;
  }

  private void findColumns(int at, IntList pairs) {
    double[] c = corners;
    // A wall is above no point.
    if ((c[at + 3] - c[at]) * (c[at + 7] - c[at + 1])
        == (c[at + 4] - c[at + 1]) * (c[at + 6] - c[at])) {
      return;
    }
    int last = row(Math.max(c[at + 1], Math.max(c[at + 4], c[at + 7])));
    for (int row = row(Math.min(c[at + 1], Math.min(c[at + 4], c[at + 7]))); row <= last; row++) {
      findInRow(at, row, pairs);
    }
  }

  private void findInRow(int at, int row, IntList pairs) {
    int first = columns;
    int last = -1;
    double bottom = origin.y() + row * size;
    for (int edge = 0; edge < 3; edge++) {
      int from = at + 3 * edge;
      int to = at + 3 * ((edge + 1) % 3);
      double rise = corners[to + 1] - corners[from + 1];
      double enters = ((rise > 0 ? bottom : bottom + size) - corners[from + 1]) / rise;
      double leaves = enters + size / Math.abs(rise);
      if (rise != 0 && enters <= 1 && leaves >= 0) {
        double run = corners[to] - corners[from];
        int a = column(corners[from] + run * (enters < 0 ? 0 : enters));
        int b = column(corners[from] + run * (leaves > 1 ? 1 : leaves));
        first = Math.min(first, Math.min(a, b));
        last = Math.max(last, Math.max(a, b));
      }
    }
    for (int column = first; column <= last; column++) {
      pairs.add(row * columns + column);
      pairs.add(at);
    }
  }

  private int column(double x) {
    return Math.max(0, Math.min(columns - 1, (int) ((x - origin.x()) / size)));
  }

  private int row(double y) {
    return Math.max(0, Math.min(rows - 1, (int) ((y - origin.y()) / size)));
  }

  @Override
  public boolean contains(Vec3 point) {
    int bin = row(point.y()) * columns + column(point.x());
    int winding = 0;
    for (int i = bins.starts()[bin], end = bins.starts()[bin + 1]; i < end; i++) {
      winding += crossing(bins.members()[i], point.x(), point.y(), point.z());
    }
    return winding > 0;
  }

  /** 1 if a triangle is above a point and faces up, -1 if it is above and faces down, or else 0. */
  private int crossing(int at, double x, double y, double z) {
    double[] c = corners;
    if (c[at + 2] < z && c[at + 5] < z && c[at + 8] < z) {
      return 0;
    }
    double first = (c[at + 3] - x) * (c[at + 7] - y) - (c[at + 4] - y) * (c[at + 6] - x);
    double second = (c[at + 6] - x) * (c[at + 1] - y) - (c[at + 7] - y) * (c[at] - x);
    double third = (c[at] - x) * (c[at + 4] - y) - (c[at + 1] - y) * (c[at + 3] - x);
    if (!(first * second > 0 && first * third > 0)) {
      return 0;
    }
    double above = first * (c[at + 2] - z) + second * (c[at + 5] - z) + third * (c[at + 8] - z);
    return above * first <= 0 ? 0 : first > 0 ? 1 : -1;
  }
}
