package org.strutwork.core.internal.tiles;

import java.util.function.IntConsumer;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.TriangleTree;

/** Finds the triangles of a mesh that matter to each tile of a plane. It belongs to one thread. */
public final class TriangleBins implements IntConsumer {
  private static final float HALF = (Grid.TILE - 1) / 2f;

  private final TriangleTree tree;
  private final Grid grid;
  private final double z;
  private final TileData data;
  private final TriangleSieve sieve = new TriangleSieve();
  private Vec3 firstSample = Vec3.ZERO;
  private Box near = Box.EMPTY;

  public TriangleBins(TriangleTree tree, Grid grid, double z, TileData data) {
    this.tree = tree;
    this.grid = grid;
    this.z = z;
    this.data = data;
  }

  /**
   * Appends the frames of the triangles that may be the nearest to a sample of a tile, and within
   * reach of it. Returns a bound on the samples' distances, or infinity if there are none.
   */
  public double addTo(int tileColumn, int band, double reach) {
    Box tile = grid.tile(tileColumn, band, z);
    firstSample = tile.min();
    int from = data.numberCount;
    near = tile.grown(reach);
    tree.visit(near, this);
    int count = sieve.listAll(from, data.numberCount);
    data.numberCount = from;
    if (count == 0) {
      return Double.POSITIVE_INFINITY;
    }
    int end = sieve.narrow(data.numbers, 0, count, HALF, HALF, HALF, (float) (reach / grid.step()));
    for (int kept = count; kept < end; kept++) {
      int to = data.addNumbers(TriangleFrames.STRIDE);
      System.arraycopy(data.numbers, sieve.list[kept], data.numbers, to, TriangleFrames.STRIDE);
    }
    return end == count ? Double.POSITIVE_INFINITY : grid.step() * Math.sqrt(sieve.farthest);
  }

  @Override
  public void accept(int triangle) {
    double[] corners = tree.coordinates();
    if (meets(corners, triangle + 2, near.min().z(), near.max().z())
        && meets(corners, triangle, near.min().x(), near.max().x())
        && meets(corners, triangle + 1, near.min().y(), near.max().y())) {
      TriangleFrames.add(data, corners, triangle, firstSample, grid.step());
    }
  }

  private static boolean meets(double[] corners, int at, double low, double high) {
    return (corners[at] >= low || corners[at + 3] >= low || corners[at + 6] >= low)
        && (corners[at] <= high || corners[at + 3] <= high || corners[at + 6] <= high);
  }
}
