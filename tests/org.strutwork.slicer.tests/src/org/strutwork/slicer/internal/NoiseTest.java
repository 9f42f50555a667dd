package org.strutwork.slicer.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.internal.sampling.SurfaceCells;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.slicer.WeldedMesh;

/** Meshes of pure noise, which meets every case, with many samples at or near the threshold. */
class NoiseTest {
  private static final int SIDE = 14;
  static final float THRESHOLD = 1;

  static float noise(Random random) {
    return switch (random.nextInt(6)) {
      case 0 -> THRESHOLD;
      case 1, 2 -> THRESHOLD + random.nextFloat(-0.1f, 0.1f);
      default -> random.nextFloat(2);
    };
  }

  private static boolean isBorder(int index, int count) {
    return index == 0 || index == count - 1;
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void meshesAreClosed(long seed) {
    Random random = new Random(seed);
    float[][] planes = new float[SIDE][SIDE * SIDE];
    for (int z = 1; z < SIDE - 1; z++) {
      for (int i = 0; i < SIDE * SIDE; i++) {
        planes[z][i] = isBorder(i % SIDE, SIDE) || isBorder(i / SIDE, SIDE) ? 0 : noise(random);
      }
    }
    Triangulator triangulator =
        new Triangulator(new Grid(300, 300, 0.1, SIDE, SIDE), THRESHOLD, 0.01f);
    WeldedMesh mesh = WeldedMesh.empty();
    long firstVertex = 0;
    for (int z = 0; z < SIDE - 1; z++) {
      gather(planes, z, triangulator.cells);
      int added = triangulator.classify();
      mesh.add(triangulator.triangulate(firstVertex, 300 + 0.1 * z, 300 + 0.1 * (z + 1)));
      firstVertex += added;
    }
    assertTrue(mesh.assertClosedManifold().volume() > 0);
  }

  @Test
  void noCaseNeedsMoreThanOneCentre() {
    for (int key = 0; key < 1 << 14; key++) {
      if ((key >> 8 & ~CubeCase.saddles(key & 255)) == 0) {
        byte[] corners = CubeCase.of(key).corners();
        long closings =
            IntStream.range(0, corners.length / 3)
                .filter(
                    i ->
                        corners[3 * i] == CubeCase.CENTRE
                            && (3 * i + 3 == corners.length
                                || corners[3 * i + 4] != corners[3 * i + 2]))
                .count();
        assertEquals(CubeCase.of(key).aroundCentre().length > 0 ? 1 : 0, closings, "case " + key);
      }
    }
  }

  private static void gather(float[][] planes, int z, SurfaceCells cells) {
    cells.count = 0;
    for (int row = 0; row < SIDE - 1; row++) {
      for (int column = 0; column < SIDE - 1; column++) {
        for (int corner = 0; corner < 8; corner++) {
          cells.corners[8 * cells.count + corner] =
              planes[z + (corner >> 2)][(row + (corner >> 1 & 1)) * SIDE + column + (corner & 1)];
        }
        cells.positions[cells.count++] = row << 16 | column;
      }
    }
  }
}
