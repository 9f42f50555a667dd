package org.strutwork.slicer.internal;

import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.sampling.Grid;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.internal.sampling.Plane;
import org.strutwork.core.internal.sampling.Shaping;
import org.strutwork.core.internal.sampling.Slab;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.SliceSettings;

/** Finds where a solid's material begins and ends, always in Java so that backends agree on it. */
final class Planner {
  /** How closely the ends are found, as a share of a layer. */
  private static final double PRECISION = 1.0 / 128;

  private static final int STEPS_A_SLAB = 8;

  /** The side of a window, in samples, and how many are tried along a large grid's diagonal. */
  private static final int WINDOW = 2 * Grid.TILE;

  private static final int WINDOWS = 5;

  private final Solid solid;
  private final Box reach;
  private final Grid grid;
  private final double layerHeight;
  private final Progress progress;

  private Planner(Solid solid, Box reach, Grid grid, double layerHeight, Progress progress) {
    this.solid = solid;
    this.reach = reach;
    this.grid = grid;
    this.layerHeight = layerHeight;
    this.progress = progress;
  }

  static SlicePlan plan(Solid solid, SliceSettings settings, Progress progress) {
    Box reach = Grids.reachOf(solid);
    double pixel = settings.pixelSize();
    Grid grid = Grids.around(reach, pixel, "pixel size");
    Grids.planesThrough(reach, settings.layerHeight(), "layer height");
    Planner planner = new Planner(solid, reach, grid, settings.layerHeight(), progress);
    Plane plane = new JavaEvaluator().newPlane(grid);
    double bottom = planner.firstMaterial(plane, reach.min().z(), 1);
    double top = Double.isNaN(bottom) ? bottom : planner.firstMaterial(plane, reach.max().z(), -1);
    if (Double.isNaN(top)) {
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
  private double firstMaterial(Plane plane, double start, int direction) {
    double depth = reach.size().z();
    double step = direction * Math.min(layerHeight, depth / 2);
    // Just inside, as a part's flat face is at the very end of the reach.
    double first = start + step * PRECISION / 2;
    // Tried alone, that plane spares a trimmed fill from making any struts but those that cross it.
    if (showsInAWindow(first)
        || hasMaterial(plane, new Slab(solid, grid.region(first, first)), first)) {
      return start;
    }
    for (int done = 1; done * Math.abs(step) < depth; done += STEPS_A_SLAB) {
      double from = first + (done - 1) * step;
      double to = first + (done + STEPS_A_SLAB) * step;
      Slab slab = new Slab(solid, grid.region(Math.min(from, to), Math.max(from, to)));
      for (int number = done; number < done + STEPS_A_SLAB; number++) {
        double z = first + number * step;
        if (hasMaterial(plane, slab, z)) {
          return bisect(plane, slab, z - step, z);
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
      if (hasMaterial(
          new JavaEvaluator().newPlane(window), new Slab(solid, window.region(z, z)), z)) {
        return true;
      }
    }
    return false;
  }

  private double bisect(Plane plane, Slab slab, double without, double with) {
    double middle = (without + with) / 2;
    if (Math.abs(with - without) <= 2 * PRECISION * layerHeight) {
      return middle;
    }
    return hasMaterial(plane, slab, middle)
        ? bisect(plane, slab, without, middle)
        : bisect(plane, slab, middle, with);
  }

  private boolean hasMaterial(Plane plane, Slab slab, double z) {
    progress.checkCancelled();
    plane.sample(slab, z, Shaping.FOR_CONTOURS);
    return plane.read().hasMaterial();
  }
}
