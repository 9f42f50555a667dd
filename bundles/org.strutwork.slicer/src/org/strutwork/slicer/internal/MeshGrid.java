package org.strutwork.slicer.internal;

import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tree.FieldTree;
import org.strutwork.core.internal.tree.Shaping;

/**
 * The planes on which a solid is meshed, with an empty one at each end.
 *
 * @param clearance the share of a step that vertices keep from every sample
 */
record MeshGrid(FieldTree tree, Grid grid, double bottom, int planeCount, float clearance) {
  private static final String STEP = "voxel size";

  static MeshGrid of(Solid solid, double voxelSize) {
    Box reach = Grids.reachOf(solid);
    Grid grid = Grids.around(reach, voxelSize, STEP);
    int planes = Grids.planesThrough(reach, voxelSize, STEP);
    Grids.checkPrecision(Grids.farthest(reach, 2), voxelSize, STEP);
    return new MeshGrid(
        FieldTree.of(solid, voxelSize, Shaping.FOR_MESH),
        grid,
        reach.min().z() - voxelSize / 2,
        planes,
        Grids.clearance(reach.grown(voxelSize), voxelSize));
  }

  double height(int plane) {
    return bottom + plane * grid.step();
  }

  Triangulator newTriangulator() {
    return new Triangulator(grid, (float) tree.threshold(), clearance);
  }
}
