package org.strutwork.surfaces.internal.columns;

import java.util.List;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;

/**
 * The rays at which faces are measured: some to each side of a cell.
 *
 * @param first u and v of the first cell's corner
 * @param size a cell's u and v
 */
record RayGrid(Fan fan, Vec3 first, Vec3 size, int cellsU, int cellsV, int perCell) {
  private static final int FINEST = 16;
  private static final double USUAL_RAYS = 400_000;
  private static final double MOST_CELLS = 4e6;

  /** Rays from a centre are not followed beyond this many radii in u or v, which is 135°. */
  private static final double WIDEST = 4.8;

  /**
   * The cells, of about a size, that cover some meshes in the fan's frame, and are centred on them.
   */
  static RayGrid over(Fan fan, List<TriangleMesh> meshes, Vec3 wanted) {
    Box range = Box.EMPTY;
    for (TriangleMesh mesh : meshes) {
      for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
        Vec3 at = fan.locate(mesh.vertex(vertex));
        range = range.union(new Box(at, at));
      }
    }
    if (fan instanceof Fan.Central central) {
      range = range.intersection(new Box(Vec3.ZERO, Vec3.ZERO).grown(WIDEST * central.radius()));
    }
    boolean closed = fan.period() > 0;
    double across =
        closed
            ? Math.max(3, Math.rint(fan.period() / wanted.x()))
            : count(range.size().x() / wanted.x());
    double up = count(range.size().y() / wanted.y());
    if (across * up > MOST_CELLS) {
      throw new StrutworkException(
          "The map would have "
              + Numbers.count((long) (across * up), "column")
              + " of cells; the limit is "
              + Numbers.count((long) MOST_CELLS)
              + ". Make the cells larger, or check the part's unit.");
    }
    Vec3 size = wanted.with(0, closed ? fan.period() / across : wanted.x());
    int perCell = FINEST;
    while (perCell > 2 && across * up * perCell * perCell > USUAL_RAYS) {
      perCell /= 2;
    }
    Vec3 first =
        new Vec3(
            closed ? 0 : range.centre().x() - across * size.x() / 2,
            range.centre().y() - up * size.y() / 2,
            0);
    return new RayGrid(fan, first, size, (int) across, (int) up, perCell);
  }

  private static double count(double cells) {
    return Math.max(1, Math.ceil(cells - 1e-4));
  }

  boolean isClosed() {
    return fan.period() > 0;
  }

  int columns() {
    return cellsU * perCell + (isClosed() ? 0 : 1);
  }

  int rows() {
    return cellsV * perCell + 1;
  }

  int count() {
    return columns() * rows();
  }

  /** The number of a ray, or -1 beyond the grid. */
  int ray(int column, int row) {
    int own = isClosed() ? Math.floorMod(column, columns()) : column;
    return own < 0 || own >= columns() || row < 0 || row >= rows() ? -1 : row * columns() + own;
  }

  /** The point at some cell coordinates and a t. */
  Vec3 point(double cellU, double cellV, double t) {
    return fan.point(first.x() + cellU * size.x(), first.y() + cellV * size.y(), t);
  }

  Vec3 point(int ray, double t) {
    return point((double) (ray % columns()) / perCell, (double) (ray / columns()) / perCell, t);
  }

  /** The cell coordinates of the rays that pass through a box, or a few more. */
  Box cover(Box box) {
    Vec3 at = fan.locate(box.centre());
    Vec3 half =
        fan instanceof Fan.Parallel
            ? box.size().times(0.5)
            : new Vec3(1, 1, 0)
                .times(Math.min(1e9, fan.spread(box.centre(), box.diagonal() / 2 + 1e-12)));
    return new Box(inCells(at.minus(half)), inCells(at.plus(half)));
  }

  Vec3 inCells(Vec3 at) {
    return new Vec3((at.x() - first.x()) / size.x(), (at.y() - first.y()) / size.y(), 0);
  }
}
