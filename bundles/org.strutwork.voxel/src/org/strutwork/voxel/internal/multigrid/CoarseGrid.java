package org.strutwork.voxel.internal.multigrid;

import java.util.BitSet;
import org.strutwork.voxel.internal.grid.Occupancy;
import org.strutwork.voxel.internal.grid.VoxelGrid;

/** The cells and nodes of a level, each cell covering eight of the next finer one. */
final class CoarseGrid {
  final Occupancy finer;
  final Occupancy occupancy;

  /** The node at each place of the node grid, where there is one. */
  private final int[] nodeAt;

  CoarseGrid(Occupancy finer) {
    this.finer = finer;
    VoxelGrid fine = finer.grid;
    VoxelGrid grid =
        new VoxelGrid(
            (fine.nx() + 1) / 2,
            (fine.ny() + 1) / 2,
            (fine.nz() + 1) / 2,
            fine.origin(),
            fine.step().times(2));
    BitSet occupied = new BitSet(grid.count());
    for (int cell : finer.cells) {
      occupied.set(
          grid.index(fine.place(cell, 0) / 2, fine.place(cell, 1) / 2, fine.place(cell, 2) / 2));
    }
    occupancy = new Occupancy(grid, finer.periodic, occupied, false);
    nodeAt = new int[occupancy.nodeGrid.count()];
    for (int node = 0; node < occupancy.nodes.length; node++) {
      nodeAt[occupancy.nodes[node]] = node;
    }
  }

  /** Lists the 1, 2, 4 or 8 nodes whose mean a finer node takes, and returns their number. */
  int parents(int finerNode, int[] parents) {
    int at = finer.nodes[finerNode];
    int i = finer.nodeGrid.place(at, 0);
    int j = finer.nodeGrid.place(at, 1);
    int k = finer.nodeGrid.place(at, 2);
    VoxelGrid grid = occupancy.nodeGrid;
    int count = 0;
    for (int z = k / 2; z <= (k + 1) / 2; z++) {
      for (int y = j / 2; y <= (j + 1) / 2; y++) {
        for (int x = i / 2; x <= (i + 1) / 2; x++) {
          parents[count++] =
              nodeAt[
                  grid.index(
                      x == grid.nx() ? 0 : x, y == grid.ny() ? 0 : y, z == grid.nz() ? 0 : z)];
        }
      }
    }
    return count;
  }

  /**
   * The axes, as bits, along which a cell is the last of an odd ring, and so has only one child.
   */
  int unsplitAxes(int cell) {
    int axes = 0;
    for (int axis = 0; axis < 3 && finer.periodic; axis++) {
      if (2 * occupancy.grid.place(occupancy.cells[cell], axis) + 1 == finer.grid.side(axis)) {
        axes |= 1 << axis;
      }
    }
    return axes;
  }

  /** Lists the finer cell in each corner of a cell, or -1. */
  void children(int cell, int[] children) {
    int at = occupancy.cells[cell];
    int i = 2 * occupancy.grid.place(at, 0);
    int j = 2 * occupancy.grid.place(at, 1);
    int k = 2 * occupancy.grid.place(at, 2);
    for (int corner = 0; corner < 8; corner++) {
      children[corner] = finer.at(i + corner % 2, j + corner / 2 % 2, k + corner / 4);
    }
  }
}
