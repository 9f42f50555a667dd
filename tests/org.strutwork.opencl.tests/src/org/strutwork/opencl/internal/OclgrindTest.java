package org.strutwork.opencl.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.derived.DerivedShape;
import org.strutwork.core.internal.sampling.Crossings;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.internal.sampling.Sampler;
import org.strutwork.core.internal.sampling.SamplingEvaluator;
import org.strutwork.core.internal.sampling.SurfaceCells;
import org.strutwork.core.internal.tiles.Bands;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tiles.ValueGrid;
import org.strutwork.core.internal.tree.Absolute;
import org.strutwork.core.internal.tree.FieldNode;
import org.strutwork.core.internal.tree.FieldShape;
import org.strutwork.core.internal.tree.FieldTree;
import org.strutwork.core.internal.tree.GridValue;
import org.strutwork.core.internal.tree.Linear;
import org.strutwork.core.internal.tree.Shaping;
import org.strutwork.core.internal.tree.Slab;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.testing.Programs;

/**
 * Runs the layout for GPUs on Oclgrind's simulated device, which watches every access to memory.
 */
class OclgrindTest {
  @TempDir Path folder;

  @Test
  void theKernelsHaveNoRaceAndReadNothingUninitialised() throws IOException {
    Programs.require("oclgrind");
    Path log = folder.resolve("oclgrind.log");
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "--enable-native-access=ALL-UNNAMED",
            "-cp",
            System.getProperty("java.class.path"),
            SmallJob.class.getName());
    java.environment()
        .putAll(
            Map.of(
                "OCL_ICD_VENDORS",
                driver().toString(),
                "XDG_CACHE_HOME",
                folder.toString(),
                "OCLGRIND_DATA_RACES",
                "1",
                "OCLGRIND_UNINITIALIZED",
                "1",
                "OCLGRIND_CHECK_API",
                "1",
                "OCLGRIND_MAX_ERRORS",
                "5",
                "OCLGRIND_LOG",
                log.toString()));
    // The optimiser uses instructions that the simulator lacks, and may drop a faulty read.
    java.environment().put("OCLGRIND_BUILD_OPTIONS", "-cl-opt-disable");
    String out = Programs.run(java).assertSuccess().out();
    assertEquals("", Files.readString(log));
    assertTrue(out.startsWith("Oclgrind"), out);
  }

  private static Path driver() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("/usr/lib"), 3)) {
      return files.filter(file -> file.endsWith("liboclgrind-rt-icd.so")).findFirst().orElseThrow();
    }
  }

  /** Two planes of two tiles, whose programs have every instruction that reads memory. */
  static final class SmallJob {
    public static void main(String[] arguments) {
      OpenClEvaluator device = new OpenClEvaluator(0, true);
      System.out.println(device.devices().get(0).name());
      assertEquals(counts(new JavaEvaluator()), counts(device));
    }

    private static Shape sheet() {
      float[] zigzag = {-1, 1, -1, -1, 1, -1, -1, 1, -1, -1, 1, -1};
      FieldNode distance =
          new Absolute(
              new GridValue(new ValueGrid(zigzag, 2, 1, 1, true), Transform.scaling(0.53)));
      return new DerivedShape(
          window -> new Linear(distance, -1, 0.17),
          new Box(Vec3.ZERO, new Vec3(7, 2, 3)),
          0.3,
          FieldShape.Kind.SHEET);
    }

    private static List<Integer> counts(SamplingEvaluator evaluator) {
      Shape part =
          Shapes.mesh(
              Shapes.box(new Box(Vec3.ZERO, new Vec3(7.03, 1.52, 3))).surface(), warning -> {});
      Segment strut = Segment.ofRadius(new Vec3(0, 0.7, 1), new Vec3(7, 0.8, 2), 0.21, 0.25);
      Body body =
          new Body(
              List.of(SegmentSource.of(List.of(strut))),
              Optional.of(part),
              0.23,
              0.1,
              List.of(Shapes.sphere(0.41, new Vec3(2, 0.7, 1.5)), sheet()),
              List.of(),
              List.of());
      Grid grid = new Grid(-0.15, -0.15, 0.1, 76, 20);
      Slab slab =
          new Slab(
              FieldTree.of(new Solid(List.of(body), 0.25, 0.5), 0.1, Shaping.FOR_CONTOURS),
              grid.region(1, 2),
              Progress.NONE);
      Sampler below = evaluator.newSampler();
      Sampler above = evaluator.newSampler();
      below.sample(slab, Bands.all(grid), 1.5);
      below.await();
      above.sample(slab, Bands.all(grid), 1.6);
      Crossings crossings = new Crossings(0.01f, 0.3f);
      above.findCrossings(crossings);
      SurfaceCells cells = new SurfaceCells();
      above.findSurface(below, cells);
      assertTrue(cells.count > 100);
      return List.of(crossings.tileStarts[grid.tileCount()], cells.count);
    }
  }
}
