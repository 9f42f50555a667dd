package org.strutwork.slicer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Solid;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.internal.sampling.Sampler;
import org.strutwork.core.internal.sampling.Samples;
import org.strutwork.core.internal.sampling.SamplingEvaluator;
import org.strutwork.core.internal.tiles.Bands;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tree.FieldTree;
import org.strutwork.core.internal.tree.Shaping;
import org.strutwork.core.internal.tree.Slab;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.Measures;
import org.strutwork.slicer.MeshChunk;
import org.strutwork.slicer.MeshFit;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.SliceSettings;
import org.strutwork.slicer.Slicer;

/** Slices and meshes straight from the field. */
public final class FieldSlicer implements Slicer {
  private final OptionalInt threads;

  public FieldSlicer() {
    this(OptionalInt.empty());
  }

  private FieldSlicer(OptionalInt threads) {
    this.threads = threads;
  }

  @Override
  public Slicer withThreads(int limit) {
    if (limit < 1) {
      throw new StrutworkException("The number of threads must be at least 1.");
    }
    return new FieldSlicer(OptionalInt.of(limit));
  }

  private int threads() {
    return threads.orElse(
        Integer.getInteger("strutwork.threads", Runtime.getRuntime().availableProcessors()));
  }

  @Override
  public SlicePlan plan(Solid solid, SliceSettings settings, Progress progress) {
    return Planner.plan(solid, settings, progress);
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
    new LayerRun(plan, (SamplingEvaluator) evaluator, first, end)
        .run(threads(), prepare, sink, progress);
  }

  @Override
  public Layer layer(SlicePlan plan, FieldEvaluator evaluator, int index) {
    List<Layer> found = new ArrayList<>();
    slice(plan, evaluator, index, index + 1, layer -> layer, found::add, Progress.NONE);
    return found.get(0);
  }

  @Override
  public float[] field(SlicePlan plan, FieldEvaluator evaluator, int index) {
    Grid grid = Grids.of(plan);
    double z = plan.sampleHeight(index);
    FieldTree tree = FieldTree.of(plan.solid(), grid.step(), Shaping.NONE);
    Sampler sampler = ((SamplingEvaluator) evaluator).newSampler();
    try {
      sampler.sample(new Slab(tree, grid.region(z, z), Progress.NONE), Bands.all(grid), z);
      Samples samples = sampler.read();
      float[] field = new float[plan.columns() * plan.rows()];
      for (int row = 0; row < plan.rows(); row++) {
        for (int column = 0; column < plan.columns(); column += Grid.TILE) {
          System.arraycopy(
              samples.values,
              samples.place(column, row),
              field,
              row * plan.columns() + column,
              Math.min(Grid.TILE, plan.columns() - column));
        }
      }
      return field;
    } finally {
      sampler.release();
    }
  }

  @Override
  public <T> void mesh(
      Solid solid,
      double voxelSize,
      FieldEvaluator evaluator,
      Function<MeshChunk, T> prepare,
      Consumer<T> sink,
      Progress progress) {
    new Mesher(MeshGrid.of(solid, voxelSize), (SamplingEvaluator) evaluator)
        .run(threads(), prepare, sink, progress);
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
    return new ReducingMesher(
            MeshGrid.of(solid, voxelSize), tolerance, (SamplingEvaluator) evaluator)
        .run(threads(), prepare, sink, progress);
  }

  @Override
  public long estimateTrianglesWithin(
      Solid solid, double voxelSize, double tolerance, Progress progress) {
    return new ReducingMesher(MeshGrid.of(solid, voxelSize), tolerance, new JavaEvaluator())
        .estimateTriangles(threads(), progress);
  }

  @Override
  public long estimateTriangles(Solid solid, double voxelSize, Progress progress) {
    return new Mesher(MeshGrid.of(solid, voxelSize), new JavaEvaluator())
        .estimateTriangles(progress);
  }

  @Override
  public Measures measure(
      Solid solid, double voxelSize, FieldEvaluator evaluator, Progress progress) {
    MeshMeasurer measurer = new MeshMeasurer(solid.reach().centre());
    mesh(solid, voxelSize, evaluator, measurer::measure, measurer::add, progress);
    return measurer.total();
  }
}
