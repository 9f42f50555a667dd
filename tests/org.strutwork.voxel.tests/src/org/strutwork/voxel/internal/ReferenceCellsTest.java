package org.strutwork.voxel.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.voxel.internal.cell.SolidCell;
import org.strutwork.voxel.internal.grid.VoxelGrid;

/**
 * Cells of 40³ voxels, each solid if its centre is, against a separately written solver. The same
 * model must give the same digits.
 */
class ReferenceCellsTest {
  @ParameterizedTest
  @CsvSource({
    "bcc, 0.146, 6016, 0.014387, 0.013305, 0.012211",
    "bcc, 0.213, 12592, 0.039840, 0.032779, 0.029782",
    "bcc, 0.270, 19696, 0.081463, 0.057560, 0.052974",
    "bcc, 0.322, 25408, 0.12959, 0.079550, 0.074432",
    "octet, 0.093, 6592, 0.024624, 0.012431, 0.011616",
    "octet, 0.137, 12960, 0.058548, 0.028575, 0.026918",
    "octet, 0.173, 18048, 0.095154, 0.043790, 0.041628",
    "octet, 0.207, 25376, 0.16263, 0.071715, 0.070386",
    "gyroid-sheet, 0.464, 19328, 0.15891, 0.070282, 0.050141",
    "p-sheet, 0.525, 19456, 0.14574, 0.080597, 0.064711",
    "diamond-sheet, 0.365, 19264, 0.17270, 0.061063, 0.043202",
    "iwp-sheet, 1.131, 19104, 0.15049, 0.044927, 0.041070",
    "neovius-sheet, 0.685, 19632, 0.18537, 0.056305, 0.038499",
    "gyroid, 0.616, 19360, 0.10321, 0.051138, 0.042670",
    "p, 0.699, 19056, 0.12108, 0.011684, 0.019518",
    "diamond, 0.486, 19296, 0.097736, 0.047837, 0.051035",
    "iwp, 1.617, 19312, 0.089700, 0.052377, 0.052840",
    "neovius, 0.5, 25304, 0.090570, 0.022824, 0.026285"
  })
  void theStiffnessAgreesToFourDigits(
      String shape, double size, int voxels, double c11, double c12, double c44) {
    VoxelGrid grid = Voxels.unitCell(40);
    float[] fractions = Voxels.fractions(grid, at -> contains(shape, size, at) ? 1 : 0);
    SolidCell cell = SolidCell.of(grid, fractions, 0.3, VoxelBackend.JAVA, Progress.NONE);
    assertEquals(voxels, cell.density() * grid.count(), 1e-6);
    assertEquals(1, cell.stiffness().get(0, 0) / c11, 1e-4);
    assertEquals(1, cell.stiffness().get(0, 1) / c12, 1e-4);
    assertEquals(1, cell.stiffness().get(3, 3) / c44, 1e-4);
  }

  /** The size is a strut's diameter, or a level. */
  private static boolean contains(String shape, double size, Vec3 at) {
    if (shape.equals("bcc") || shape.equals("octet")) {
      return (shape.equals("bcc") ? Voxels.fromBcc(at) : fromOctet(at)) <= size / 2;
    }
    double value = level(shape.replace("-sheet", ""), at.times(2 * Math.PI));
    return shape.endsWith("-sheet") ? Math.abs(value) <= size : value >= size;
  }

  /** The struts are whole lines, which run diagonally in the planes half a cell apart. */
  private static double fromOctet(Vec3 at) {
    double least = 1;
    for (int i = 0; i < 12; i++) {
      double plane = i / 6 * 0.5;
      double across = at.get((i + 1) % 3) + (i / 3 % 2 * 2 - 1) * at.get((i + 2) % 3) + plane;
      least =
          Math.min(
              least,
              Math.hypot(Voxels.fold(at.get(i % 3) + plane), Voxels.fold(across) / Math.sqrt(2)));
    }
    return least;
  }

  private static double level(String surface, Vec3 angles) {
    double sx = Math.sin(angles.x());
    double sy = Math.sin(angles.y());
    double sz = Math.sin(angles.z());
    double cx = Math.cos(angles.x());
    double cy = Math.cos(angles.y());
    double cz = Math.cos(angles.z());
    return switch (surface) {
      case "gyroid" -> sx * cy + sy * cz + sz * cx;
      case "p" -> cx + cy + cz;
      case "diamond" -> sx * sy * sz + sx * cy * cz + cx * sy * cz + cx * cy * sz;
      case "iwp" -> 2 * (cx * cy + cy * cz + cz * cx - cx * cx - cy * cy - cz * cz) + 3;
      default -> 3 * (cx + cy + cz) + 4 * cx * cy * cz;
    };
  }
}
