package org.strutwork.cli.internal.slice;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.cli.internal.frame.BackendOptions;
import org.strutwork.cli.internal.frame.DesignDigest;
import org.strutwork.cli.internal.frame.Outputs;
import org.strutwork.cli.internal.frame.Services;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.cli.internal.frame.Version;
import org.strutwork.cli.internal.frame.Words;
import org.strutwork.cli.internal.shard.Recipe;
import org.strutwork.cli.internal.shard.Shard;
import org.strutwork.cli.internal.shard.ShardHeader;
import org.strutwork.cli.internal.shard.ShardWriter;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.Exports;
import org.strutwork.design.internal.export.ExportSizes;
import org.strutwork.design.internal.export.SliceExport;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.model.Design;
import org.strutwork.model.LatticeFactory;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.Slicer;

/** One design, ready to be sliced whole or in shards. */
public final class SliceTask {
  /** A job with fewer samples than this is over before an estimate of its size would help. */
  private static final double LONG_JOB = 5e9;

  private static final int LAYERS_WORTH_SAMPLING = 100;

  /** A layer with this many samples takes hundreds of megabytes to slice. */
  private static final double WIDE_LAYER = 4e6;

  private final Slicer slicer = Services.slicer();
  private final CompiledDesign compiled;
  private final SliceWriter writer;

  private final SlicePlan plan;
  private final SliceJob job;

  /** Lays out the layers. */
  public SliceTask(CompiledDesign compiled, SliceWriter writer, Progress progress) {
    this.compiled = compiled;
    this.writer = writer;

    plan = slicer.plan(compiled.solid(), compiled.sliceSettings(), progress);
    job = SliceJob.of(compiled.name(), plan, Exports.sliceOptions(compiled.design()));
    if ((double) job.columns() * job.rows() > WIDE_LAYER) {
      Heap.keepTight();
    }
  }

  public SlicePlan plan() {
    return plan;
  }

  public FieldEvaluator evaluator(BackendOptions backend) {
    return backend.evaluator(
        compiled.solid(), Math.cbrt(job.pixelSize() * job.pixelSize() * job.layerHeight()));
  }

  /** Throws if the format cannot hold this job, or if the output cannot be written. */
  public void checkOutput(Path output) {
    writer.encoder(job);
    writer.open(job, output).close();
  }

  /** States the size of a long job's output, and refuses one that cannot fit. */
  public void requireRoom(Path output, FieldEvaluator evaluator, Terminal terminal) {
    if ((double) job.columns() * job.rows() * job.layerCount() < LONG_JOB
        || job.layerCount() < LAYERS_WORTH_SAMPLING) {
      return;
    }
    long bytes =
        ExportSizes.sliceBytes(
            plan, writer.encoder(job), slicer, evaluator, terminal.progress("Estimating"));
    ExportSizes.requireRoom(
        output,
        bytes,
        "Use larger pixels than "
            + Words.number(job.pixelSize())
            + " mm, or thicker layers than "
            + Words.number(job.layerHeight())
            + " mm.");
    terminal.note(output + " will take roughly " + Numbers.bytes(bytes) + ".");
  }

  public Recipe recipe(DesignCompiler compiler, String backend) {
    Map<String, String> settings = new TreeMap<>(job.options());
    settings.put("layer height", Numbers.exact(job.layerHeight()));
    settings.put("pixel size", Numbers.exact(job.pixelSize()));
    settings.put("tolerance", Numbers.exact(plan.settings().tolerance()));
    settings.put("backend", backend);
    settings.put("Strutwork version", Version.current());
    // The format may have come from an option, from the output's name or from the design.
    Design design = EcoreUtil.copy(compiled.design());
    design.setSlicing(LatticeFactory.eINSTANCE.createSlicing());
    design.setPrinter(LatticeFactory.eINSTANCE.createPrinter());
    return new Recipe(
        DesignDigest.of(design, compiled.file(), compiler), writer.format().id(), settings);
  }

  /** Writes all layers, shows each to an observer in order, and returns their volume. */
  public double write(
      Path output, FieldEvaluator evaluator, Consumer<Layer> observer, Progress progress) {
    return new SliceExport(plan, job, writer, slicer, evaluator).write(output, observer, progress);
  }

  /** Writes one shard's layers, and says which they are. */
  Shard.Layers writeShard(
      Shard shard, Recipe recipe, Path output, FieldEvaluator evaluator, Progress progress) {
    SliceWriter.Encoder encoder = writer.encoder(job);
    Shard.Layers layers = shard.layersOf(plan, compiled.lattices());
    try (ShardWriter file = new ShardWriter(new ShardHeader(recipe, job, shard, layers), output)) {
      slicer.slice(
          plan, evaluator, layers.first(), layers.end(), encoder::encode, file::append, progress);
      file.commit();
    }
    return layers;
  }

  /** The line that says what {@link #write} left. */
  public String summary(Path output, double volume, String elapsed, FieldEvaluator evaluator) {
    return Outputs.summary(
        output,
        Numbers.count(job.layerCount(), "layer")
            + " of "
            + Words.number(job.layerHeight())
            + " mm, "
            + Words.number(volume)
            + " mm³",
        elapsed + " on " + evaluator.backend());
  }
}
