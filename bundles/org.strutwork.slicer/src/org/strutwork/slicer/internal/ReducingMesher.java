package org.strutwork.slicer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.internal.sampling.Sampler;
import org.strutwork.core.internal.sampling.SamplingEvaluator;
import org.strutwork.core.internal.support.Futures;
import org.strutwork.core.internal.tiles.Bands;
import org.strutwork.core.internal.tree.Slab;
import org.strutwork.slicer.MeshChunk;
import org.strutwork.slicer.MeshFit;
import org.strutwork.slicer.internal.reduce.GridPiece;
import org.strutwork.slicer.internal.reduce.MeshJoiner;
import org.strutwork.slicer.internal.reduce.Precision;
import org.strutwork.slicer.internal.reduce.ReducedPiece;
import org.strutwork.slicer.internal.reduce.WorstMiss;
import org.strutwork.slicer.internal.surface.TrueSurface;

/**
 * Meshes within a tolerance. Each task meshes and reduces one slab, and then waits its turn to join
 * it to those below.
 */
final class ReducingMesher {
  private static final double FINEST = MeshFit.FINEST_TOLERANCE;

  /** A slab has about this many triangles of the grid, which bounds a worker's memory. */
  private static final double TRIANGLES_A_SLAB = 7e5;

  /** A slab is cut into pieces where it has more, as at a wide level face. */
  private static final int MOST_TRIANGLES = 900_000;

  private static final long BYTES_A_TRIANGLE = 400;
  private static final int FEWEST_PLANES = 8;
  private static final int MOST_PLANES = 64;

  /** An estimate reduces slabs this thick, and counts in their middles, away from locked planes. */
  private static final int ESTIMATED_PLANES = 14;

  private static final int COUNTED_PLANES = 6;
  private static final int QUICKLY_REDUCED = 200_000;
  private static final double[] ESTIMATED_AT = {0.17, 0.53, 0.79};

  private final MeshGrid layout;
  private final SamplingEvaluator evaluator;
  private final Precision precision;
  private final int chunks;
  private final Pool<GridPiece> pieces;

  ReducingMesher(MeshGrid layout, double tolerance, SamplingEvaluator evaluator) {
    double step = layout.grid().step();
    if (!(tolerance > 0 && Double.isFinite(tolerance))) {
      throw new StrutworkException("The tolerance must be a positive number.");
    }
    if (tolerance < FINEST * step * (1 - 1e-9)) {
      throw new StrutworkException(
          "A tolerance of "
              + Numbers.rounded(tolerance, 3)
              + " mm needs voxels of at most "
              + Numbers.rounded(tolerance / FINEST, 3)
              + " mm, and these are "
              + Numbers.rounded(step, 3)
              + " mm. Use smaller voxels, or a tolerance of at least "
              + Numbers.rounded(FINEST * step, 3)
              + " mm.");
    }
    this.layout = layout;
    this.evaluator = evaluator;
    precision = new Precision(step, tolerance, layout.clearance() * step, new WorstMiss());
    chunks = layout.planeCount() - 1;
    Precision sizes = precision;
    pieces = new Pool<>(() -> new GridPiece(layout.grid(), layout.bottom(), sizes));
  }

  <T> MeshFit run(
      int threads, Function<MeshChunk, T> prepare, Consumer<T> sink, Progress progress) {
    // Estimated in Java, so that the slabs, and with them the mesh, do not follow the machine.
    double perPlane =
        1.0 + new Mesher(layout, new JavaEvaluator()).estimateTriangles(progress) / chunks;
    double planes = Math.max(FEWEST_PLANES, Math.min(MOST_PLANES, TRIANGLES_A_SLAB / perPlane));
    int slabs = (int) Math.ceil(chunks / planes);
    long fit = (long) (Runtime.getRuntime().maxMemory() / (BYTES_A_TRIANGLE * planes * perPlane));
    Pipeline pipeline = new Pipeline(progress);

    List<CompletableFuture<MeshJoiner>> turns =
        Stream.generate(CompletableFuture<MeshJoiner>::new).limit(slabs + 1L).toList();
    turns.get(0).complete(new MeshJoiner(precision));
    int[] done = {0};
    pipeline.<List<T>>run(
        slabs,
        Grids.threads(
            (int) Math.min(threads, fit), evaluator, layout.grid(), layout.grid().tilesUp()),
        slab -> {
          int first = (int) ((long) slab * chunks / slabs);
          int last = (int) ((slab + 1L) * chunks / slabs);
          List<ReducedPiece> reduced = reduce(first, last, MOST_TRIANGLES, pipeline.ofTasks());
          MeshJoiner joiner = Futures.await(turns.get(slab));
          TrueSurface surface =
              TrueSurface.inSpace(
                  slab(joiner.floor(layout.height(first)), layout.height(last), pipeline.ofTasks()),
                  precision.step());
          List<MeshChunk> finished = new ArrayList<>();
          while (!reduced.isEmpty()) {
            joiner
                .add(
                    reduced.remove(0),
                    reduced.isEmpty() && slab == slabs - 1,
                    surface,
                    pipeline.ofTasks())
                .ifPresent(finished::add);
          }
          turns.get(slab + 1).complete(joiner);
          return finished.stream().map(prepare).toList();
        },
        results -> {
          results.forEach(sink);
          progress.report(++done[0], slabs);
        });
    return precision.misses().fit();
  }

  long estimateTriangles(int threads, Progress progress) {
    if (chunks <= ESTIMATED_AT.length * ESTIMATED_PLANES
        || new Mesher(layout, evaluator).estimateTriangles(progress) < QUICKLY_REDUCED) {
      long[] count = {0};
      run(threads, MeshChunk::triangleCount, more -> count[0] += more, progress.silent());
      return count[0];
    }
    long vertices =
        DoubleStream.of(ESTIMATED_AT)
            .parallel()
            .mapToLong(
                share -> {
                  int first = (int) (share * (chunks - ESTIMATED_PLANES));
                  double low =
                      layout.height(first + (ESTIMATED_PLANES - COUNTED_PLANES) / 2)
                          + precision.step() / 2;
                  return reduce(first, first + ESTIMATED_PLANES, Integer.MAX_VALUE, progress)
                      .get(0)
                      .verticesBetween(low, low + COUNTED_PLANES * precision.step());
                })
            .sum();
    return Math.max(12, 2 * vertices * chunks / (ESTIMATED_AT.length * COUNTED_PLANES));
  }

  /** The mesh between two planes, in pieces of at most so many triangles, or of one chunk. */
  private List<ReducedPiece> reduce(int first, int last, int mostTriangles, Progress progress) {
    Slab slab = slab(layout.height(first), layout.height(last), progress);
    GridPiece piece = pieces.take();
    Triangulator triangulator = layout.newTriangulator();
    TrueSurface surface = TrueSurface.inSpace(slab, precision.step());
    List<ReducedPiece> reduced = new ArrayList<>();
    int floor = first;
    List<Sampler> samplers = new ArrayList<>();
    try {
      samplers.add(evaluator.newSampler());
      samplers.add(evaluator.newSampler());
      for (int plane = first; plane <= last; plane++) {
        progress.checkCancelled();
        Sampler above = samplers.get(plane & 1);
        above.sample(slab, Bands.all(layout.grid()), layout.height(plane));
        above.await();
        if (plane > first) {
          above.findSurface(samplers.get(~plane & 1), triangulator.cells);
          triangulator.classify();
          MeshChunk chunk =
              triangulator.triangulate(0, layout.height(plane - 1), layout.height(plane));
          if (plane - 1 > floor
              && (long) piece.triangleCount() + chunk.triangleCount() > mostTriangles) {
            reduced.add(
                piece.reduce(surface, layout.height(floor), layout.height(plane - 1), progress));
            floor = plane - 1;
          }
          piece.add(chunk, triangulator.ways);
        }
      }
    } finally {
      samplers.forEach(Sampler::release);
    }
    reduced.add(piece.reduce(surface, layout.height(floor), layout.height(last), progress));
    pieces.give(piece);
    return reduced;
  }

  private Slab slab(double low, double high, Progress progress) {
    return new Slab(
        layout.tree(),
        layout.grid().region(low, high).grown(TrueSurface.REACH * precision.step()),
        progress);
  }
}
