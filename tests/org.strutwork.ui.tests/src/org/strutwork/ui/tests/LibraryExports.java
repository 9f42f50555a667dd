package org.strutwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Evaluators;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.Exports;
import org.strutwork.formats.FormatService;
import org.strutwork.formats.MeshWriter;
import org.strutwork.formats.SkeletonWriter;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.Slicer;
import org.strutwork.ui.internal.OsgiServices;

/** Holds an export to the public API's, to which SameBytesTest holds the command line's. */
final class LibraryExports {
  private LibraryExports() {}

  static void assertSameBytes(Path design, FormatService writer, Path exported) throws IOException {
    // Under the same name, since a file may mention its own or have another beside it.
    Path expected =
        Files.createDirectories(exported.resolveSibling("library")).resolve(exported.getFileName());
    write(
        OsgiServices.compiler().compile(DesignFiles.load(design), design, Progress.NONE),
        writer,
        expected);
    if (!writer.format().isFolder()) {
      assertEquals(-1, Files.mismatch(expected, exported), exported::toString);
      return;
    }
    Set<String> names = Set.of(expected.toFile().list());
    assertEquals(names, Set.of(exported.toFile().list()));
    for (String name : names) {
      assertEquals(-1, Files.mismatch(expected.resolve(name), exported.resolve(name)), name);
    }
  }

  private static void write(CompiledDesign compiled, FormatService writer, Path target) {
    Slicer slicer = OsgiServices.slicer();
    if (writer instanceof SliceWriter slices) {
      SlicePlan plan = slicer.plan(compiled.solid(), compiled.sliceSettings(), Progress.NONE);
      SliceJob job = SliceJob.of(compiled.name(), plan, Exports.sliceOptions(compiled.design()));
      FieldEvaluator evaluator = auto(compiled, plan.settings().meanStep());
      Exports.slices(plan, job, slices, target, slicer, evaluator, Progress.NONE);
    } else if (writer instanceof MeshWriter mesh) {
      double voxel = compiled.voxelSize();
      // The wizard offers a tolerance of its own accord.
      compiled.design().getSlicing().setMeshTolerance(Values.rounded(voxel / 5, 12));
      Exports.mesh(compiled, voxel, mesh, target, slicer, auto(compiled, voxel), Progress.NONE);
    } else {
      double tolerance = compiled.sliceSettings().pixelSize() / 10;
      Exports.skeleton(
          compiled, (SkeletonWriter) writer, tolerance, target, warning -> {}, Progress.NONE);
    }
  }

  private static FieldEvaluator auto(CompiledDesign compiled, double step) {
    return Evaluators.choose(
        OsgiServices.all(FieldEvaluator.class), "auto", compiled.solid(), step);
  }
}
