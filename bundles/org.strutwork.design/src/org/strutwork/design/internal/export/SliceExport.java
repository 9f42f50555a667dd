package org.strutwork.design.internal.export;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.design.internal.plate.Labels;
import org.strutwork.design.internal.validation.Workload;
import org.strutwork.formats.Option;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.formats.internal.scan.JobPart;
import org.strutwork.formats.internal.scan.ScanWriter;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;

/**
 * The job that writes all layers of a plan to one file or folder.
 *
 * @param parts gives the part of the job that each contour of a layer belongs to
 */
public record SliceExport(
    SlicePlan plan,
    SliceJob job,
    SliceWriter writer,
    Computing computing,
    Function<Layer, int[]> parts) {
  /** A job with fewer samples than this is over before an estimate of its size would help. */
  private static final double LONG_JOB = 5e9;

  private static final int LAYERS_WORTH_SAMPLING = 100;

  /** What was written: the volume of the layers, and the backend that made them all. */
  public record Written(double volume, String backend, Optional<ScanSummary> scan) {}

  /** A job of one part. */
  public SliceExport(SlicePlan plan, SliceJob job, SliceWriter writer, Computing computing) {
    this(plan, job, writer, computing, layer -> new int[layer.contourCount()]);
  }

  /** Lays out a design's layers for one run. */
  public static SliceExport planned(
      CompiledDesign compiled,
      SliceWriter writer,
      Map<String, String> options,
      Computing computing,
      JobMonitor monitor) {
    return planned(compiled, writer, options, 1, computing, monitor);
  }

  /**
   * Lays out a design's layers.
   *
   * @param options values for the format's options
   * @param shards how many runs will share the work
   */
  public static SliceExport planned(
      CompiledDesign compiled,
      SliceWriter writer,
      Map<String, String> options,
      int shards,
      Computing computing,
      JobMonitor monitor) {
    Workload.OUTPUT.requireSlices(compiled.solid(), compiled.sliceSettings(), shards);
    computing.expectSolid(compiled.solid(), compiled.sliceSettings().meanStep());
    SlicePlan plan =
        computing
            .slicer()
            .plan(compiled.solid(), compiled.sliceSettings(), monitor.preparation("Planning"));
    // With the defaults spelt out, all ways to ask for the same thing give equal shards.
    Map<String, String> complete = new TreeMap<>(options);
    for (Option option : writer.format().options()) {
      complete.putIfAbsent(option.key(), option.defaultValue());
    }
    SliceJob job = SliceJob.of(compiled.name(), plan, complete);
    if (!(writer instanceof ScanWriter labelling)) {
      return new SliceExport(plan, job, writer, computing);
    }
    Labels labels = Labels.of(compiled, plan);
    if (labelling.scans(job)) {
      complete.put(JobPart.SCAN, "true");
    }
    Map<String, String> all = ProcessOptions.withParts(complete, labels, labelling.scans(job));
    return new SliceExport(
        plan, SliceJob.of(compiled.name(), plan, all), writer, computing, labels::of);
  }

  /** Throws if the format cannot hold this job, or if the target cannot be written. */
  public void checkTarget(Path target) {
    writer.encoder(job);
    writer.open(job, target).close();
  }

  /** Does work on the backend that these layers call for, as {@link Computing#run} does. */
  public <T> T onBackend(Function<FieldEvaluator, T> work) {
    return computing.run(plan.solid(), plan.settings().meanStep(), work);
  }

  public Written write(Path target, JobMonitor monitor) {
    return onBackend(evaluator -> write(target, evaluator, layer -> {}, monitor));
  }

  /** One attempt within {@link #onBackend}, which shows each layer to an observer in order. */
  public Written write(
      Path target, FieldEvaluator evaluator, Consumer<Layer> observer, JobMonitor monitor) {
    requireRoom(target, evaluator, monitor);
    return writeLayers(target, evaluator, observer, monitor.progress("Slicing"));
  }

  /**
   * Hands some of the layers, encoded and in order, to a sink. Sums up their scan paths, if any.
   */
  public Optional<ScanSummary> encode(
      FieldEvaluator evaluator,
      int first,
      int end,
      BiConsumer<Layer, byte[]> sink,
      Progress progress) {
    return new LayerEncoding(plan, job, writer, parts)
        .run(
            computing.slicer(),
            evaluator,
            first,
            end,
            encoded -> sink.accept(encoded.layer(), encoded.bytes()),
            progress);
  }

  /** States the size of a long job's output, and refuses one that cannot fit. */
  private void requireRoom(Path target, FieldEvaluator evaluator, JobMonitor monitor) {
    if ((double) job.columns() * job.rows() * job.layerCount() < LONG_JOB
        || job.layerCount() < LAYERS_WORTH_SAMPLING) {
      return;
    }
    long bytes =
        ExportSizes.sliceBytes(
            plan,
            writer.encoder(job),
            computing.slicer(),
            evaluator,
            monitor.preparation("Estimating"));
    ExportSizes.requireRoom(
        target,
        bytes,
        "Use larger pixels than "
            + Numbers.rounded(job.pixelSize(), 5)
            + " mm, or thicker layers than "
            + Numbers.rounded(job.layerHeight(), 5)
            + " mm.");
    monitor.note(target + " will take roughly " + Numbers.bytes(bytes) + ".");
  }

  private Written writeLayers(
      Path target, FieldEvaluator evaluator, Consumer<Layer> observer, Progress progress) {
    // It refuses a job that the format cannot hold, before the file is begun.
    writer.encoder(job);
    DoubleSummaryStatistics areas = new DoubleSummaryStatistics();
    try (SliceWriter.Output output = writer.open(job, target)) {
      Optional<ScanSummary> scan =
          encode(
              evaluator,
              0,
              plan.layerCount(),
              (layer, bytes) -> {
                output.append(bytes);
                areas.accept(layer.area());
                observer.accept(layer);
              },
              progress);
      if (areas.getSum() == 0) {
        throw StrutworkException.in(
            target,
            "Every layer would be empty. Use thinner layers, smaller pixels or thicker struts.");
      }
      output.commit();
      return new Written(areas.getSum() * job.layerHeight(), evaluator.backend(), scan);
    }
  }
}
