package org.strutwork.surfaces.internal.columns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/** Where each ray of a grid meets some faces. */
final class Heights {
  /** A ray this far outside a triangle, as a share of it, still meets it. */
  private static final double EDGE = 1e-6;

  /** A triangle is halved while its box holds more than so many rays along a side. */
  private static final int FEW_RAYS = 6;

  private static final int MOST_HALVINGS = 24;

  final RayGrid grid;

  /** Each ray's t; NaN until it is known. */
  final double[] values;

  /** The rays that do meet the faces. */
  final BitSet met = new BitSet();

  /** Chooses between two places at which one ray meets the faces. */
  @FunctionalInterface
  interface Choice {
    double between(int ray, double known, double other);
  }

  Heights(RayGrid grid) {
    this.grid = grid;
    values = new double[grid.count()];
    Arrays.fill(values, Double.NaN);
  }

  /** Casts the rays at one triangle. */
  void cast(Vec3 a, Vec3 b, Vec3 c, Choice choice) {
    cast(a, b, c, choice, MOST_HALVINGS);
  }

  private void cast(Vec3 a, Vec3 b, Vec3 c, Choice choice, int halvings) {
    double side = a.distanceTo(b);
    if (side < b.distanceTo(c) || side < c.distanceTo(a)) {
      cast(b, c, a, choice, halvings);
      return;
    }
    Box cells = grid.cover(Box.around(a, b).union(new Box(c, c)));
    if (!grid.isClosed()) {
      cells = cells.intersection(new Box(Vec3.ZERO, new Vec3(grid.cellsU(), grid.cellsV(), 0)));
    }
    Box rays =
        new Box(cells.min().times(grid.perCell()), cells.max().times(grid.perCell())).grown(1e-4);
    if (Math.max(rays.size().x(), rays.size().y()) > FEW_RAYS) {
      if (halvings > 0) {
        cast(a, a.towards(b, 0.5), c, choice, halvings - 1);
        cast(a.towards(b, 0.5), b, c, choice, halvings - 1);
      }
      return;
    }
    for (double row = Math.ceil(rays.min().y()); row <= rays.max().y(); row++) {
      for (double column = Math.ceil(rays.min().x()); column <= rays.max().x(); column++) {
        int ray = grid.ray((int) column, (int) row);
        double t = ray < 0 ? Double.NaN : hit(ray, a, b.minus(a), c.minus(a));
        if (!Double.isNaN(t)) {
          values[ray] = met.get(ray) ? choice.between(ray, values[ray], t) : t;
          met.set(ray);
        }
      }
    }
  }

  /** Möller and Trumbore's test; NaN for a miss. */
  private double hit(int ray, Vec3 corner, Vec3 first, Vec3 second) {
    Vec3 origin = grid.point(ray, 0);
    Vec3 direction = grid.point(ray, 1).minus(origin);
    Vec3 across = direction.cross(second);
    double scale = 1 / first.dot(across);
    Vec3 way = origin.minus(corner);
    Vec3 turned = way.cross(first);
    double u = way.dot(across) * scale;
    double v = direction.dot(turned) * scale;
    double t = second.dot(turned) * scale;
    return u >= -EDGE
            && v >= -EDGE
            && u + v <= 1 + EDGE
            && (t > 0 || grid.fan() instanceof Fan.Parallel)
        ? t
        : Double.NaN;
  }

  /**
   * Gives the other rays values too, ring by ring. The faces go on straight for a cell, so that the
   * struts across their rim do not kink, and then level.
   */
  void extend() {
    int[] ring =
        IntStream.range(0, values.length).filter(ray -> !Double.isNaN(values[ray])).toArray();
    for (int step = 0; ring.length > 0; step++) {
      int[] next =
          Arrays.stream(ring)
              .flatMap(ray -> IntStream.range(0, 4).map(side -> beside(ray, side)))
              .filter(ray -> ray >= 0 && Double.isNaN(values[ray]))
              .distinct()
              .toArray();
      boolean straight = step < grid.perCell();
      double[] found = Arrays.stream(next).mapToDouble(ray -> continued(ray, straight)).toArray();
      for (int i = 0; i < next.length; i++) {
        values[next[i]] = found[i];
      }
      ring = next;
    }
  }

  private int beside(int ray, int side) {
    int step = side % 2 == 0 ? 1 : -1;
    return ray < 0
        ? ray
        : grid.ray(
            ray % grid.columns() + (side < 2 ? step : 0),
            ray / grid.columns() + (side < 2 ? 0 : step));
  }

  private double continued(int ray, boolean straight) {
    double sum = 0;
    int count = 0;
    // A slope of over 2 is a step in the faces, which is not to be carried on.
    double steepest = 2 * Math.max(grid.size().x(), grid.size().y()) / grid.perCell();
    for (int side = 0; side < 4; side++) {
      double near = known(beside(ray, side));
      double rise = near - known(beside(beside(ray, side), side));
      if (!Double.isNaN(near)) {
        sum += straight && Math.abs(rise) < steepest ? near + rise : near;
        count++;
      }
    }
    return sum / count;
  }

  private double known(int ray) {
    return ray < 0 ? Double.NaN : values[ray];
  }

  /** The value at some cell coordinates. Its slopes along them go into two places of an array. */
  double at(double cellU, double cellV, double[] slopes, int place) {
    int perCell = grid.perCell();
    double u =
        grid.isClosed() ? cellU * perCell : Math.max(0, Math.min(grid.cellsU(), cellU)) * perCell;
    double v = Math.max(0, Math.min(grid.cellsV(), cellV)) * perCell;
    int column = Math.min(grid.cellsU() * perCell - 1, (int) Math.floor(u));
    int row = Math.min(grid.rows() - 2, (int) v);
    int left = grid.ray(column, row);
    int right = grid.ray(column + 1, row);
    int behind = grid.columns();
    double frontRise = values[right] - values[left];
    double backRise = values[right + behind] - values[left + behind];
    double front = values[left] + (u - column) * frontRise;
    double back = values[left + behind] + (u - column) * backRise;
    slopes[place] = perCell * (frontRise + (v - row) * (backRise - frontRise));
    slopes[place + 1] = perCell * (back - front);
    return front + (v - row) * (back - front);
  }

  double at(double cellU, double cellV) {
    return at(cellU, cellV, new double[2], 0);
  }
}
