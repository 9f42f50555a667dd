package org.strutwork.voxel.internal.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;

/**
 * The voxels that hold material, as finite elements. A voxel's stiffness is its material's times
 * the fraction of it that is filled. Displacements and forces are indexed 3 × node + axis, and a
 * voxel's corners dx + 2 dy + 4 dz.
 */
public final class VoxelMesh {
  /** Beyond this, the tables of the coarser levels could not be indexed. */
  private static final int MOST_VOXELS = 30_000_000;

  private final Occupancy occupancy;
  private final float[] fractions;
  private final List<Elasticity> materials;
  private final Brick[] bricks;

  /** Empty if there is but one material. */
  private final int[] materialOf;

  private final Colouring colouring;

  private VoxelMesh(
      VoxelGrid grid, boolean periodic, float[] filled, List<Elasticity> materials, int[] chosen) {
    BitSet occupied = new BitSet(grid.count());
    for (int cell = 0; cell < grid.count(); cell++) {
      if (filled[cell] > 0) {
        occupied.set(cell);
      }
    }
    if (occupied.cardinality() > MOST_VOXELS) {
      throw new StrutworkException(
          "The model has "
              + occupied.cardinality()
              + " voxels, and the solver takes "
              + MOST_VOXELS
              + ". Use a larger voxel size.");
    }
    occupancy = new Occupancy(grid, periodic, occupied, !periodic);
    int[] cells = occupancy.cells;
    fractions = new float[cells.length];
    for (int voxel = 0; voxel < cells.length; voxel++) {
      fractions[voxel] = filled[cells[voxel]];
    }
    this.materials = List.copyOf(materials);
    bricks = materials.stream().map(each -> new Brick(each, grid.step())).toArray(Brick[]::new);
    materialOf =
        bricks.length == 1 ? new int[0] : Arrays.stream(cells).map(cell -> chosen[cell]).toArray();
    colouring = Colouring.of(grid, periodic, cells, 64, 8);
  }

  /**
   * A part of one material. Voxels that touch only at an edge or a corner do not share their nodes
   * there, so nothing hangs on a hinge, and two nodes can have one position.
   *
   * @param fractions one for each voxel of the grid; the array is not kept
   */
  public static VoxelMesh of(VoxelGrid grid, float[] fractions, Elasticity material) {
    return of(grid, fractions, List.of(material), new int[0]);
  }

  /** A part whose voxels each name one of some materials. The first is the quickest to set up. */
  public static VoxelMesh of(
      VoxelGrid grid, float[] fractions, List<Elasticity> materials, int[] materialOf) {
    return new VoxelMesh(grid, false, fractions, materials, materialOf);
  }

  /** A cell that repeats along all axes. Each position has one node. */
  public static VoxelMesh periodic(VoxelGrid grid, float[] fractions, Elasticity material) {
    return new VoxelMesh(grid, true, fractions, List.of(material), new int[0]);
  }

  public VoxelGrid grid() {
    return occupancy.grid;
  }

  public Occupancy occupancy() {
    return occupancy;
  }

  /** Blocks of voxels that suit a processor's caches. */
  public Colouring colouring() {
    return colouring;
  }

  public int voxelCount() {
    return fractions.length;
  }

  public int nodeCount() {
    return occupancy.nodes.length;
  }

  public List<Elasticity> materials() {
    return materials;
  }

  public Brick brick(int material) {
    return bricks[material];
  }

  /** A voxel's index in the grid. These ascend. */
  public int cell(int voxel) {
    return occupancy.cells[voxel];
  }

  /** The voxel at a place, or -1 if that is empty or outside. */
  public int voxelAt(int i, int j, int k) {
    return occupancy.at(i, j, k);
  }

  public int voxelPlace(int voxel, int axis) {
    return grid().place(cell(voxel), axis);
  }

  public Vec3 centre(int voxel) {
    return grid().centre(voxelPlace(voxel, 0), voxelPlace(voxel, 1), voxelPlace(voxel, 2));
  }

  public double fraction(int voxel) {
    return fractions[voxel];
  }

  public int material(int voxel) {
    return materialOf.length == 0 ? 0 : materialOf[voxel];
  }

  public int node(int voxel, int corner) {
    return occupancy.corners[8 * voxel + corner];
  }

  public int nodePlace(int node, int axis) {
    return occupancy.nodeGrid.place(occupancy.nodes[node], axis);
  }

  public Vec3 position(int node) {
    return grid().corner(nodePlace(node, 0), nodePlace(node, 1), nodePlace(node, 2));
  }

  /** Adds the forces that hold the mesh in displacements {@code u}. */
  public void addForces(double[] u, double[] forces) {
    int[] order = colouring.order();
    colouring.each(
        1024,
        (from, to) -> {
          double[] scratch = new double[Brick.SCRATCH];
          for (int at = from; at < to; at++) {
            int voxel = order[at];
            bricks[material(voxel)].addForces(
                occupancy.corners, 8 * voxel, fractions[voxel], u, forces, scratch);
          }
        });
  }

  /** The strain at a voxel's centre, which is also its mean. */
  public double[] strain(int voxel, double[] u) {
    return strain(voxel, u, 0.5, 0.5, 0.5);
  }

  /** The strain at a point of a voxel, whose coordinates run from 0 to 1. */
  public double[] strain(int voxel, double[] u, double x, double y, double z) {
    Vec3 step = grid().step();
    double[] strain = new double[6];
    for (int corner = 0; corner < 8; corner++) {
      double wx = (corner & 1) == 0 ? 1 - x : x;
      double wy = (corner & 2) == 0 ? 1 - y : y;
      double wz = (corner & 4) == 0 ? 1 - z : z;
      double dx = ((corner & 1) == 0 ? -wy : wy) * wz / step.x();
      double dy = ((corner & 2) == 0 ? -wz : wz) * wx / step.y();
      double dz = ((corner & 4) == 0 ? -wx : wx) * wy / step.z();
      int at = 3 * node(voxel, corner);
      strain[0] += dx * u[at];
      strain[1] += dy * u[at + 1];
      strain[2] += dz * u[at + 2];
      strain[3] += dz * u[at + 1] + dy * u[at + 2];
      strain[4] += dx * u[at + 2] + dz * u[at];
      strain[5] += dy * u[at] + dx * u[at + 1];
    }
    return strain;
  }

  /** Twice the strain energy that a voxel would have if it were full. */
  public double energy(int voxel, double[] u) {
    return bricks[material(voxel)].energy(occupancy.corners, 8 * voxel, u);
  }

  /** The same for another material, or for the derivative of one. */
  public double energy(int voxel, double[] u, Elasticity other) {
    double offset = 0.5 / Math.sqrt(3);
    double sum = 0;
    for (int point = 0; point < 8; point++) {
      double[] strain =
          strain(
              voxel,
              u,
              0.5 + offset * (2 * (point & 1) - 1),
              0.5 + offset * ((point & 2) - 1),
              0.5 + offset * (point / 4 * 2 - 1));
      double[] stress = other.stress(strain);
      for (int i = 0; i < 6; i++) {
        sum += stress[i] * strain[i];
      }
    }
    return sum * grid().voxelVolume() / 8;
  }
}
