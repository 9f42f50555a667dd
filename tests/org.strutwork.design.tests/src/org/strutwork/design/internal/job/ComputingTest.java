package org.strutwork.design.internal.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Evaluators;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.field.DeviceEvaluator.Unusable;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.Exports;
import org.strutwork.design.internal.export.SliceExport;
import org.strutwork.design.internal.shard.Shard;
import org.strutwork.design.internal.shard.ShardExport;
import org.strutwork.design.internal.shard.ShardFile;
import org.strutwork.design.internal.shard.ShardMerge;
import org.strutwork.design.internal.study.PrintCheck;
import org.strutwork.formats.Formats;
import org.strutwork.formats.MeshWriter;
import org.strutwork.formats.SliceWriter;
import org.strutwork.model.Design;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.Slicer;
import org.strutwork.testing.Project;

/** How jobs choose a backend, and what they do when its device fails. */
class ComputingTest {
  private static final Formats FORMATS = Formats.onClassPath();
  private static final DesignCompiler COMPILER = new DesignCompiler(FORMATS);
  private static final List<String> ONE_LINE =
      List.of(FakeDevice.REASON + " Java does the work instead.");

  /** A step at which any solid is a large job. */
  private static final double FINE = 1e-4;

  private final FakeDevice device = new FakeDevice();
  private final FieldEvaluator java = new JavaEvaluator();
  private final List<FieldEvaluator> installed = List.of(java, device);
  private final Slicer slicer = FakeDevice.slicer();
  private final List<String> warnings = new ArrayList<>();
  private final JobMonitor monitor = JobMonitor.of(Progress.NONE, warnings::add);
  private final CompiledDesign compiled = strut();
  @TempDir Path folder;

  @Test
  void aSmallJobDoesNotEvenListTheDevices() {
    Computing computing = computing("auto");
    computing.expectJob();
    computing.expectInputs(List.of(compiled.file()));
    computing.expectSolid(compiled.solid(), 0.1);
    assertSame(java, computing.evaluator(compiled.solid(), 0.1));
    assertEquals(0, device.listings.get());
  }

  @Test
  void aLargeJobStartsItsDeviceBeforeItAsksForIt() throws InterruptedException {
    computing("auto").expectSolid(compiled.solid(), FINE);
    assertTrue(device.started.await(1, TimeUnit.MINUTES));
    assertEquals("opencl", auto().backend());
  }

  @Test
  void aDeviceThatDoesNotStartCostsOneLineForAllJobs() {
    device.starts = false;
    Computing computing = computing("auto");
    assertEquals("java", computing.evaluator(compiled.solid(), FINE).backend());
    assertEquals("java", computing.run(compiled.solid(), FINE, FieldEvaluator::backend));
    assertEquals(ONE_LINE, warnings);
  }

  @Test
  void aDriverThatListsNothingIsMentionedOnlyIfItIsBroken() {
    device.listed = false;
    device.unusable = List.of(new Unusable("It has no card.", false));
    assertSame(java, auto());
    assertEquals(List.of(), warnings);

    device.unusable = List.of(new Unusable(FakeDevice.REASON, true));
    assertSame(java, auto());
    assertEquals(ONE_LINE, warnings);
    assertFailsWithTheReason(() -> Evaluators.named(installed, "opencl"));
  }

  @Test
  void anAcceleratorIsUsedOnlyOnRequest() {
    device.fast = false;
    assertSame(java, auto());
    assertSame(device, computing("opencl").evaluator(compiled.solid(), FINE));
  }

  @Test
  void slicesBeginAgainInJava() throws IOException {
    device.lasts = 5;
    SliceExport export = slices(Computing.on(slicer, java));
    SliceExport.Written expected = export.write(folder.resolve("java.cli"), monitor);
    double volume =
        Exports.slices(
            export.plan(),
            export.job(),
            export.writer(),
            folder.resolve("auto.cli"),
            slicer,
            auto(),
            Progress.NONE);
    assertEquals(5, device.results.get());
    assertEquals(expected.volume(), volume);
    assertOnlyEqualFiles("auto.cli", "java.cli");
    assertEquals(ONE_LINE, warnings);
  }

  @Test
  void aMeshBeginsAgainInJava() throws IOException {
    device.lasts = 1;
    MeshWriter stl = FORMATS.byId(MeshWriter.class, "stl");
    Exports.mesh(compiled, 0.2, stl, folder.resolve("java.stl"), slicer, java, Progress.NONE);
    Exports.mesh(compiled, 0.2, stl, folder.resolve("auto.stl"), slicer, auto(), Progress.NONE);
    assertOnlyEqualFiles("auto.stl", "java.stl");
    assertEquals(ONE_LINE, warnings);
  }

  @Test
  void aCheckBeginsAgainInJava() {
    device.lasts = 5;
    assertEquals(
        PrintCheck.run(compiled, Computing.on(slicer, java), Progress.NONE),
        PrintCheck.run(compiled, Computing.on(slicer, auto()), Progress.NONE));
    assertEquals(ONE_LINE, warnings);
  }

  @Test
  void aNamedBackendFailsWithTheDriversReasonAndLeavesTheTarget() throws IOException {
    device.lasts = 5;
    Path target = Files.writeString(folder.resolve("a.cli"), "earlier");
    assertFailsWithTheReason(() -> slices(computing("opencl")).write(target, monitor));
    assertEquals("earlier", Files.readString(target));
    assertEquals(List.of(), warnings);
  }

  @Test
  void aFailureThatIsNotTheDevicesIsNotTriedAgain() {
    List<String> attempts = new ArrayList<>();
    assertThrows(
        StrutworkException.class,
        () ->
            computing("auto")
                .run(
                    compiled.solid(),
                    FINE,
                    evaluator -> {
                      attempts.add(evaluator.backend());
                      throw new StrutworkException("The disk is full.");
                    }));
    assertEquals(List.of("opencl"), attempts);
  }

  @Test
  void callsStraightToTheServicesFallBackToo() {
    device.lasts = 0;
    SlicePlan plan = slices(Computing.on(slicer, java)).plan();
    List<Vec3> centre = List.of(compiled.solid().reach().centre());
    assertEquals(
        java.probe(compiled.solid(), centre, Progress.NONE)[0],
        auto().probe(compiled.solid(), centre, Progress.NONE)[0]);
    assertEquals(slicer.layer(plan, java, 3).area(), slicer.layer(plan, auto(), 3).area());
    assertEquals(
        slicer.measure(compiled.solid(), 0.2, java, Progress.NONE),
        slicer.measure(compiled.solid(), 0.2, auto(), Progress.NONE));
    List<Integer> layers = new ArrayList<>();
    stream(plan, auto(), layers::add);
    assertEquals(IntStream.range(0, plan.layerCount()).boxed().toList(), layers);
    assertEquals(4, warnings.size());
  }

  @Test
  void aProgramsOwnSinkNeverGetsLayersOfTwoBackends() {
    device.lasts = 2;
    SlicePlan plan = slices(Computing.on(slicer, java)).plan();
    FieldEvaluator auto = auto();
    List<Integer> layers = new ArrayList<>();
    assertFailsWithTheReason(() -> stream(plan, auto, layers::add));
    assertEquals(List.of(0, 1), layers);
    assertEquals("java", auto.backend());
  }

  @Test
  void aShardThatFellBackSaysSoAndDoesNotMergeWithTheOthers() {
    Path first = shard(1, device);
    device.lasts = device.results.get() + 2;
    Path second = shard(2, auto());
    assertEquals("java", ShardFile.open(second).header().backend());
    String refusal =
        assertThrows(
                StrutworkException.class, () -> new ShardMerge(List.of(first, second), FORMATS))
            .getMessage();
    assertTrue(refusal.contains("backend java, not opencl"), refusal);
  }

  @Test
  void aMergeNamesTheDevicesIfTheyDiffer() {
    Path first = shard(1, device);
    Path target = folder.resolve("merged.cli");
    new ShardMerge(List.of(first, shard(2, device)), FORMATS).write(target, monitor);
    assertEquals(List.of(), warnings);

    device.model = "Other";
    new ShardMerge(List.of(first, shard(2, device)), FORMATS).write(target, monitor);
    assertTrue(
        warnings.get(0).contains("1 shard from Card; 1 shard from Other"), warnings::toString);
  }

  private static CompiledDesign strut() {
    Path file = Project.file("examples/single-strut.lattice");
    Design design = DesignFiles.load(file);
    design.getSlicing().setLayerHeight(0.1);
    design.getSlicing().setPixelSize(0.1);
    return COMPILER.compile(design, file, Progress.NONE);
  }

  private Computing computing(String backend) {
    return Computing.of(slicer, installed, backend, Optional.empty(), warnings::add);
  }

  private FieldEvaluator auto() {
    return Evaluators.choose(installed, "auto", compiled.solid(), FINE, warnings::add);
  }

  private SliceExport slices(Computing computing) {
    SliceWriter cli = FORMATS.byId(SliceWriter.class, "cli");
    return SliceExport.planned(compiled, cli, Map.of(), computing, monitor);
  }

  private Path shard(int number, FieldEvaluator evaluator) {
    Path file = folder.resolve(number + ".shard");
    new ShardExport(compiled, COMPILER, slices(Computing.on(slicer, evaluator)))
        .write(new Shard(number, 2), file, monitor);
    return file;
  }

  private void stream(SlicePlan plan, FieldEvaluator evaluator, Consumer<Integer> sink) {
    slicer.slice(plan, evaluator, 0, plan.layerCount(), Layer::index, sink, Progress.NONE);
  }

  private void assertOnlyEqualFiles(String one, String other) throws IOException {
    assertEquals(-1, Files.mismatch(folder.resolve(one), folder.resolve(other)));
    assertEquals(2, folder.toFile().list().length, "The first attempt leaves nothing");
  }

  private static void assertFailsWithTheReason(Runnable work) {
    String message = assertThrows(StrutworkException.class, work::run).getMessage();
    assertTrue(message.contains(FakeDevice.REASON), message);
  }
}
