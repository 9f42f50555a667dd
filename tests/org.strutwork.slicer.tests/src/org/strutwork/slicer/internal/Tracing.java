package org.strutwork.slicer.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.Sampler;
import org.strutwork.core.internal.sampling.SamplingEvaluator;
import org.strutwork.core.internal.tiles.Bands;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.Op;
import org.strutwork.core.internal.tiles.TileSource;
import org.strutwork.core.internal.tree.FieldNode;
import org.strutwork.core.internal.tree.FieldTree;
import org.strutwork.core.internal.tree.LocalField;
import org.strutwork.core.internal.tree.SampledPlane;
import org.strutwork.core.internal.tree.Slab;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.Layers;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.SliceSettings;
import org.strutwork.slicer.Solids;

/** The parts of the evaluators' contract that need the slicer's own classes. */
public final class Tracing {
  private static final int SIDE = 80;
  private static final double STEP = 0.125;

  private Tracing() {}

  /** Noise meets every case, with many samples at or near the threshold, also between tiles. */
  public static void assertNoiseIsValid(SamplingEvaluator evaluator, double tolerance) {
    SlicePlan plan =
        new SlicePlan(
            Solids.tangle(0),
            new SliceSettings(STEP, STEP, tolerance),
            300,
            -2,
            SIDE,
            SIDE,
            0,
            1,
            1);
    Grid grid = Grids.of(plan);
    Slab slab =
        new Slab(
            new FieldTree(new Noise(new Random(3)), NoiseTest.THRESHOLD, List.of()),
            grid.region(0, 0),
            Progress.NONE);
    ContourTracer tracer = new ContourTracer(plan);
    Sampler sampler = evaluator.newSampler();
    try {
      for (int round = 0; round < Integer.getInteger("strutwork.rounds", 15); round++) {
        sampler.sample(slab, Bands.all(grid), 0);
        sampler.findCrossings(tracer.crossings);
        tracer.trace(0, grid.tileCount());
        Layer layer = tracer.finish(round);
        assertTrue(layer.contourCount() > 100);
        Layers.assertValid(layer);
      }
    } finally {
      sampler.release();
    }
  }

  /** Without simplification, which depends on where a contour starts. */
  public static void assertLotsAgree(SamplingEvaluator evaluator) {
    SlicePlan plan = Planner.plan(Solids.tangle(2), new SliceSettings(1.5, 0.03, 0), Progress.NONE);
    assertTrue(Grids.of(plan).tilesUp() > 3);
    assertEquals(edges(plan, evaluator, Grids.of(plan).tilesUp()), edges(plan, evaluator, 1));
  }

  private static Set<List<Float>> edges(
      SlicePlan plan, SamplingEvaluator evaluator, int bandsALot) {
    Set<List<Float>> edges = new HashSet<>();
    Consumer<Layer> sink =
        layer -> {
          for (int contour = 0; contour < layer.contourCount(); contour++) {
            for (int to = layer.start(contour), from = layer.end(contour) - 1;
                to < layer.end(contour);
                from = to++) {
              edges.add(
                  List.of(
                      (float) layer.index(),
                      layer.x(from),
                      layer.y(from),
                      layer.x(to),
                      layer.y(to)));
            }
          }
        };
    new LayerRun(plan, evaluator, 0, plan.layerCount(), bandsALot)
        .run(2, layer -> layer, sink, Progress.NONE);
    return edges;
  }

  private record Noise(Random random) implements FieldNode {
    @Override
    public double at(Vec3 point) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Interval over(Box box) {
      return Interval.ANY;
    }

    @Override
    public Box bounds(double level) {
      return EVERYWHERE;
    }

    @Override
    public LocalField within(Slab slab) {
      throw new UnsupportedOperationException();
    }

    @Override
    public TileSource on(SampledPlane plane) {
      return (tileColumn, band, program) -> {
        int from = program.data.addNumbers(Grid.TILE_SAMPLES);
        for (int i = 0; i < Grid.TILE_SAMPLES; i++) {
          int column = tileColumn * Grid.TILE + i % Grid.TILE;
          int row = band * Grid.TILE + i / Grid.TILE;
          boolean within = Math.min(column, row) > 0 && Math.max(column, row) < SIDE - 1;
          program.data.numbers[from + i] = within ? NoiseTest.noise(random) : 0;
        }
        program.depth(Op.MEASURED, from, new Interval(-9, 9), 1);
      };
    }
  }
}
