package org.strutwork.analysis.internal.fractions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tiles.Grid;

/**
 * A solid's surface as small squares that face along the axes, each centred on the true surface.
 * Their areas add up, as vectors, to that of the surface they stand for.
 */
public final class SurfacePatches {
  /**
   * A square.
   *
   * @param area a vector that points out of the material
   * @param trueArea its share of the slanting surface that it stands for
   */
  public record Patch(Vec3 centre, Vec3 area, double trueArea) {}

  private SurfacePatches() {}

  /** The patches of the material in a box whose centres pass a test, from the bottom up. */
  public static List<Patch> of(
      Solid solid,
      VoxelBox voxels,
      int samples,
      Predicate<Vec3> wanted,
      FieldEvaluator evaluator,
      Progress progress) {
    SampleSweep sweep = new SampleSweep(solid, voxels, samples);
    Map<Integer, List<Patch>> byPlane = new ConcurrentSkipListMap<>();
    sweep.run(
        evaluator,
        (stack, plane) -> byPlane.put(plane, inPlane(sweep, stack, plane, wanted)),
        progress);
    return byPlane.values().stream().flatMap(List::stream).toList();
  }

  private static List<Patch> inPlane(
      SampleSweep sweep, PlaneStack stack, int plane, Predicate<Vec3> wanted) {
    Grid grid = sweep.grid;
    Vec3 steps = new Vec3(grid.step(), grid.step(), sweep.rise);
    double volume = steps.x() * steps.y() * steps.z();
    List<Patch> patches = new ArrayList<>();
    for (int row = 1; row < grid.rows() - 1; row++) {
      for (int tile = 0; tile < grid.tilesAcross(); tile++) {
        long left = stack.inside(tile, row) & stack.atSurface(tile, row) & sweep.within(tile);
        for (; left != 0; left &= left - 1) {
          int column = tile * Grid.TILE + Long.numberOfTrailingZeros(left);
          Vec3 sample =
              new Vec3(
                  grid.x() + column * grid.step(),
                  grid.y() + row * grid.step(),
                  sweep.height(plane));
          for (int neighbour = 0; neighbour < PlaneStack.NEIGHBOURS; neighbour++) {
            float share = stack.crossing(column, row, neighbour);
            int axis = neighbour >> 1;
            double step = (2 * (neighbour & 1) - 1) * steps.get(axis);
            Vec3 centre = sample.with(axis, sample.get(axis) + share * step);
            if (Float.isFinite(share) && wanted.test(centre)) {
              Vec3 fall = stack.fall(column, row, neighbour);
              Vec3 slope =
                  new Vec3(fall.x() / steps.x(), fall.y() / steps.y(), fall.z() / steps.z());
              double facing = slope.get(axis) / slope.length();
              patches.add(
                  new Patch(
                      centre,
                      Vec3.ZERO.with(axis, volume / step),
                      Math.abs(volume / step) * (Double.isNaN(facing) ? 1 : facing)));
            }
          }
        }
      }
    }
    return patches;
  }
}
