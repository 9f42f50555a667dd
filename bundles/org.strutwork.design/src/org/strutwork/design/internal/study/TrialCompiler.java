package org.strutwork.design.internal.study;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.formats.Formats;
import org.strutwork.model.Design;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.SliceSettings;
import org.strutwork.slicer.Slicer;

/**
 * What it takes to compile and weigh trial versions of a design.
 *
 * @param file the design's file, against which its paths are resolved
 */
public record TrialCompiler(
    Formats formats, DesignCompiler compiler, Path file, Slicer slicer, FieldEvaluator evaluator) {
  /** Finer samples than this many to the thinnest radius no longer change a volume. */
  private static final double SAMPLES_A_RADIUS = 3;

  /** Does a study of a design on one backend, as {@link Computing#run} does. */
  public static <T> T run(
      CompiledDesign compiled,
      Formats formats,
      DesignCompiler compiler,
      Computing computing,
      Function<TrialCompiler, T> study) {
    if (!compiled.design().getItems().isEmpty()) {
      throw new StrutworkException(
          "A build cannot be optimised. Optimise the designs that stand on its plate.");
    }
    return computing.run(
        compiled.solid(),
        compiled.sliceSettings().meanStep(),
        evaluator ->
            study.apply(
                new TrialCompiler(
                    formats, compiler, compiled.file(), computing.slicer(), evaluator)));
  }

  public CompiledDesign compile(Design design, Progress progress) {
    return compiler.compile(design, file, progress.silent());
  }

  /**
   * The volume of the slices, without supports: the design's own, unless they are needlessly fine
   * for the purpose.
   */
  public double slicedVolume(CompiledDesign compiled, double thinnestRadius, Progress progress) {
    double enough = thinnestRadius / SAMPLES_A_RADIUS;
    SliceSettings own = compiled.sliceSettings();
    SliceSettings settings =
        new SliceSettings(
            Math.max(enough, own.layerHeight()),
            Math.max(enough, own.pixelSize()),
            own.tolerance());
    SlicePlan plan = slicer.plan(compiled.withoutSupports().solid(), settings, progress.silent());
    DoubleStream.Builder areas = DoubleStream.builder();
    slicer.<Double>slice(
        plan, evaluator, 0, plan.layerCount(), Layer::area, areas::add, progress.silent());
    return areas.build().sum() * settings.layerHeight();
  }
}
