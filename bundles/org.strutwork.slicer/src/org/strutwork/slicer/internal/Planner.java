package org.strutwork.slicer.internal;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.internal.sampling.Sampler;
import org.strutwork.core.internal.tiles.Bands;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tree.FieldTree;
import org.strutwork.core.internal.tree.Shaping;
import org.strutwork.core.internal.tree.Slab;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.SliceSettings;

/** Finds where a solid's material begins and ends, always in Java so that backends agree on it. */
final class Planner {
  /** How closely the ends are found, as a share of a layer. */
  private static final double PRECISION = 1.0 / 128;

  private static final int DIVISIONS = (int) (0.5 / PRECISION);

  private static final int STEPS_A_SLAB = 8;
  private static final int LOTS = 4;

  /** The side of a window, in samples, and how many are tried along a large grid's diagonal. */
  private static final int WINDOW = 2 * Grid.TILE;

  private static final int WINDOWS = 5;

  /** The side of the window in which an end is narrowed down. */
  private static final int SPOT = 8;

  private final FieldTree tree;
  private final Sampler sampler = new JavaEvaluator().newSampler();
  private final Box reach;
  private final Grid grid;
  private final double layerHeight;
  private final Progress progress;

  /** Around the highest value among the samples in which material was last found. */
  private Grid spot;

  private Planner(Solid solid, Box reach, Grid grid, double layerHeight, Progress progress) {
    tree = FieldTree.of(solid, grid.step(), Shaping.FOR_CONTOURS);
    this.reach = reach;
    this.grid = grid;
    spot = grid;
    this.layerHeight = layerHeight;
    this.progress = progress;
  }

  static SlicePlan plan(Solid solid, SliceSettings settings, Progress progress) {
    Box reach = Grids.reachOf(solid);
    double pixel = settings.pixelSize();
    Grid grid = Grids.around(reach, pixel, "pixel size");
    Grids.planesThrough(reach, settings.layerHeight(), "layer height");
    double[] ends =
        IntStream.of(1, -1)
            .parallel()
            .mapToDouble(
                direction ->
                    new Planner(solid, reach, grid, settings.layerHeight(), progress)
                        .firstMaterial((direction > 0 ? reach.min() : reach.max()).z(), direction))
            .toArray();
    double bottom = ends[0];
    double top = ends[1];
    if (Double.isNaN(bottom + top)) {
      throw new StrutworkException(
          "The design has no material at this resolution. Use thicker struts, a lower threshold, or"
              + " a smaller pixel size and layer height.");
    }
    int layers = (int) Math.max(1, Math.round((top - bottom) / settings.layerHeight()));
    return new SlicePlan(
        solid,
        settings,
        grid.x() - pixel / 2,
        grid.y() - pixel / 2,
        grid.columns(),
        grid.rows(),
        bottom,
        top,
        layers);
  }

  /** Walks from one end of the reach to the first plane with material; NaN if there is none. */
  private double firstMaterial(double start, int direction) {
    double depth = reach.size().z();
    double step = direction * Math.min(layerHeight, depth / 2);
    // Just inside, as a part's flat face is at the very end of the reach.
    double first = start + step * PRECISION / 2;
    // Tried alone, that plane spares a trimmed fill from making any struts but those that cross it.
    if (showsInAWindow(first) || hasMaterial(grid, first)) {
      return start;
    }
    for (int done = 1; done * Math.abs(step) < depth; done += STEPS_A_SLAB) {
      double from = first + (done - 1) * step;
      double to = first + (done + STEPS_A_SLAB) * step;
      Slab slab = new Slab(tree, grid.region(Math.min(from, to), Math.max(from, to)), progress);
      for (int number = done; number < done + STEPS_A_SLAB; number++) {
        double z = first + number * step;
        if (hasMaterial(slab, grid, z)) {
          return narrow(slab, z - step, z);
        }
      }
    }
    return Double.NaN;
  }

  /** Spares every shard of a wide fill from making the struts of its whole top and bottom. */
  private boolean showsInAWindow(double z) {
    if (Math.min(grid.columns(), grid.rows()) < (WINDOWS + 1) * WINDOW) {
      return false;
    }
    for (int i = 1; i <= WINDOWS; i++) {
      int column = i * (grid.columns() - WINDOW) / (WINDOWS + 1);
      int row = i * (grid.rows() - WINDOW) / (WINDOWS + 1);
      Grid window =
          new Grid(
              grid.x() + column * grid.step(),
              grid.y() + row * grid.step(),
              grid.step(),
              WINDOW,
              WINDOW);
      if (hasMaterial(window, z)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Finds where material begins between two planes. It bisects only where the field was highest,
   * and then asks the whole plane whether material begins earlier elsewhere.
   */
  private double narrow(Slab slab, double without, double with) {
    double division = (with - without) / DIVISIONS;
    int filled = DIVISIONS;
    do {
      Grid near = spot;
      Slab small =
          new Slab(tree, near.region(Math.min(without, with), Math.max(without, with)), progress);
      for (int empty = 0; filled - empty > 1; ) {
        int middle = (empty + filled) / 2;
        if (hasMaterial(small, near, without + middle * division)) {
          filled = middle;
        } else {
          empty = middle;
        }
      }
    } while (--filled > 0 && hasMaterial(slab, grid, without + filled * division));
    return without + (filled + 0.5) * division;
  }

  private boolean hasMaterial(Grid within, double z) {
    return hasMaterial(new Slab(tree, within.region(z, z), progress), within, z);
  }

  /** Goes by a few bands at a time, so that it can stop at the first material. */
  private boolean hasMaterial(Slab slab, Grid within, double z) {
    int atOnce = Math.max(1, within.tilesUp() / LOTS);
    for (int band = 0; band < within.tilesUp(); band += atOnce) {
      progress.checkCancelled();
      sampler.sample(slab, new Bands(within, band, Math.min(within.tilesUp(), band + atOnce)), z);
      OptionalInt highest = sampler.read().highestInside();
      if (highest.isPresent()) {
        spot =
            around(
                within,
                highest.getAsInt() & 0xFFFF,
                band * Grid.TILE + (highest.getAsInt() >>> 16));
        return true;
      }
    }
    return false;
  }

  private static Grid around(Grid within, int column, int row) {
    double step = within.step();
    return new Grid(
        within.x() + (column - SPOT / 2) * step,
        within.y() + (row - SPOT / 2) * step,
        step,
        SPOT,
        SPOT);
  }
}
