package org.strutwork.slicer.internal;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.strutwork.core.Progress;
import org.strutwork.core.internal.sampling.Sampler;
import org.strutwork.core.internal.sampling.SamplingEvaluator;
import org.strutwork.core.internal.sampling.SurfaceCells;
import org.strutwork.core.internal.support.Futures;
import org.strutwork.core.internal.tiles.Bands;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tree.FieldTree;
import org.strutwork.core.internal.tree.Slab;
import org.strutwork.slicer.MeshChunk;

/**
 * Marching cubes over streamed planes. Each task samples one plane, and meshes what is just below
 * it.
 */
final class Mesher {

  private static final int CHUNKS_TO_ESTIMATE = 7;

  private final SamplingEvaluator evaluator;
  private final FieldTree tree;
  private final Grid grid;
  private final MeshGrid layout;
  private final int planeCount;
  private final Pool<Sampler> planes;
  private final Pool<Triangulator> triangulators;
  private final Map<Integer, Handover> handovers = new ConcurrentHashMap<>();

  /**
   * What a task leaves for the next: its plane, and then the number of that plane's first vertex.
   */
  private static final class Handover {
    final CompletableFuture<Sampler> plane = new CompletableFuture<>();
    final CompletableFuture<Long> firstVertex = new CompletableFuture<>();
  }

  Mesher(MeshGrid layout, SamplingEvaluator evaluator) {
    this.layout = layout;
    this.evaluator = evaluator;
    grid = layout.grid();
    tree = layout.tree();
    planeCount = layout.planeCount();
    planes = new Pool<>(evaluator::newSampler);
    triangulators = new Pool<>(layout::newTriangulator);
  }

  <T> void run(int threads, Function<MeshChunk, T> prepare, Consumer<T> sink, Progress progress) {
    Pipeline pipeline = new Pipeline(progress);
    int chunks = planeCount - 1;
    Slabs slabs =
        new Slabs(tree, grid, number -> height(number + 1), chunks, 1, pipeline.ofTasks());
    int[] done = {0};
    try {
      Sampler lowest = planes.take();
      sampleAlone(lowest, 0, progress);
      handover(0).plane.complete(lowest);
      handover(0).firstVertex.complete(0L);
      pipeline.run(
          chunks,
          Grids.threads(threads, evaluator, grid, grid.tilesUp()),
          chunk -> mesh(slabs, chunk, prepare),
          result -> {
            sink.accept(result);
            progress.report(++done[0], chunks);
          });
    } finally {
      planes.all().forEach(Sampler::release);
    }
  }

  /**
   * If this fails, the pipeline meets the failure first, and interrupts the tasks that wait for it.
   */
  private <T> T mesh(Slabs slabs, int chunk, Function<MeshChunk, T> prepare) {
    Handover received = handover(chunk);
    Handover given = handover(chunk + 1);
    Sampler above = planes.take();
    above.sample(slabs.take(chunk, 1), Bands.all(grid), height(chunk + 1));
    above.await();
    given.plane.complete(above);
    Sampler below = Futures.await(received.plane);
    Triangulator triangulator = triangulators.take();
    above.findSurface(below, triangulator.cells);
    int newVertices = triangulator.classify();
    long firstVertex = Futures.await(received.firstVertex);
    given.firstVertex.complete(firstVertex + newVertices);
    // The task before has handed over its vertex number, so it too has finished with that plane.
    planes.give(below);
    handovers.remove(chunk);
    T result =
        prepare.apply(triangulator.triangulate(firstVertex, height(chunk), height(chunk + 1)));
    triangulators.give(triangulator);
    return result;
  }

  long estimateTriangles(Progress progress) {
    Sampler below = planes.take();
    Sampler above = planes.take();
    SurfaceCells cells = new SurfaceCells();
    int chunks = planeCount - 1;
    // The lowest and the highest chunk may hold a whole flat face, so they count only for
    // themselves.
    double crossed = 0;
    for (int pick = -2; pick < CHUNKS_TO_ESTIMATE; pick++) {
      progress.checkCancelled();
      // An irrational offset keeps the picks out of step with a lattice's period.
      double share = (pick + (pick + 1) * 0.618034 % 1) / CHUNKS_TO_ESTIMATE;
      int chunk = pick == -2 ? 0 : pick == -1 ? chunks - 1 : 1 + (int) (share * (chunks - 2));
      sampleAlone(below, chunk, progress);
      sampleAlone(above, chunk + 1, progress);
      above.findSurface(below, cells);
      crossed += pick < 0 ? cells.count : cells.count * (chunks - 2.0) / CHUNKS_TO_ESTIMATE;
    }
    return Math.round(2 * crossed);
  }

  private void sampleAlone(Sampler plane, int number, Progress progress) {
    double z = height(number);
    plane.sample(new Slab(tree, grid.region(z, z), progress), Bands.all(grid), z);
    plane.await();
  }

  private Handover handover(int plane) {
    return handovers.computeIfAbsent(plane, key -> new Handover());
  }

  private double height(int plane) {
    return layout.height(plane);
  }
}
