package org.strutwork.analysis.internal.fractions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tiles.Grid;

/**
 * A solid's surface as small squares that face along the axes, each centred on the true surface.
 * Their areas add up, as vectors, to that of the surface they stand for.
 */
public final class SurfacePatches {
  /**
   * A piece of surface.
   *
   * @param area a vector that points out of the material
   * @param normal that of the slanting surface which it stands for, as far as the samples tell
   */
  public record Patch(Vec3 centre, Vec3 area, Vec3 normal) {
    /** Its share of the area of that surface. */
    public double trueArea() {
      return area.dot(normal);
    }
  }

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

  /** Patches that cover outward-facing triangles exactly, none wider than {@code size}. */
  public static List<Patch> of(TriangleMesh faces, double size) {
    List<Patch> patches = new ArrayList<>();
    for (int triangle = 0; triangle < faces.triangleCount(); triangle++) {
      cover(
          faces.point(triangle, 0),
          faces.point(triangle, 1),
          faces.point(triangle, 2),
          size,
          patches);
    }
    return patches;
  }

  /** Halves a triangle's longest side until it is short enough. */
  private static void cover(Vec3 a, Vec3 b, Vec3 c, double size, List<Patch> patches) {
    Vec3 area = b.minus(a).cross(c.minus(a)).times(0.5);
    double side = a.distanceTo(b);
    if (side < b.distanceTo(c) || side < c.distanceTo(a)) {
      cover(b, c, a, size, patches);
    } else if (side > size) {
      cover(a, a.towards(b, 0.5), c, size, patches);
      cover(a.towards(b, 0.5), b, c, size, patches);
    } else if (area.length() > 0) {
      patches.add(new Patch(a.plus(b).plus(c).times(1.0 / 3), area, area.normalized()));
    }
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
              Vec3 area = Vec3.ZERO.with(axis, volume / step);
              patches.add(
                  new Patch(
                      centre, area, (Double.isFinite(slope.length()) ? slope : area).normalized()));
            }
          }
        }
      }
    }
    return patches;
  }
}
