package org.strutwork.core.internal.sampling;

import java.util.Arrays;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.shape.Shape;

/**
 * Depths in space, right only between two bounds; elsewhere they are merely beyond those.
 *
 * <p>A distance to a mesh is dear, so few are taken. A square is passed over if its centre is too
 * far from the bounds, and is interpolated once nine of its points show the depth to be smooth.
 */
final class SurfaceDepth implements Depth.Source {
  private static final int SIDE = Grid.TILE + 1;
  private static final int LARGEST_INTERPOLATED = 8;

  /** In steps. What remains after interpolating all nine points is about a quarter of it. */
  private static final double TOLERANCE = 0.06;

  /** Beyond any bound, and still safe to calculate with. */
  private static final float FAR = 1e12f;

  private final Shape.Section section;
  private final Box bounds;
  private final Grid grid;
  private final double z;
  private final double low;
  private final double high;
  private final float[] known = new float[SIDE * SIDE];
  private int left;
  private int front;

  SurfaceDepth(Shape shape, Grid grid, double z, double low, double high) {
    this.grid = grid;
    this.z = z;
    this.low = low;
    this.high = high;
    section = shape.section(z);
    bounds = shape.bounds().grown(Math.max(0, -low));
  }

  @Override
  public void measure(int tile, Depth depth) {
    left = grid.firstColumn(tile);
    front = grid.firstRow(tile);
    Grid samples =
        new Grid(
            grid.x() + left * grid.step(),
            grid.y() + front * grid.step(),
            grid.step(),
            Grid.TILE,
            Grid.TILE);
    int centre = Grid.TILE / 2;
    depth.cover =
        bounds.intersects(samples.region(z, z))
            ? cover(exact(centre, centre), Grid.TILE)
            : Depth.Cover.OUTSIDE;
    if (depth.cover == Depth.Cover.MIXED) {
      Arrays.fill(known, Float.NaN);
      split(0, 0, Grid.TILE, depth.values);
    }
  }

  private Depth.Cover cover(double centre, int size) {
    double radius = size * grid.step() * Math.sqrt(0.5);
    return centre + radius < low
        ? Depth.Cover.OUTSIDE
        : centre - radius > high ? Depth.Cover.INSIDE : Depth.Cover.MIXED;
  }

  private void split(int column, int row, int size, float[] values) {
    int half = size / 2;
    boolean smooth = size <= LARGEST_INTERPOLATED && (size == 2 || isSmooth(column, row, half));
    for (int quarter = 0; quarter < 4; quarter++) {
      int x = column + (quarter & 1) * half;
      int y = row + (quarter >> 1) * half;
      if (smooth) {
        interpolate(x, y, half, values);
        continue;
      }
      Depth.Cover cover = cover(at(x + half / 2, y + half / 2), half);
      if (cover == Depth.Cover.MIXED) {
        split(x, y, half, values);
      } else {
        for (int start = y * Grid.TILE + x; start < (y + half) * Grid.TILE; start += Grid.TILE) {
          Arrays.fill(values, start, start + half, cover == Depth.Cover.INSIDE ? FAR : -FAR);
        }
      }
    }
  }

  private boolean isSmooth(int column, int row, int half) {
    double allowed = 2 * TOLERANCE * grid.step();
    for (int line = 0; line <= 2 * half; line += half) {
      int x = column + line;
      int y = row + line;
      if (Math.abs(at(column, y) + at(column + 2 * half, y) - 2 * at(column + half, y)) > allowed
          || Math.abs(at(x, row) + at(x, row + 2 * half) - 2 * at(x, row + half)) > allowed) {
        return false;
      }
    }
    return true;
  }

  private void interpolate(int column, int row, int size, float[] values) {
    float first = at(column, row);
    if (size == 1) {
      values[row * Grid.TILE + column] = first;
      return;
    }
    float share = 1f / size;
    float perColumn = (at(column + size, row) - first) * share;
    float perRow = (at(column, row + size) - first) * share;
    float twist =
        ((at(column + size, row + size) - at(column, row + size)) * share - perColumn) * share;
    for (int j = 0; j < size; j++) {
      for (int i = 0; i < size; i++) {
        values[(row + j) * Grid.TILE + column + i] =
            first + j * perRow + i * (perColumn + j * twist);
      }
    }
  }

  private float at(int column, int row) {
    int place = row * SIDE + column;
    if (Float.isNaN(known[place])) {
      known[place] = (float) exact(column, row);
    }
    return known[place];
  }

  private double exact(int column, int row) {
    return -section.distance(
        grid.x() + (left + column) * grid.step(), grid.y() + (front + row) * grid.step());
  }
}
