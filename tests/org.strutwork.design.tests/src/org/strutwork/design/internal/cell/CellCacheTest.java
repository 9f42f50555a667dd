package org.strutwork.design.internal.cell;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.voxel.internal.grid.VoxelGrid;

class CellCacheTest {
  private static final CellGrid GRID =
      new CellGrid(new VoxelGrid(4, 4, 4, Vec3.ZERO, new Vec3(1, 1, 1)));

  @TempDir Path folder;
  private int solves;

  @Test
  void onlyTheSameVoxelsAndMaterialAreRemembered() {
    SolvedCell first = get(folder, 0.5f, 0.3);
    SolvedCell again = get(folder, 0.5f, 0.3);
    assertEquals(1, solves);
    double[] strain = {1, 2, 3, 4, 5, 6};
    assertArrayEquals(
        first.elastic().stiffness().stress(strain), again.elastic().stiffness().stress(strain));
    assertEquals(first.elastic().peakStress(strain), again.elastic().peakStress(strain));
    assertEquals(first.conductivity(), again.conductivity());
    get(folder, 0.6f, 0.3);
    get(folder, 0.5f, 0.31);
    assertEquals(3, solves);
  }

  @Test
  void aDamagedFileOrAnUnwritableFolderOnlyCostsTime() throws IOException {
    double density = get(folder, 0.5f, 0.3).elastic().density();
    Path file;
    try (Stream<Path> files = Files.list(folder)) {
      file = files.findFirst().orElseThrow();
    }
    byte[] bytes = Files.readAllBytes(file);
    bytes[9] ^= 1;
    Files.write(file, bytes);
    assertEquals(density, get(folder, 0.5f, 0.3).elastic().density());
    assertEquals(density, get(file, 0.5f, 0.3).elastic().density());
    assertEquals(3, solves);
  }

  private SolvedCell get(Path cache, float corner, double poissonsRatio) {
    float[] fractions = new float[64];
    Arrays.fill(fractions, 1);
    fractions[63] = corner;
    return new CellCache(cache)
        .get(
            GRID,
            fractions,
            poissonsRatio,
            () -> {
              solves++;
              return SolvedCell.of(GRID, fractions, poissonsRatio, Progress.NONE);
            });
  }
}
