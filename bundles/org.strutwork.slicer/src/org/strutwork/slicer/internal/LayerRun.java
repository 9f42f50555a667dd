package org.strutwork.slicer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.strutwork.core.Progress;
import org.strutwork.core.internal.sampling.Sampler;
import org.strutwork.core.internal.sampling.SamplingEvaluator;
import org.strutwork.core.internal.tiles.Bands;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tree.FieldTree;
import org.strutwork.core.internal.tree.Shaping;
import org.strutwork.core.internal.tree.Slab;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.internal.outline.Outliner;

/** Slices a run of a plan's layers, a few at a time, or a wide one in several lots of bands. */
final class LayerRun {
  /**
   * A lot has about this many tiles at the most, which bounds a worker's memory. It decides where
   * contours start, so it must not follow the machine.
   */
  private static final int TILES_A_LOT = 1024;

  /** With fewer, a lot's two margins would be too much of the work. */
  private static final int FEWEST_BANDS = 12;

  private static final int MOST_LAYERS_AT_ONCE = 16;

  /**
   * A layer is sampled this share of its height above its middle. Level faces often lie just there,
   * and rounding would decide their side anew at each sample.
   */
  private static final double LIFT = 1.0 / 1024;

  private final SlicePlan plan;
  private final SamplingEvaluator evaluator;
  private final int first;
  private final int count;
  private final Grid grid;
  private final List<Bands> lots = new ArrayList<>();
  private final int layersAtOnce;

  /** Takes the layers from {@code first} up to {@code end}. */
  LayerRun(SlicePlan plan, SamplingEvaluator evaluator, int first, int end) {
    this(
        plan,
        evaluator,
        first,
        end,
        Math.max(FEWEST_BANDS, TILES_A_LOT / Grids.of(plan).tilesAcross()));
  }

  LayerRun(SlicePlan plan, SamplingEvaluator evaluator, int first, int end, int bandsALot) {
    Objects.checkFromToIndex(first, end, plan.layerCount());
    this.plan = plan;
    this.evaluator = evaluator;
    this.first = first;
    count = end - first;
    grid = Grids.of(plan);
    int bands = grid.tilesUp();
    int parts = (bands + bandsALot - 1) / bandsALot;
    for (int part = 0; part < parts; part++) {
      lots.add(new Bands(grid, part * bands / parts, (part + 1) * bands / parts));
    }
    layersAtOnce =
        parts > 1
            ? 1
            : Math.max(
                1, Math.min(MOST_LAYERS_AT_ONCE, evaluator.tilesAtOnce() / grid.tileCount()));
  }

  private record Worker(Sampler sampler, ContourTracer tracer, Outliner outliner) {}

  <T> void run(int threads, Function<Layer, T> prepare, Consumer<T> sink, Progress progress) {
    FieldTree tree = FieldTree.of(plan.solid(), grid.step(), Shaping.FOR_CONTOURS);
    Pipeline pipeline = new Pipeline(progress);
    Slabs slabs = new Slabs(tree, grid, this::height, count, layersAtOnce, pipeline.ofTasks());
    Pool<Worker> workers =
        new Pool<>(
            () ->
                new Worker(
                    evaluator.newSampler(), new ContourTracer(plan), new Outliner(plan, grid)));
    int[] done = {0};
    try {
      pipeline.run(
          (count + layersAtOnce - 1) / layersAtOnce,
          Grids.threads(threads, evaluator, grid, layersAtOnce * lots.get(0).withMargin().count()),
          task -> {
            Worker worker = workers.take();
            List<Layer> layers = slice(worker, slabs, task * layersAtOnce, pipeline.ofTasks());
            workers.give(worker);
            List<T> results = new ArrayList<>();
            for (Layer layer : layers) {
              results.add(prepare.apply(layer));
            }
            return results;
          },
          results -> {
            for (T result : results) {
              progress.checkCancelled();
              sink.accept(result);
              progress.report(++done[0], count);
            }
          });
    } finally {
      workers.all().forEach(worker -> worker.sampler.release());
    }
  }

  private double height(int layer) {
    return plan.sampleHeight(first + layer) + LIFT * plan.settings().layerHeight();
  }

  private List<Layer> slice(Worker worker, Slabs slabs, int from, Progress progress) {
    double[] heights = new double[Math.min(layersAtOnce, count - from)];
    for (int i = 0; i < heights.length; i++) {
      heights[i] = height(from + i);
    }
    Slab slab = slabs.take(from, heights.length);
    List<Layer> layers = new ArrayList<>();
    for (Bands lot : lots) {
      progress.checkCancelled();
      Bands sampled = lot.withMargin();
      worker.sampler.sample(slab, sampled, heights);
      worker.sampler.findCrossings(worker.tracer.crossings);
      for (int i = 0; i < heights.length; i++) {
        int band = i * sampled.count() + lot.first() - sampled.first();
        worker.tracer.trace(band * grid.tilesAcross(), (band + lot.count()) * grid.tilesAcross());
        if (lot.end() == grid.tilesUp()) {
          layers.add(
              worker.outliner.outlined(worker.tracer.finish(first + from + i), slab, heights[i]));
        }
      }
    }
    return layers;
  }
}
