package org.strutwork.slicer.internal;

import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Solid;
import org.strutwork.core.internal.sampling.Grid;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.internal.sampling.Plane;
import org.strutwork.core.internal.sampling.Samples;
import org.strutwork.core.internal.sampling.Shaping;
import org.strutwork.core.internal.sampling.Slab;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.Measures;
import org.strutwork.slicer.MeshChunk;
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
    Objects.checkFromToIndex(first, end, plan.layerCount());
    Grid grid = Grids.of(plan);
    Slabs slabs =
        new Slabs(plan.solid(), grid, layer -> plan.sampleHeight(first + layer), end - first);
    Pool<Plane> planes = new Pool<>(() -> Grids.newPlane(evaluator, grid));
    Pool<ContourTracer> tracers = new Pool<>(() -> new ContourTracer(plan));
    IntFunction<T> task =
        number -> {
          Plane plane = planes.take();
          ContourTracer tracer = tracers.take();
          slabs.sample(plane, number, Shaping.FOR_CONTOURS);
          Layer layer = tracer.trace(plane.read(), first + number);
          planes.give(plane);
          tracers.give(tracer);
          return prepare.apply(layer);
        };
    try {
      Pipeline.run(end - first, Grids.threads(grid, threads()), task, sink, progress);
    } finally {
      planes.all().forEach(Plane::release);
    }
  }

  @Override
  public Layer layer(SlicePlan plan, FieldEvaluator evaluator, int index) {
    return sample(
        plan,
        evaluator,
        index,
        Shaping.FOR_CONTOURS,
        samples -> new ContourTracer(plan).trace(samples, index));
  }

  @Override
  public float[] field(SlicePlan plan, FieldEvaluator evaluator, int index) {
    return sample(
        plan,
        evaluator,
        index,
        Shaping.NONE,
        samples -> {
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
        });
  }

  private static <T> T sample(
      SlicePlan plan,
      FieldEvaluator evaluator,
      int index,
      Shaping shaping,
      Function<Samples, T> use) {
    Grid grid = Grids.of(plan);
    double z = plan.sampleHeight(index);
    Plane plane = Grids.newPlane(evaluator, grid);
    try {
      plane.sample(new Slab(plan.solid(), grid.region(z, z)), z, shaping);
      return use.apply(plane.read());
    } finally {
      plane.release();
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
    new Mesher(solid, voxelSize, evaluator).run(threads(), prepare, sink, progress);
  }

  @Override
  public long estimateTriangles(Solid solid, double voxelSize, Progress progress) {
    return new Mesher(solid, voxelSize, new JavaEvaluator()).estimateTriangles(progress);
  }

  @Override
  public Measures measure(
      Solid solid, double voxelSize, FieldEvaluator evaluator, Progress progress) {
    MeshMeasurer measurer = new MeshMeasurer(solid.reach().centre());
    mesh(solid, voxelSize, evaluator, measurer::measure, measurer::add, progress);
    return measurer.total();
  }
}
