package org.strutwork.analysis.internal.solid;

import java.util.stream.IntStream;
import org.strutwork.analysis.internal.BulkMaterial;
import org.strutwork.analysis.internal.fractions.VoxelBox;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.voxel.internal.grid.Elasticity;
import org.strutwork.voxel.internal.grid.VoxelGrid;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/**
 * A design as voxels. The arrays have an entry for each cell of the box, and are not to be changed.
 *
 * @param solid the share of a cell that is material which the voxels resolve
 * @param amount the share that is material at all, with that of a homogenised fill
 * @param fills the stresses in homogenised fills
 */
public record VoxelPart(
    VoxelBox voxels,
    VoxelMesh mesh,
    BulkMaterial material,
    float[] solid,
    float[] amount,
    FillStress fills) {
  /** Voxels with less material carry nothing, and slow the solver. */
  private static final float LEAST_FRACTION = 0.01f;

  /** Fractions come in so many steps, so that a deck can hold them as materials. */
  private static final float STEPS = 250;

  /**
   * Recovers the stress in a fill's struts or sheets from the strain of its homogenised material.
   */
  @FunctionalInterface
  public interface FillStress {
    FillStress NONE = (state, voxel) -> 0;

    /** The largest von Mises stress, in MPa; 0 where there is no fill. */
    double peak(SolidState state, int voxel);
  }

  /** A part whose voxels resolve all of it. It takes over the fractions. */
  public static VoxelPart resolved(VoxelBox voxels, float[] fractions, BulkMaterial material) {
    boolean any = false;
    for (int cell = 0; cell < fractions.length; cell++) {
      fractions[cell] =
          fractions[cell] < LEAST_FRACTION ? 0 : Math.round(STEPS * fractions[cell]) / STEPS;
      any |= fractions[cell] > 0;
    }
    if (!any) {
      throw new StrutworkException(
          "The design has no material in voxels of "
              + Numbers.rounded(voxels.size(), 3)
              + " mm. Use a smaller voxel size.");
    }
    return new VoxelPart(
        voxels,
        VoxelMesh.of(gridOf(voxels), fractions, elasticityOf(material)),
        material,
        fractions,
        fractions,
        FillStress.NONE);
  }

  public static VoxelGrid gridOf(VoxelBox voxels) {
    return new VoxelGrid(voxels.nx(), voxels.ny(), voxels.nz(), voxels.box().min(), voxels.voxel());
  }

  public static Elasticity elasticityOf(BulkMaterial material) {
    if (material.poissonsRatio() > 0.49) {
      throw new StrutworkException(
          "The solid model cannot take a Poisson's ratio above 0.49, which "
              + material.name()
              + " has. Lower it.");
    }
    return Elasticity.isotropic(material.youngsModulus(), material.poissonsRatio());
  }

  /** The cubic millimetres of material in one of the mesh's voxels. */
  public double volume(int voxel) {
    return amount[mesh.cell(voxel)] * voxels.voxelVolume();
  }

  /** The mesh's voxel in a cell of the box or beyond it; -1 if there is none. */
  int voxelAt(int i, int j, int k) {
    return voxels.has(i, j, k) ? mesh.voxelAt(i, j, k) : -1;
  }

  /** The voxels that reach into a box, and some beside it. */
  IntStream voxelsIn(Box box) {
    Vec3 low = voxels.place(box.min());
    Vec3 high = voxels.place(box.max());
    IntStream.Builder found = IntStream.builder();
    for (int k = (int) low.z(); k <= high.z(); k++) {
      for (int j = (int) low.y(); j <= high.y(); j++) {
        for (int i = (int) low.x(); i <= high.x(); i++) {
          if (voxelAt(i, j, k) >= 0) {
            found.add(voxelAt(i, j, k));
          }
        }
      }
    }
    return found.build();
  }

  /** The voxel that holds a point, or else the nearest of its neighbours; -1 if there is none. */
  public int voxelNear(Vec3 point) {
    Vec3 place = voxels.place(point);
    int i = (int) Math.floor(place.x());
    int j = (int) Math.floor(place.y());
    int k = (int) Math.floor(place.z());
    int own = voxelAt(i, j, k);
    int best = own;
    double least = Double.POSITIVE_INFINITY;
    for (int around = 0; own < 0 && around < 27; around++) {
      int voxel = voxelAt(i + around % 3 - 1, j + around / 3 % 3 - 1, k + around / 9 - 1);
      if (voxel >= 0 && mesh.centre(voxel).distanceTo(point) < least) {
        least = mesh.centre(voxel).distanceTo(point);
        best = voxel;
      }
    }
    return best;
  }

  /** How much each corner of a voxel counts at the point of it that is nearest to a given one. */
  double[] cornerWeights(int voxel, Vec3 point) {
    Vec3 place = voxels.place(point);
    double[] weights = {1, 1, 1, 1, 1, 1, 1, 1};
    for (int axis = 0; axis < 3; axis++) {
      double share = Math.max(0, Math.min(1, place.get(axis) - mesh.voxelPlace(voxel, axis)));
      for (int corner = 0; corner < 8; corner++) {
        weights[corner] *= (corner >> axis & 1) == 0 ? 1 - share : share;
      }
    }
    return weights;
  }
}
