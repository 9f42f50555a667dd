package org.strutwork.render.internal.preview;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.internal.Struts;

/** Finds the strut that a point of the mesh belongs to. */
final class StrutGrid {
  /** Fillets at nodes reach about this many radii from an axis. */
  private static final double REACH = 2;

  private final Struts struts;
  private final Box bounds;
  private final double side;
  private final int[] counts = new int[3];
  private final int[] starts;
  private final int[] members;

  StrutGrid(Struts struts) {
    this.struts = struts;
    bounds = struts.bounds().grown(struts.bounds().diagonal() / 1000);
    side = Math.max(Math.cbrt(bounds.volume() / (8.0 * struts.count())), bounds.diagonal() / 300);
    Arrays.setAll(counts, axis -> (int) (bounds.size().get(axis) / side) + 1);
    starts = new int[counts[0] * counts[1] * counts[2] + 1];
    for (int strut = 0; strut < struts.count(); strut++) {
      forCellsOf(strut, cell -> starts[cell]++);
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    members = new int[starts[starts.length - 1]];
    IntStream.range(0, struts.count())
        .forEach(strut -> forCellsOf(strut, cell -> members[--starts[cell]] = strut));
  }

  /** The strut whose axis is the fewest radii away, or -1 if none is within reach. */
  int nearest(Vec3 point) {
    int cell = cell(index(point, 0), index(point, 1), index(point, 2));
    int nearest = -1;
    double least = REACH;
    for (int member = starts[cell]; member < starts[cell + 1]; member++) {
      int strut = members[member];
      double share = struts.nearestShare(strut, point);
      double distance = distance(strut, share, point);
      double radius = struts.radius(strut, share);
      if (distance < least * radius) {
        least = distance / radius;
        nearest = strut;
      }
    }
    return nearest;
  }

  private void forCellsOf(int strut, IntConsumer action) {
    double reach =
        REACH
            * Math.max(
                struts.radius(strut, 0.5),
                Math.max(struts.radius(strut, 0), struts.radius(strut, 1)));
    Box box = Box.around(struts.start(strut), struts.end(strut)).grown(reach);
    for (int z = index(box.min(), 2); z <= index(box.max(), 2); z++) {
      for (int y = index(box.min(), 1); y <= index(box.max(), 1); y++) {
        for (int x = index(box.min(), 0); x <= index(box.max(), 0); x++) {
          Vec3 centre = bounds.min().plus(new Vec3(x + 0.5, y + 0.5, z + 0.5).times(side));
          if (distance(strut, struts.nearestShare(strut, centre), centre)
              <= reach + side * Math.sqrt(0.75)) {
            action.accept(cell(x, y, z));
          }
        }
      }
    }
  }

  private double distance(int strut, double share, Vec3 point) {
    return struts.start(strut).towards(struts.end(strut), share).distanceTo(point);
  }

  private int index(Vec3 point, int axis) {
    return Math.max(
        0, Math.min(counts[axis] - 1, (int) ((point.get(axis) - bounds.min().get(axis)) / side)));
  }

  private int cell(int x, int y, int z) {
    return (z * counts[1] + y) * counts[0] + x;
  }
}
