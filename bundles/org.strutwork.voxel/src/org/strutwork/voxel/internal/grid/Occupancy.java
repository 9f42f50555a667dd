package org.strutwork.voxel.internal.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The cells of a grid that hold material, numbered in the grid's order, and their nodes. */
public final class Occupancy {
  /** For each set of the eight cells round a node, which of them are joined through faces. */
  private static final byte[][] GROUPS =
      IntStream.range(0, 256).mapToObj(Occupancy::groups).toArray(byte[][]::new);

  public final VoxelGrid grid;

  /** Whether the last nodes along each axis are the first ones again. */
  public final boolean periodic;

  /** The places at which nodes can stand. */
  public final VoxelGrid nodeGrid;

  /** The grid's index of each cell, ascending. */
  public final int[] cells;

  /** Eight nodes for each cell, in the order dx + 2 dy + 4 dz. */
  public final int[] corners;

  /** The node grid's index of each node, ascending. */
  public final int[] nodes;

  private final int[] rowStarts;

  /**
   * Numbers the nodes.
   *
   * @param parted whether cells that meet only at an edge or a corner get nodes of their own there
   */
  public Occupancy(VoxelGrid grid, boolean periodic, BitSet occupied, boolean parted) {
    this.grid = grid;
    this.periodic = periodic;
    int more = periodic ? 0 : 1;
    nodeGrid =
        new VoxelGrid(
            grid.nx() + more, grid.ny() + more, grid.nz() + more, grid.origin(), grid.step());
    cells = new int[occupied.cardinality()];
    rowStarts = new int[grid.ny() * grid.nz() + 1];
    for (int cell = 0, at = -1; cell < cells.length; cell++) {
      at = occupied.nextSetBit(at + 1);
      cells[cell] = at;
      rowStarts[at / grid.nx() + 1]++;
    }
    for (int row = 1; row < rowStarts.length; row++) {
      rowStarts[row] += rowStarts[row - 1];
    }
    corners = new int[8 * cells.length];
    IntStream.Builder places = IntStream.builder();
    int[] around = new int[4 * (grid.nx() + 2)];
    int count = 0;
    for (int row = 0; row < nodeGrid.ny() * nodeGrid.nz(); row++) {
      if (gather(row % nodeGrid.ny(), row / nodeGrid.ny(), around)) {
        count = number(row, around, parted, count, places);
      }
    }
    nodes = places.build().toArray();
  }

  /** The cell at a place, or -1 if there is none. */
  public int at(int i, int j, int k) {
    if (i < 0 || j < 0 || k < 0 || i >= grid.nx() || j >= grid.ny() || k >= grid.nz()) {
      return -1;
    }
    int row = j + grid.ny() * k;
    return Math.max(
        -1, Arrays.binarySearch(cells, rowStarts[row], rowStarts[row + 1], i + grid.nx() * row));
  }

  /** Lists the cells of the four rows beside a row of nodes, with a margin at both ends. */
  private boolean gather(int j, int k, int[] around) {
    Arrays.fill(around, -1);
    boolean any = false;
    for (int side = 0; side < 4; side++) {
      int y = periodic ? Math.floorMod(j - side % 2, grid.ny()) : j - side % 2;
      int z = periodic ? Math.floorMod(k - side / 2, grid.nz()) : k - side / 2;
      if (y >= 0 && z >= 0 && y < grid.ny() && z < grid.nz()) {
        int row = y + grid.ny() * z;
        for (int cell = rowStarts[row]; cell < rowStarts[row + 1]; cell++) {
          around[4 * (cells[cell] - row * grid.nx() + 1) + side] = cell;
          any = true;
        }
        around[side] = periodic ? around[4 * grid.nx() + side] : -1;
      }
    }
    return any;
  }

  private int number(int row, int[] around, boolean parted, int first, IntStream.Builder places) {
    int count = first;
    for (int i = 0; i < nodeGrid.nx(); i++) {
      int present = 0;
      for (int corner = 0; corner < 8; corner++) {
        present |= (~around[4 * (i + 1 - corner % 2) + corner / 2] >>> 31) << corner;
      }
      int made = 0;
      for (int left = present; left != 0; left &= left - 1) {
        int corner = Integer.numberOfTrailingZeros(left);
        int group = parted ? GROUPS[present][corner] : 0;
        corners[8 * around[4 * (i + 1 - corner % 2) + corner / 2] + corner] = count + group;
        if (group == made) {
          places.add(i + nodeGrid.nx() * row);
          made++;
        }
      }
      count += made;
    }
    return count;
  }

  private static byte[] groups(int present) {
    byte[] groups = new byte[8];
    int left = present;
    for (byte group = 0; left != 0; group++) {
      left = spread(Integer.numberOfTrailingZeros(left), left, group, groups);
    }
    return groups;
  }

  private static int spread(int corner, int unreached, byte group, byte[] groups) {
    groups[corner] = group;
    int left = unreached & ~(1 << corner);
    for (int axis = 0; axis < 3; axis++) {
      int neighbour = corner ^ 1 << axis;
      if ((left >> neighbour & 1) != 0) {
        left = spread(neighbour, left, group, groups);
      }
    }
    return left;
  }
}
