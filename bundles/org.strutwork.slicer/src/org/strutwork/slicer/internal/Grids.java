package org.strutwork.slicer.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.SamplingEvaluator;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.slicer.SlicePlan;

/** Lays out sample grids, within the limits that the slicer can serve. */
final class Grids {
  /** A cube's column and row share an int. */
  private static final int MOST_A_SIDE = 65_536;

  private static final double MOST_A_PLANE = 1 << 30;
  private static final int MOST_PLANES = 1_000_000;

  /** Points keep this share of a step from every sample, so that no two of them coincide. */
  private static final double CLEARANCE = 0.01;

  /** The floats that must lie between a point and a sample, and between two samples. */
  private static final int FLOATS_APART = 4;

  private static final int FLOATS_A_STEP = 32;

  private Grids() {}

  /** The box that holds all of a solid; an error in words if there is nothing to hold. */
  static Box reachOf(Solid solid) {
    Box reach = solid.reach();
    if (reach.isEmpty()) {
      throw new StrutworkException(
          "The design has no material: it has no struts, or none inside its part.");
    }
    return reach;
  }

  /**
   * The grid with an empty sample all round a box. {@code name} is what the user calls the step.
   */
  static Grid around(Box reach, double step, String name) {
    if (!(step > 0 && Double.isFinite(step))) {
      throw new StrutworkException("The " + name + " must be a positive number.");
    }
    Vec3 size = reach.size();
    double columns = count(size.x(), step);
    double rows = count(size.y(), step);
    if (!(Math.max(columns, rows) <= MOST_A_SIDE && columns * rows <= MOST_A_PLANE)) {
      double least =
          Math.max(
              Math.max(size.x(), size.y()) / MOST_A_SIDE,
              Math.sqrt(size.x() * size.y() / MOST_A_PLANE));
      throw new StrutworkException(
          String.format(
              Locale.ROOT,
              "A %s of %s mm needs %,.0f by %,.0f samples a layer; the limit is %,d a side and"
                  + " %,.0f in all. Use at least %s mm, or check the design's unit.",
              name,
              plain(step),
              columns,
              rows,
              MOST_A_SIDE,
              MOST_A_PLANE,
              roundedUp(least)));
    }
    checkPrecision(Math.max(farthest(reach, 0), farthest(reach, 1)), step, name);
    return new Grid(
        reach.min().x() - step / 2, reach.min().y() - step / 2, step, (int) columns, (int) rows);
  }

  /** The planes through a box, with an empty one below it and above. */
  static int planesThrough(Box reach, double step, String name) {
    double planes = count(reach.size().z(), step);
    if (!(planes <= MOST_PLANES)) {
      throw new StrutworkException(
          String.format(
              Locale.ROOT,
              "A %s of %s mm needs %,.0f layers; the limit is %,d. Use at least %s mm, or check the"
                  + " design's unit.",
              name,
              plain(step),
              planes,
              MOST_PLANES,
              roundedUp(reach.size().z() / MOST_PLANES)));
    }
    return (int) planes;
  }

  /** Refuses a step that the floats of slice and mesh files cannot resolve so far out. */
  static void checkPrecision(double farthest, double step, String name) {
    double least = FLOATS_A_STEP * Math.ulp((float) farthest);
    if (step < least) {
      throw new StrutworkException(
          String.format(
              Locale.ROOT,
              "The design reaches %,.0f mm from the origin, where a file's numbers are too coarse"
                  + " for a %s of %s mm. Move it nearer, or use at least %s mm.",
              farthest,
              name,
              plain(step),
              roundedUp(least)));
    }
  }

  static double farthest(Box box, int axis) {
    return Math.max(Math.abs(box.min().get(axis)), Math.abs(box.max().get(axis)));
  }

  /** The share of a step that points within a box keep from every sample. */
  static float clearance(Box box, double step) {
    double farthest = Math.max(farthest(box, 0), Math.max(farthest(box, 1), farthest(box, 2)));
    return (float) Math.max(CLEARANCE, FLOATS_APART * Math.ulp((float) farthest) / step);
  }

  static Grid of(SlicePlan plan) {
    double step = plan.settings().pixelSize();
    return new Grid(
        plan.originX() + step / 2, plan.originY() + step / 2, step, plan.columns(), plan.rows());
  }

  /**
   * As many threads as are wanted, if the evaluator has room for so many bands of samples for each,
   * and the heap for their results.
   */
  static int threads(int wanted, SamplingEvaluator evaluator, Grid grid, int bands) {
    long bandBytes = (long) Float.BYTES * Grid.TILE_SAMPLES * grid.tilesAcross();
    long fit =
        Math.min(
            evaluator.room() / (4 * bandBytes * bands),
            Runtime.getRuntime().maxMemory() / (4 * bandBytes * grid.tilesUp()));
    return (int) Math.max(1, Math.min(wanted, fit));
  }

  private static double count(double length, double step) {
    return Math.ceil(length / step - 1e-6) + 2;
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static String roundedUp(double value) {
    return Double.isFinite(value)
        ? plain(
            BigDecimal.valueOf(1.01 * value)
                .round(new MathContext(2, RoundingMode.UP))
                .doubleValue())
        : "infinite";
  }
}
