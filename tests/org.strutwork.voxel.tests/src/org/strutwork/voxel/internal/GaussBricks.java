package org.strutwork.voxel.internal;

import java.util.List;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.voxel.internal.grid.Elasticity;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/** A textbook assembly with 2 × 2 × 2 Gauss points, which shares nothing with the solver. */
final class GaussBricks {
  private static final int[][] AXES = {{0, 0}, {1, 1}, {2, 2}, {1, 2}, {2, 0}, {0, 1}};

  private GaussBricks() {}

  static double[] forces(VoxelMesh mesh, double[] u) {
    List<double[][]> matrices =
        mesh.materials().stream().map(each -> matrix(each, mesh.grid().step())).toList();
    double[] forces = new double[u.length];
    for (int voxel = 0; voxel < mesh.voxelCount(); voxel++) {
      double[][] matrix = matrices.get(mesh.material(voxel));
      for (int i = 0; i < 24; i++) {
        for (int j = 0; j < 24; j++) {
          forces[3 * mesh.node(voxel, i / 3) + i % 3] +=
              mesh.fraction(voxel) * matrix[i][j] * u[3 * mesh.node(voxel, j / 3) + j % 3];
        }
      }
    }
    return forces;
  }

  private static double[][] matrix(Elasticity material, Vec3 step) {
    double[][] matrix = new double[24][24];
    for (int point = 0; point < 8; point++) {
      double[][] strains = new double[24][6];
      for (int corner = 0; corner < 8; corner++) {
        for (int row = 0; row < 6; row++) {
          strains[3 * corner + AXES[row][0]][row] = slope(point, corner, AXES[row][1], step);
          strains[3 * corner + AXES[row][1]][row] = slope(point, corner, AXES[row][0], step);
        }
      }
      for (int i = 0; i < 24 * 24; i++) {
        for (int c = 0; c < 36; c++) {
          matrix[i / 24][i % 24] +=
              strains[i / 24][c / 6]
                  * material.get(c / 6, c % 6)
                  * strains[i % 24][c % 6]
                  * step.x()
                  * step.y()
                  * step.z()
                  / 8;
        }
      }
    }
    return matrix;
  }

  private static double slope(int point, int corner, int along, Vec3 step) {
    double slope = ((corner >> along & 1) * 2 - 1) / step.get(along);
    for (int axis = 0; axis < 3; axis++) {
      if (axis != along) {
        slope *= 0.5 + (((corner ^ point) >> axis & 1) == 0 ? 0.5 : -0.5) / Math.sqrt(3);
      }
    }
    return slope;
  }
}
