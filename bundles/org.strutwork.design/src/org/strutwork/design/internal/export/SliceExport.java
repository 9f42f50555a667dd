package org.strutwork.design.internal.export;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.design.internal.validation.Workload;
import org.strutwork.formats.Option;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;

/** The job that writes all layers of a plan to one file or folder. */
public record SliceExport(SlicePlan plan, SliceJob job, SliceWriter writer, Computing computing) {
  /** A job with fewer samples than this is over before an estimate of its size would help. */
  private static final double LONG_JOB = 5e9;

  private static final int LAYERS_WORTH_SAMPLING = 100;

  /** What was written: the volume of the layers, and the backend that made them all. */
  public record Written(double volume, String backend) {}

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
    return new SliceExport(plan, SliceJob.of(compiled.name(), plan, complete), writer, computing);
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
    double area = writeLayers(target, evaluator, observer, monitor.progress("Slicing"));
    return new Written(area * plan.settings().layerHeight(), evaluator.backend());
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

  private double writeLayers(
      Path target, FieldEvaluator evaluator, Consumer<Layer> observer, Progress progress) {
    record Encoded(Layer layer, byte[] bytes, double area) {}
    SliceWriter.Encoder encoder = writer.encoder(job);
    DoubleSummaryStatistics areas = new DoubleSummaryStatistics();
    try (SliceWriter.Output output = writer.open(job, target)) {
      computing
          .slicer()
          .slice(
              plan,
              evaluator,
              0,
              plan.layerCount(),
              layer -> new Encoded(layer, encoder.encode(layer), layer.area()),
              encoded -> {
                output.append(encoded.bytes);
                areas.accept(encoded.area);
                observer.accept(encoded.layer);
              },
              progress);
      if (areas.getSum() == 0) {
        throw StrutworkException.in(
            target,
            "Every layer would be empty. Use thinner layers, smaller pixels or thicker struts.");
      }
      output.commit();
    }
    return areas.getSum();
  }
}
