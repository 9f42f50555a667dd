package org.strutwork.slicer.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.slicer.internal.surface.TrueSurface;

/** Holds a new way round a corner to the samples, of which the traced way had none wrong. */
final class SampleGuard {
  /** In pixels: a sample may be this far on the wrong side, as it may be of a traced contour. */
  private static final double SLACK = 0.01;

  private final Grid grid;
  private final TrueSurface surface;

  SampleGuard(Grid grid, TrueSurface surface) {
    this.grid = grid;
    this.surface = surface;
  }

  /** Whether a way leaves all samples on their side. Both ways have the same two ends. */
  boolean allows(List<Vec3> traced, List<Vec3> way) {
    List<Vec3> loop = new ArrayList<>(way);
    for (int i = traced.size() - 2; i >= 0; i--) {
      loop.add(traced.get(i));
    }
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (Vec3 point : loop) {
      low = Math.min(low, point.y());
      high = Math.max(high, point.y());
    }
    long[] crossings = new long[loop.size()];
    for (int row = (int) Math.ceil((low - grid.y()) / grid.step());
        grid.y() + row * grid.step() < high;
        row++) {
      if (!allowsRow(loop, grid.y() + row * grid.step(), crossings, way)) {
        return false;
      }
    }
    return true;
  }

  /** The loop winds once round what the new way adds, and once backwards round what it takes. */
  private boolean allowsRow(List<Vec3> loop, double y, long[] crossings, List<Vec3> way) {
    int count = 0;
    for (int i = 1; i < loop.size(); i++) {
      Vec3 from = loop.get(i - 1);
      Vec3 to = loop.get(i);
      if (from.y() <= y != to.y() <= y) {
        double x = from.x() + (to.x() - from.x()) * (y - from.y()) / (to.y() - from.y());
        crossings[count++] =
            2 * (long) Math.ceil((x - grid.x()) / grid.step()) + (to.y() > y ? 1 : 0);
      }
    }
    Arrays.sort(crossings, 0, count);
    int winding = 0;
    for (int i = 0; i + 1 < count; i++) {
      winding += 1 - 2 * (int) (crossings[i] & 1);
      for (long column = crossings[i] >> 1;
          winding != 0 && column < crossings[i + 1] >> 1;
          column++) {
        double x = grid.x() + column * grid.step();
        if (surface.offset(x, y, way.get(0).z()) <= 0 != winding > 0 && !isOn(way, x, y)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isOn(List<Vec3> way, double x, double y) {
    double slack = SLACK * grid.step();
    return IntStream.range(1, way.size())
        .anyMatch(
            i ->
                Guide.between(way.get(i - 1), way.get(i)).squaredDistance(0, x, y) < slack * slack);
  }
}
