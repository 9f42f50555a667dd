package org.strutwork.design.internal.sketch;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.UnitCell.Edge;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.model.Strut;

/** Points and lines in the unit cube. */
public final class UnitCube {
  /** As in the check that a cell repeats, users' 0.3333 and 0.33333 are one coordinate. */
  static final double SAME = 1e-4;

  private UnitCube() {}

  /** The corners of the cube and the middles of its edges, its faces and itself. */
  public static List<Vec3> landmarks() {
    return grid(0, 0.5, 3);
  }

  public static boolean same(Vec3 one, Vec3 other) {
    return one.distanceTo(other) < 2 * SAME;
  }

  public static Edge of(Strut strut) {
    return new Edge(Placements.of(strut.getFrom()), Placements.of(strut.getTo()));
  }

  static boolean same(Edge one, Edge other) {
    return same(one.start(), other.start()) && same(one.end(), other.end())
        || same(one.start(), other.end()) && same(one.end(), other.start());
  }

  /** Whether two points are a whole number of cells apart, or none. */
  static boolean repeats(Vec3 one, Vec3 other) {
    Vec3 offset = other.minus(one);
    return same(
        offset, new Vec3(Math.rint(offset.x()), Math.rint(offset.y()), Math.rint(offset.z())));
  }

  /** Whether a point is on a line, and at neither end. */
  static boolean isWithin(Vec3 point, Edge edge) {
    Vec3 axis = edge.end().minus(edge.start());
    double share = point.minus(edge.start()).dot(axis) / axis.dot(axis);
    return share > 0
        && share < 1
        && !same(point, edge.start())
        && !same(point, edge.end())
        && same(point, edge.start().towards(edge.end(), share));
  }

  /** A line first, and then its images and their copies on opposite faces. */
  static Set<Edge> copies(Edge edge, Symmetry symmetry) {
    Box cube = new Box(Vec3.ZERO, new Vec3(1, 1, 1)).grown(SAME);
    List<Vec3> shifts = grid(-1, 1, 3);
    Set<Edge> copies = new LinkedHashSet<>(List.of(edge));
    for (Symmetry.Image image : symmetry.images()) {
      for (Vec3 shift : shifts) {
        Vec3 start = tidy(image.of(edge.start()).plus(shift));
        Vec3 end = tidy(image.of(edge.end()).plus(shift));
        if (cube.contains(start) && cube.contains(end)) {
          copies.add(new Edge(start, end));
        }
      }
    }
    return copies;
  }

  /** A cube of points, with some number of them along each side. */
  static List<Vec3> grid(double first, double step, int count) {
    return IntStream.range(0, count * count * count)
        .mapToObj(
            i ->
                new Vec3(
                    first + step * (i % count),
                    first + step * (i / count % count),
                    first + step * (i / count / count)))
        .toList();
  }

  /** Without the noise that would show in a file as 0.30000000000000004, or as minus zero. */
  static double tidy(double coordinate) {
    return Math.rint(coordinate * 1e9) / 1e9 + 0.0;
  }

  static Vec3 tidy(Vec3 point) {
    return new Vec3(tidy(point.x()), tidy(point.y()), tidy(point.z()));
  }
}
