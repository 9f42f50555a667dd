package org.strutwork.surfaces.internal.columns;

import java.util.BitSet;
import java.util.function.Supplier;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.cell.CellLayout;
import org.strutwork.core.internal.cell.Chart;
import org.strutwork.core.internal.derived.DerivedShape;
import org.strutwork.core.internal.tree.FieldShape;
import org.strutwork.core.internal.tree.Measured;
import org.strutwork.core.shape.Shape;

/** Whole cells between two heights on each ray of a grid. A cell's z runs along the rays. */
public final class ColumnMap implements Chart {
  /** Blocks of more columns than this are only known to lie somewhere in the map. */
  private static final int FEW_COLUMNS = 64;

  private final RayGrid grid;
  private final Heights from;
  private final Heights to;
  private final int through;
  private final Transform frame;
  private final BitSet used = new BitSet();

  /** For each column, the box around its lowest face, and then that around its highest. */
  private final Box[] ends;

  private final Box whole;
  private final Vec3 largest;

  /** With {@code onlyOverFaces}, there are no cells in the columns that miss the first faces. */
  ColumnMap(Heights from, Heights to, int through, Transform frame, boolean onlyOverFaces) {
    this.from = from;
    this.to = to;
    this.through = through;
    this.frame = frame;
    grid = from.grid;
    ends = new Box[2 * grid.cellsU() * grid.cellsV()];
    Box all = Box.EMPTY;
    Vec3 most = Vec3.ZERO;
    for (int column = 0; 2 * column < ends.length; column++) {
      used.set(column, survey(column) || !onlyOverFaces);
      all = all.union(ends[2 * column]).union(ends[2 * column + 1]);
      for (int end = 0; end < 2 && used.get(column); end++) {
        most =
            most.max(
                sizeAt(column % grid.cellsU() + 0.5, column / grid.cellsU() + 0.5, end * through));
      }
    }
    whole = all;
    largest = most;
  }

  /** Finds a column's boxes, and says whether a ray within it meets the faces. */
  private boolean survey(int column) {
    int side = grid.perCell();
    Box low = Box.EMPTY;
    Box high = Box.EMPTY;
    boolean met = false;
    for (int j = 0; j <= side; j++) {
      for (int i = 0; i <= side; i++) {
        int ray = grid.ray(column % grid.cellsU() * side + i, column / grid.cellsU() * side + j);
        low =
            low.union(
                Box.around(grid.point(ray, from.values[ray]), grid.point(ray, from.values[ray])));
        high =
            high.union(
                Box.around(grid.point(ray, to.values[ray]), grid.point(ray, to.values[ray])));
        met |= i % side != 0 && j % side != 0 && from.met.get(ray);
      }
    }
    ends[2 * column] = low;
    ends[2 * column + 1] = high;
    return met;
  }

  /** The map in its place, for struts. */
  public CellLayout layout() {
    return new CellLayout(this, frame, true);
  }

  /** The map in its place, for sheets. */
  public CellCoordinates coordinates() {
    CellCoordinates own = this::locate;
    return own.placed(frame);
  }

  public int cellsThrough() {
    return through;
  }

  private void locate(double x, double y, double z, double[] into) {
    grid.fan().locate(x, y, z, into);
    double u = (into[0] - grid.first().x()) / grid.size().x();
    double v = (into[1] - grid.first().y()) / grid.size().y();
    double[] slopes = new double[4];
    double low = from.at(u, v, slopes, 0);
    double span = to.at(u, v, slopes, 2) - low;
    double share = (into[2] - low) / span;
    for (int axis = 0; axis < 3; axis++) {
      into[3 + axis] /= grid.size().x();
      into[6 + axis] /= grid.size().y();
      double drift =
          into[3 + axis] * (slopes[0] + share * (slopes[2] - slopes[0]))
              + into[6 + axis] * (slopes[1] + share * (slopes[3] - slopes[1]));
      into[9 + axis] = (into[9 + axis] - drift) * through / span;
    }
    into[0] = u;
    into[1] = v;
    into[2] = share * through;
  }

  @Override
  public Vec3 point(Vec3 cell) {
    double u =
        grid.isClosed()
            ? cell.x() - grid.cellsU() * Math.floor(cell.x() / grid.cellsU())
            : cell.x();
    double low = from.at(u, cell.y());
    return grid.point(u, cell.y(), low + (to.at(u, cell.y()) - low) * cell.z() / through);
  }

  @Override
  public Box bounds(Box block) {
    if ((block.size().x() + 1) * (block.size().y() + 1) > FEW_COLUMNS) {
      return whole;
    }
    Box box = Box.EMPTY;
    for (double v = block.min().y(); v == block.min().y() || v < block.max().y(); v++) {
      for (double u = block.min().x(); u == block.min().x() || u < block.max().x(); u++) {
        int column = column((int) u, (int) v);
        box = box.union(level(column, block.min().z())).union(level(column, block.max().z()));
      }
    }
    return box;
  }

  private Box level(int column, double cells) {
    double share = Math.min(1, cells / through);
    Box low = ends[2 * column];
    Box high = ends[2 * column + 1];
    return new Box(low.min().towards(high.min(), share), low.max().towards(high.max(), share));
  }

  /** The nearest column of the map. */
  private int column(int u, int v) {
    int across =
        grid.isClosed()
            ? Math.floorMod(u, grid.cellsU())
            : Math.max(0, Math.min(grid.cellsU() - 1, u));
    return Math.max(0, Math.min(grid.cellsV() - 1, v)) * grid.cellsU() + across;
  }

  @Override
  public Box cover(Box box) {
    Box rays = grid.cover(box);
    Box cover =
        grid.isClosed() ? new Box(rays.min().with(0, 0), rays.max().with(0, grid.cellsU())) : rays;
    Vec3 last = cells().max().plus(new Vec3(1, 1, 0));
    return new Box(
        cover.min().max(Vec3.ZERO).min(last).with(2, 0),
        cover.max().max(Vec3.ZERO).min(last).with(2, through));
  }

  @Override
  public Vec3 sizeAt(Vec3 point) {
    double[] at = new double[CellCoordinates.SIZE];
    locate(point.x(), point.y(), point.z(), at);
    return sizeAt(
        grid.isClosed() ? at[0] : Math.max(0, Math.min(grid.cellsU(), at[0])),
        Math.max(0, Math.min(grid.cellsV(), at[1])),
        Math.max(0, Math.min(through, at[2])));
  }

  private Vec3 sizeAt(double u, double v, double w) {
    double span = to.at(u, v) - from.at(u, v);
    double t = from.at(u, v) + span * w / through;
    return new Vec3(
        grid.point(u - 0.5, v, t).distanceTo(grid.point(u + 0.5, v, t)),
        grid.point(u, v - 0.5, t).distanceTo(grid.point(u, v + 0.5, t)),
        Math.abs(span) / through);
  }

  @Override
  public Vec3 largestIn(Box box) {
    return largest;
  }

  @Override
  public Box cells() {
    return new Box(
        Vec3.ZERO, new Vec3(grid.cellsU() - (grid.isClosed() ? 1 : 0), grid.cellsV(), through));
  }

  @Override
  public boolean holds(Vec3 cell) {
    if (cell.z() > through
        || cell.y() > grid.cellsV()
        || !grid.isClosed() && cell.x() > grid.cellsU()) {
      return false;
    }
    int left = (int) Math.ceil(cell.x()) - 1;
    int front = (int) Math.ceil(cell.y()) - 1;
    return used.get(column(left, front))
        || used.get(column((int) cell.x(), front))
        || used.get(column(left, (int) cell.y()))
        || used.get(column((int) cell.x(), (int) cell.y()));
  }

  /** The space between the two heights, and a little more, so that it does not cut at the faces. */
  public Shape space() {
    CellCoordinates coordinates = coordinates();
    Supplier<Measured.Gauge> gauges =
        () -> {
          double[] at = new double[CellCoordinates.SIZE];
          return (x, y, z) -> {
            coordinates.locate(x, y, z, at);
            return (Math.min(at[2], through - at[2]) + 0.02)
                / new Vec3(at[9], at[10], at[11]).length();
          };
        };
    return new DerivedShape(
        window -> new Measured(gauges, 2, window),
        frame.apply(whole).grown(0.02 * largest.z()),
        through * largest.z(),
        FieldShape.Kind.REGION);
  }
}
