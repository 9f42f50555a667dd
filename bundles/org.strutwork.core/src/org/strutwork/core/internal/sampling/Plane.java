package org.strutwork.core.internal.sampling;

import java.util.List;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/**
 * An evaluator's room for one plane of samples, to be filled again and again by one thread at a
 * time.
 */
public abstract class Plane {
  protected final Worklist work;

  protected Plane(Grid grid) {
    work = new Worklist(grid);
  }

  public final TileIndex index() {
    return work.index;
  }

  /** Evaluates the plane at a height within the slab. */
  public final void sample(Slab slab, double z, Shaping shaping) {
    Grid grid = work.index.grid;
    work.begin(slab.solid);
    for (int number = 0; number < slab.bodies.size(); number++) {
      Body body = slab.solid.bodies().get(number);
      int first = work.footprints.count;
      work.footprints.add(slab.bodies.get(number), grid, z, 0);
      boolean bare =
          shaping == Shaping.NONE
              || body.part().isEmpty() && body.solid().isEmpty() && body.empty().isEmpty();
      work.addBody(
          first,
          bare
              ? null
              : new Shaper(body, slab.capRuns.of(number), work.threshold, grid, z, shaping));
    }
    work.finish();
    evaluate();
  }

  /**
   * Evaluates the field at each point as the first sample of a tile of its own, in one row of
   * tiles.
   */
  final void samplePoints(Solid solid, List<Vec3> points) {
    List<Slab> slabs =
        points.stream().map(point -> new Slab(solid, new Box(point, point))).toList();
    work.begin(solid);
    for (int body = 0; body < solid.bodies().size(); body++) {
      int first = work.footprints.count;
      for (int tile = 0; tile < points.size(); tile++) {
        Vec3 point = points.get(tile);
        Grid single = new Grid(point.x(), point.y(), work.index.grid.step(), 1, 1);
        work.footprints.add(slabs.get(tile).bodies.get(body), single, point.z(), tile * Grid.TILE);
      }
      work.addBody(first, null);
    }
    work.finish();
    evaluate();
  }

  /** Fills the tiles of the worklist, and returns once any thread may use them. */
  protected abstract void evaluate();

  /** The values, which hold until the plane is sampled again. */
  public abstract Samples read();

  /**
   * Finds the cells that the surface crosses between another plane of the same evaluator and this
   * one.
   */
  public abstract void findSurface(Plane below, SurfaceCells cells);

  /** Frees what the garbage collector cannot. */
  public void release() {
    // Java's own planes hold nothing of the kind.
  }
}
