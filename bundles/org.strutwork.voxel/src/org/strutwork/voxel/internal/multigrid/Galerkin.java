package org.strutwork.voxel.internal.multigrid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.strutwork.core.Progress;
import org.strutwork.voxel.internal.grid.Brick;
import org.strutwork.voxel.internal.grid.Colouring;
import org.strutwork.voxel.internal.grid.Occupancy;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/**
 * Projects the voxels' stiffness on each coarser level, cell by cell and in double precision. Voids
 * and restraints are thus felt exactly on every level.
 */
final class Galerkin {
  private static final int N = Brick.FREEDOMS;
  private static final int ENTRIES = N * N;

  /** With more materials than this, their matrices are made anew for each voxel. */
  private static final int KEPT_MATERIALS = 4096;

  private final VoxelMesh mesh;
  private final BitSet held;
  private final List<CoarseGrid> grids;
  private final List<CoarseMatrix> matrices;
  private final double[][] ofMaterial;

  /** What a voxel of the first material gives to its parent, from each corner. */
  private final double[][] ofCorner = new double[8][];

  private final boolean[] heldNodes;

  Galerkin(VoxelMesh mesh, BitSet held, List<CoarseGrid> grids, List<CoarseMatrix> matrices) {
    this.mesh = mesh;
    this.held = held;
    this.grids = grids;
    this.matrices = matrices;
    ofMaterial = new double[Math.min(KEPT_MATERIALS, mesh.materials().size())][];
    Arrays.setAll(ofMaterial, material -> mesh.brick(material).matrix());
    for (int corner = 0; corner < 8; corner++) {
      ofCorner[corner] = ofMaterial[0].clone();
      toParent(ofCorner[corner], corner, 0);
    }
    heldNodes = new boolean[mesh.nodeCount()];
    held.stream().forEach(freedom -> heldNodes[freedom / 3] = true);
  }

  /**
   * The cells of the first coarse level are too many to keep, so the second makes them as it goes.
   */
  void project(Progress progress) {
    double[][] finer = new double[0][];
    for (int level = Math.min(1, grids.size() - 1); level < grids.size(); level++) {
      finer = project(level, finer, progress);
    }
  }

  private double[][] project(int level, double[][] finer, Progress progress) {
    Occupancy cells = grids.get(level).occupancy;
    double[][] made = new double[cells.cells.length][];
    Colouring colouring = Colouring.of(cells.grid, cells.periodic, cells.cells, 2, 2);
    colouring.each(
        16,
        (from, to) -> {
          progress.checkCancelled();
          double[][] scratch = new double[2][ENTRIES];
          for (int at = from; at < to; at++) {
            int cell = colouring.order()[at];
            made[cell] = new double[ENTRIES];
            assemble(level, cell, finer, made[cell], scratch);
          }
        });
    return made;
  }

  private void assemble(int level, int cell, double[][] finer, double[] sum, double[][] scratch) {
    int[] children = new int[8];
    grids.get(level).children(cell, children);
    int unsplit = grids.get(level).unsplitAxes(cell);
    for (int corner = 0; corner < 8; corner++) {
      int child = children[corner];
      if (child < 0) {
        continue;
      }
      if (level == 0) {
        addVoxel(child, corner, unsplit, sum, scratch[0]);
        continue;
      }
      double[] matrix = level == 1 ? scratch[1] : finer[child];
      if (level == 1) {
        Arrays.fill(matrix, 0);
        assemble(0, child, finer, matrix, scratch);
      }
      toParent(matrix, corner, unsplit);
      add(1, matrix, sum);
    }
    matrices.get(level).add(cell, sum);
  }

  private void addVoxel(int voxel, int corner, int unsplit, double[] sum, double[] matrix) {
    int material = mesh.material(voxel);
    boolean plain = material == 0 && unsplit == 0;
    for (int node = 0; node < 8; node++) {
      plain &= !heldNodes[mesh.node(voxel, node)];
    }
    if (plain) {
      add(mesh.fraction(voxel), ofCorner[corner], sum);
      return;
    }
    System.arraycopy(
        material < ofMaterial.length ? ofMaterial[material] : mesh.brick(material).matrix(),
        0,
        matrix,
        0,
        ENTRIES);
    for (int i = 0; i < N; i++) {
      if (held.get(3 * mesh.node(voxel, i / 3) + i % 3)) {
        for (int j = 0; j < N; j++) {
          matrix[N * i + j] = 0;
          matrix[N * j + i] = 0;
        }
      }
    }
    toParent(matrix, corner, unsplit);
    add(mesh.fraction(voxel), matrix, sum);
  }

  private static void add(double factor, double[] matrix, double[] sum) {
    for (int i = 0; i < ENTRIES; i++) {
      sum[i] += factor * matrix[i];
    }
  }

  /** Along each axis a child shares four corners with its parent, and has the others halfway. */
  private static void toParent(double[] matrix, int corner, int unsplit) {
    for (int bit = 1; bit < 8; bit *= 2) {
      for (int halfway = 0; halfway < 8 && (unsplit & bit) == 0; halfway++) {
        if (((halfway ^ corner) & bit) != 0) {
          shareOut(matrix, 3 * halfway, 3 * (halfway ^ bit));
        }
      }
    }
  }

  private static void shareOut(double[] matrix, int halfway, int shared) {
    for (int i = 0, from = N * halfway, to = N * shared; i < 3 * N; i++) {
      double half = matrix[from + i] / 2;
      matrix[from + i] = half;
      matrix[to + i] += half;
    }
    for (int row = 0; row < ENTRIES; row += N) {
      for (int axis = 0; axis < 3; axis++) {
        double half = matrix[row + halfway + axis] / 2;
        matrix[row + halfway + axis] = half;
        matrix[row + shared + axis] += half;
      }
    }
  }
}
