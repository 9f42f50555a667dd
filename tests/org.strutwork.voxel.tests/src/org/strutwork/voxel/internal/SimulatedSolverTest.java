package org.strutwork.voxel.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.core.Progress;
import org.strutwork.opencl.internal.OpenClEvaluator;
import org.strutwork.testing.Programs;
import org.strutwork.voxel.internal.grid.Elasticity;
import org.strutwork.voxel.internal.grid.VoxelGrid;
import org.strutwork.voxel.internal.grid.VoxelMesh;
import org.strutwork.voxel.internal.multigrid.ConjugateGradients;
import org.strutwork.voxel.internal.multigrid.Hierarchy;

/**
 * Runs the layout for GPUs on Oclgrind's simulated device, which watches every access to memory.
 */
class SimulatedSolverTest {
  @TempDir Path folder;

  @Test
  void theKernelsHaveNoRaceAndStayInBounds() throws IOException {
    Programs.require("oclgrind");
    Path log = folder.resolve("oclgrind.log");
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--enable-native-access=ALL-UNNAMED",
            "-cp",
            System.getProperty("java.class.path"),
            SmallJob.class.getName());
    try (Stream<Path> files = Files.walk(Path.of("/usr/lib"), 3)) {
      Path driver =
          files.filter(file -> file.endsWith("liboclgrind-rt-icd.so")).findFirst().orElseThrow();
      java.environment()
          .putAll(
              Map.of(
                  "OCL_ICD_VENDORS",
                  driver.toString(),
                  "XDG_CACHE_HOME",
                  folder.toString(),
                  "OCLGRIND_DATA_RACES",
                  "1",
                  "OCLGRIND_CHECK_API",
                  "1",
                  "OCLGRIND_MAX_ERRORS",
                  "5",
                  "OCLGRIND_LOG",
                  log.toString(),
                  "OCLGRIND_BUILD_OPTIONS",
                  "-cl-opt-disable"));
    }
    String out = Programs.run(java).assertSuccess().out();
    assertEquals("", Files.readString(log));
    assertTrue(out.startsWith("Oclgrind"), out);
  }

  /** Odd rings need the most colours. The simulator is slow, so every level is kept small. */
  static final class SmallJob {
    public static void main(String[] arguments) {
      OpenClEvaluator device = new OpenClEvaluator(0, true);
      System.out.println(device.devices().get(0).name());
      assertArrayEquals(step(VoxelBackend.JAVA), step(VoxelBackend.of(device)), 1e-12);
    }

    private static double[] step(VoxelBackend backend) {
      VoxelGrid grid = Voxels.grid(5, 4, 3);
      VoxelMesh mesh =
          VoxelMesh.periodic(
              grid, Voxels.fractions(grid, at -> at.x() / 5), Elasticity.isotropic(1, 0.3));
      BitSet held = Voxels.held(mesh, "xyz", at -> at.z() == 0);
      ConjugateGradients<?> iteration = backend.load(new Hierarchy(mesh, held, 1, Progress.NONE));
      double[] u = new double[3 * mesh.nodeCount()];
      iteration.solve(Voxels.field(mesh, at -> at), u, 0, 0.5, Progress.NONE);
      iteration.release();
      return u;
    }
  }
}
