package org.strutwork.voxel.internal.multigrid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.strutwork.core.Progress;
import org.strutwork.voxel.internal.grid.Brick;
import org.strutwork.voxel.internal.grid.Occupancy;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/** All levels of a mesh with its restraints. They are made in Java, whichever backend solves. */
public final class Hierarchy {
  private static final int MOST_FACTORED_NODES = 30_000;
  private static final int MOST_FACTORED_VALUES = 12_000_000;

  public final VoxelMesh mesh;

  /** The freedoms that do not move. */
  public final int[] held;

  /** The inverse of a diagonal that is nowhere softer than the mesh, and 0 at held freedoms. */
  public final float[] compliances;

  /** The levels between the mesh and the coarsest, finest first. */
  public final List<Stencils> stencils = new ArrayList<>();

  /** To the mesh and to each of the stencils, from the next coarser level. */
  public final List<Transfer> interpolations = new ArrayList<>();

  /** The transposes of the interpolations. */
  public final List<Transfer> restrictions = new ArrayList<>();

  final Skyline coarsest;

  public Hierarchy(VoxelMesh mesh, BitSet held, Progress progress) {
    this(mesh, held, 0, progress);
  }

  /** With at least so many stencils, which lets a small test reach all kernels. */
  public Hierarchy(VoxelMesh mesh, BitSet held, int fewestStencils, Progress progress) {
    this.mesh = mesh;
    this.held = held.stream().toArray();
    compliances = compliances(mesh, held);
    List<CoarseGrid> grids = new ArrayList<>();
    Optional<Skyline> factored = Optional.empty();
    Occupancy level = mesh.occupancy();
    while (factored.isEmpty()) {
      progress.checkCancelled();
      CoarseGrid grid = new CoarseGrid(level);
      grids.add(grid);
      level = grid.occupancy;
      factored =
          stencils.size() < fewestStencils
              ? Optional.empty()
              : affordable(level, mesh.voxelCount());
      if (factored.isEmpty()) {
        stencils.add(new Stencils(level));
      }
    }
    coarsest = factored.get();
    coarsest.allocate();
    List<CoarseMatrix> matrices = new ArrayList<>(stencils);
    matrices.add(coarsest);
    new Galerkin(mesh, held, grids, matrices).project(progress);
    coarsest.factor(progress);
    for (int i = 0; i < grids.size(); i++) {
      progress.checkCancelled();
      IntUnaryOperator finerRows = i == 0 ? node -> node : matrices.get(i - 1)::row;
      Transfer up = Transfer.interpolation(grids.get(i), finerRows, matrices.get(i)::row);
      interpolations.add(up);
      restrictions.add(up.transposed(grids.get(i).occupancy.nodes.length));
    }
  }

  /**
   * Coarse bricks are too stiff for thin walls and struts, so the levels end as soon as factoring
   * costs no more than a few cycles.
   */
  private static Optional<Skyline> affordable(Occupancy level, int voxels) {
    if (level.nodes.length > MOST_FACTORED_NODES) {
      return Optional.empty();
    }
    Skyline skyline = new Skyline(level);
    boolean cheap =
        skyline.work() <= 2e7 + 3000.0 * voxels
            && skyline.size() <= Math.min(MOST_FACTORED_VALUES, 1e5 + 40.0 * voxels);
    return cheap ? Optional.of(skyline) : Optional.empty();
  }

  private static float[] compliances(VoxelMesh mesh, BitSet held) {
    float[] diagonal = new float[3 * mesh.nodeCount()];
    int[] order = mesh.colouring().order();
    mesh.colouring()
        .each(
            4096,
            (from, to) -> {
              for (int at = from; at < to; at++) {
                addBounds(mesh, order[at], diagonal);
              }
            });
    for (int i = 0; i < diagonal.length; i++) {
      diagonal[i] = diagonal[i] > 0 && !held.get(i) ? 1 / diagonal[i] : 0;
    }
    return diagonal;
  }

  private static void addBounds(VoxelMesh mesh, int voxel, float[] diagonal) {
    Brick brick = mesh.brick(mesh.material(voxel));
    for (int axis = 0; axis < 3; axis++) {
      float bound = (float) (mesh.fraction(voxel) * brick.bound(axis));
      for (int corner = 0; corner < 8; corner++) {
        diagonal[3 * mesh.node(voxel, corner) + axis] += bound;
      }
    }
  }
}
