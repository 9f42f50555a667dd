package org.strutwork.core.internal.cell;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.Range;

/** Points and boxes given by a radius and an angle in turns. */
final class Polar {
  private Polar() {}

  /** The sine of some turns: exact at quarter turns, and the same for every whole turn. */
  static double sine(double turns) {
    double within = turns - Math.floor(turns);
    return within == 0.5 ? 0 : StrictMath.sin(2 * Math.PI * within);
  }

  /** The point in a horizontal plane after some of the sectors that make a turn. */
  static Vec3 point(double radius, double sector, int sectors, double z) {
    double turns = (sector - sectors * Math.floor(sector / sectors)) / sectors;
    return new Vec3(radius * sine(turns + 0.25), radius * sine(turns), z);
  }

  /** The values of r sin(a), for radii that are not negative and angles in turns. */
  static Range sines(Range radii, double from, double to) {
    double first = Math.sin(2 * Math.PI * from);
    double last = Math.sin(2 * Math.PI * to);
    double low = (Math.ceil(from - 0.75) <= to - 0.75 ? -1 : Math.min(first, last)) - 1e-12;
    double high = (Math.ceil(from - 0.25) <= to - 0.25 ? 1 : Math.max(first, last)) + 1e-12;
    return new Range(
        low * (low < 0 ? radii.high() : radii.low()),
        high * (high > 0 ? radii.high() : radii.low()));
  }

  /** The box around a sector of a ring. */
  static Box bounds(Range radii, double from, double to, Range heights) {
    Range x = sines(radii, from + 0.25, to + 0.25);
    Range y = sines(radii, from, to);
    return new Box(
        new Vec3(x.low(), y.low(), heights.low()), new Vec3(x.high(), y.high(), heights.high()));
  }

  /**
   * The rings whose struts can pass through a box. A strut is a chord, so it may come from further
   * out than the box, by as much as it can sag over the turns that it spans.
   */
  static Range rings(Box box, double innerRadius, double radialSize, double turns) {
    double nearest = box.min().max(box.max().times(-1)).max(Vec3.ZERO).length();
    double farthest =
        box.max().max(box.min().times(-1)).length() / Math.cos(Math.PI * Math.min(turns, 0.45));
    return new Range((nearest - innerRadius) / radialSize, (farthest - innerRadius) / radialSize);
  }
}
