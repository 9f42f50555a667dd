package org.strutwork.slicer.internal;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Solid;
import org.strutwork.core.internal.field.FallbackEvaluator;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.Measures;
import org.strutwork.slicer.MeshChunk;
import org.strutwork.slicer.MeshFit;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.SliceSettings;
import org.strutwork.slicer.Slicer;

/**
 * The service: a {@link FieldSlicer} that also takes the evaluator which "auto" gives, and begins a
 * call again in Java when that one's device fails.
 */
@Component(service = Slicer.class)
public final class FallbackSlicer implements Slicer {
  private final Slicer slicer;

  public FallbackSlicer() {
    this(new FieldSlicer());
  }

  public FallbackSlicer(Slicer slicer) {
    this.slicer = slicer;
  }

  @Override
  public Slicer withThreads(int threads) {
    return new FallbackSlicer(slicer.withThreads(threads));
  }

  @Override
  public SlicePlan plan(Solid solid, SliceSettings settings, Progress progress) {
    return slicer.plan(solid, settings, progress);
  }

  @Override
  public <T> void slice(
      SlicePlan plan,
      FieldEvaluator evaluator,
      int first,
      int end,
      Function<Layer, T> prepare,
      Consumer<T> sink,
      Progress progress) {
    stream(
        evaluator,
        sink,
        (chosen, watched) -> slicer.slice(plan, chosen, first, end, prepare, watched, progress));
  }

  @Override
  public Layer layer(SlicePlan plan, FieldEvaluator evaluator, int index) {
    return FallbackEvaluator.run(evaluator, chosen -> slicer.layer(plan, chosen, index));
  }

  @Override
  public float[] field(SlicePlan plan, FieldEvaluator evaluator, int index) {
    return FallbackEvaluator.run(evaluator, chosen -> slicer.field(plan, chosen, index));
  }

  @Override
  public <T> void mesh(
      Solid solid,
      double voxelSize,
      FieldEvaluator evaluator,
      Function<MeshChunk, T> prepare,
      Consumer<T> sink,
      Progress progress) {
    stream(
        evaluator,
        sink,
        (chosen, watched) -> slicer.mesh(solid, voxelSize, chosen, prepare, watched, progress));
  }

  @Override
  public <T> MeshFit meshWithin(
      Solid solid,
      double voxelSize,
      double tolerance,
      FieldEvaluator evaluator,
      Function<MeshChunk, T> prepare,
      Consumer<T> sink,
      Progress progress) {
    AtomicReference<MeshFit> fit = new AtomicReference<>();
    stream(
        evaluator,
        sink,
        (chosen, watched) ->
            fit.set(
                slicer.meshWithin(
                    solid, voxelSize, tolerance, chosen, prepare, watched, progress)));
    return fit.get();
  }

  @Override
  public long estimateTrianglesWithin(
      Solid solid, double voxelSize, double tolerance, Progress progress) {
    return slicer.estimateTrianglesWithin(solid, voxelSize, tolerance, progress);
  }

  @Override
  public long estimateTriangles(Solid solid, double voxelSize, Progress progress) {
    return slicer.estimateTriangles(solid, voxelSize, progress);
  }

  @Override
  public Measures measure(
      Solid solid, double voxelSize, FieldEvaluator evaluator, Progress progress) {
    return FallbackEvaluator.run(
        evaluator, chosen -> slicer.measure(solid, voxelSize, chosen, progress));
  }

  /** What a sink has got cannot be taken back, so a stream begins again only before that. */
  private static <T> void stream(
      FieldEvaluator evaluator, Consumer<T> sink, BiConsumer<FieldEvaluator, Consumer<T>> work) {
    AtomicBoolean untouched = new AtomicBoolean(true);
    FallbackEvaluator.run(
        evaluator,
        chosen -> {
          work.accept(chosen, sink.andThen(result -> untouched.set(false)));
          return chosen;
        },
        untouched::get);
  }
}
