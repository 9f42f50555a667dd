package org.strutwork.core.internal.sampling;

import java.util.List;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tiles.Bands;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tiles.TileIndex;
import org.strutwork.core.internal.tiles.Worklist;
import org.strutwork.core.internal.tree.FieldTree;
import org.strutwork.core.internal.tree.SampledPlane;
import org.strutwork.core.internal.tree.Slab;

/**
 * A backend's room for some bands of some planes of samples, to be filled again and again by one
 * thread at a time.
 */
public abstract class Sampler {
  protected final Worklist work = new Worklist();

  public final TileIndex index() {
    return work.index;
  }

  /** Evaluates the same bands of the planes at some heights within a slab. */
  public final void sample(Slab slab, Bands bands, double... heights) {
    work.begin(bands, heights.length, slab.tree().threshold());
    for (double z : heights) {
      addPlane(slab, bands, z);
    }
    evaluate();
  }

  /** Evaluates each point as the first sample of a plane of its own, which has one tile. */
  final void samplePoints(FieldTree tree, List<Vec3> points, double step) {
    work.begin(Bands.all(new Grid(0, 0, step, 1, 1)), points.size(), tree.threshold());
    for (Vec3 point : points) {
      addPlane(
          new Slab(tree, new Box(point, point), Progress.NONE),
          Bands.all(new Grid(point.x(), point.y(), step, 1, 1)),
          point.z());
    }
    evaluate();
  }

  private void addPlane(Slab slab, Bands bands, double z) {
    work.addPlane(new SampledPlane(slab, bands, z, work.program.data).sourceOf(slab.tree().root()));
  }

  /** Fills the tiles of the worklist, or starts to. */
  protected abstract void evaluate();

  /** Returns once another thread's sampler may use these samples. */
  public void await() {
    // Java's are ready when they have been asked for.
  }

  /** The values, which hold until the next are sampled. */
  public abstract Samples read();

  /** Finds where contours cross the lines between the samples. */
  public abstract void findCrossings(Crossings crossings);

  /**
   * Finds the cells that the surface crosses between two whole planes: another sampler's, of the
   * same evaluator, and this one's.
   */
  public abstract void findSurface(Sampler below, SurfaceCells cells);

  /** Frees what the garbage collector cannot. It never throws. */
  public void release() {
    // Java's own samplers hold nothing of the kind.
  }
}
