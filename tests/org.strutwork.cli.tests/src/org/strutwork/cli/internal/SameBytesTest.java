package org.strutwork.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.strutwork.cli.internal.frame.Outputs;
import org.strutwork.cli.internal.frame.Services;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Evaluators;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.Exports;
import org.strutwork.formats.FormatService;
import org.strutwork.formats.Formats;
import org.strutwork.formats.MeshWriter;
import org.strutwork.formats.SkeletonWriter;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.Slicer;

/** A program that keeps to the public API writes what the command line writes, in every format. */
class SameBytesTest {
  private static final Formats FORMATS = Formats.onClassPath();

  private final Slicer slicer = Services.slicer();
  private final Scratch scratch;
  private final Path file;
  private final CompiledDesign compiled;

  SameBytesTest(@TempDir Path folder) {
    scratch = new Scratch(folder);
    file =
        scratch.design(
            "block", "--box 4,2,2 --cell-size 2 --grade z:0.25:0.45 --layer 0.2 --exposure 3");
    compiled = new DesignCompiler(FORMATS).compile(DesignFiles.load(file), file, Progress.NONE);
  }

  static List<SliceWriter> sliceWriters() {
    return FORMATS.all(SliceWriter.class);
  }

  static List<MeshWriter> meshWriters() {
    return FORMATS.all(MeshWriter.class);
  }

  @ParameterizedTest
  @MethodSource("sliceWriters")
  void slices(SliceWriter writer) throws IOException {
    boolean needsPrinter = writer.format().id().equals("goo");
    compiled.design().getPrinter().setMachine(needsPrinter ? "mars-5" : null);
    SlicePlan plan = slicer.plan(compiled.solid(), compiled.sliceSettings(), Progress.NONE);
    SliceJob job = SliceJob.of(compiled.name(), plan, Exports.sliceOptions(compiled.design()));
    FieldEvaluator auto = auto(plan.settings().meanStep());
    Exports.slices(plan, job, writer, target("library", writer), slicer, auto, Progress.NONE);
    assertCommandAgrees("slice --threads 1" + (needsPrinter ? " --printer mars-5" : ""), writer);
  }

  @ParameterizedTest
  @MethodSource("meshWriters")
  void meshes(MeshWriter writer) throws IOException {
    double voxel = compiled.voxelSize();
    Exports.mesh(
        compiled, voxel, writer, target("library", writer), slicer, auto(voxel), Progress.NONE);
    assertCommandAgrees("mesh --threads 3", writer);
  }

  @Test
  void skeletons() throws IOException {
    SkeletonWriter writer = FORMATS.byId(SkeletonWriter.class, "3mf");
    Exports.skeleton(
        compiled, writer, 0.02, target("library", writer), warning -> {}, Progress.NONE);
    assertCommandAgrees("export --tolerance 0.02", writer);
  }

  private FieldEvaluator auto(double step) {
    return Evaluators.choose(Services.all(FieldEvaluator.class), "auto", compiled.solid(), step);
  }

  private void assertCommandAgrees(String command, FormatService writer) throws IOException {
    String before = System.getProperty("strutwork.threads");
    Cli.ok(command, file, "--format", writer.format().id(), "-o", target("command", writer));
    Scratch.assertSameBytes(target("library", writer), target("command", writer));
    assertEquals(before, System.getProperty("strutwork.threads"));
  }

  private Path target(String name, FormatService writer) {
    return scratch.file(Outputs.named(name, writer.format()));
  }
}
