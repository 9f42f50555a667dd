package org.strutwork.render.internal.gl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.internal.Scales;

/** Lines that help the eye, as pairs of end points. */
final class Guides {
  private Guides() {}

  /** A grid under a box, and a little larger. */
  static List<Vec3> floor(Box box) {
    double step = Scales.stepAbove(box.diagonal() / 24);
    Vec3 low =
        new Vec3(
            step * Math.floor(box.min().x() / step - 0.5),
            step * Math.floor(box.min().y() / step - 0.5),
            box.min().z());
    Vec3 high =
        new Vec3(
            step * Math.ceil(box.max().x() / step + 0.5),
            step * Math.ceil(box.max().y() / step + 0.5),
            box.min().z());
    return grid(new Box(low, high), step);
  }

  /** Lines at the multiples of a step, across the bottom of a box. */
  static List<Vec3> grid(Box box, double step) {
    List<Vec3> ends = new ArrayList<>();
    double z = box.min().z();
    for (double x : Scales.ticks(box.min().x(), box.max().x(), step)) {
      Collections.addAll(ends, new Vec3(x, box.min().y(), z), new Vec3(x, box.max().y(), z));
    }
    for (double y : Scales.ticks(box.min().y(), box.max().y(), step)) {
      Collections.addAll(ends, new Vec3(box.min().x(), y, z), new Vec3(box.max().x(), y, z));
    }
    return ends;
  }

  static List<Vec3> edges(Box box) {
    List<Vec3> ends = new ArrayList<>();
    for (int corner = 0; corner < 8; corner++) {
      for (int axis = 0; axis < 3; axis++) {
        if ((corner & 1 << axis) == 0) {
          Collections.addAll(ends, box.corner(corner), box.corner(corner | 1 << axis));
        }
      }
    }
    return ends;
  }

  static List<Vec3> loop(List<Vec3> corners) {
    return IntStream.range(0, 2 * corners.size())
        .mapToObj(end -> corners.get((end + 1) / 2 % corners.size()))
        .toList();
  }
}
