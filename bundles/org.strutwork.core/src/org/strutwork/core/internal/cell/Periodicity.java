package org.strutwork.core.internal.cell;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.support.Require;
import org.strutwork.core.lattice.UnitCell.Edge;

/** Checks that a cell repeats, and finds which of its struts are copies of each other. */
public final class Periodicity {
  /** Coordinates this close are one: users write 0.3333 on one face and 0.33333 on the other. */
  private static final double SAME = 1e-4;

  /** Coordinates are rounded to this, so that adding whole cells to them loses nothing. */
  private static final double GRAIN = 0x1p-26;

  private Periodicity() {}

  /** Refuses a cell that leaves the unit cube, or whose faces do not match. */
  public static void check(List<Edge> edges) {
    if (edges.isEmpty()) {
      throw new StrutworkException("A cell needs at least one strut.");
    }
    Set<Vec3> nodes = new LinkedHashSet<>();
    for (Edge edge : edges) {
      nodes.add(edge.start());
      nodes.add(edge.end());
      if (edge.start().distanceTo(edge.end()) < 10 * SAME) {
        throw new StrutworkException(
            "The cell's strut at " + Require.place(edge.start()) + " has no length. Remove it.");
      }
    }
    Box cube = new Box(Vec3.ZERO, new Vec3(1, 1, 1)).grown(SAME);
    for (Vec3 node : nodes) {
      if (!cube.contains(node)) {
        throw new StrutworkException(
            "The cell's node "
                + Require.place(node)
                + " is outside the unit cube. Give each coordinate from 0 to 1.");
      }
    }
    for (Vec3 node : nodes) {
      checkPartner(node, nodes);
    }
  }

  /** A node on an edge or a corner needs only one partner, in any cell that shares it. */
  private static void checkPartner(Vec3 node, Set<Vec3> nodes) {
    Vec3 opposite = new Vec3(across(node.x()), across(node.y()), across(node.z()));
    if (opposite.equals(node)) {
      return;
    }
    for (Vec3 other : nodes) {
      Vec3 offset = other.minus(node);
      Vec3 cells = new Vec3(Math.rint(offset.x()), Math.rint(offset.y()), Math.rint(offset.z()));
      if (cells.length() > 0 && new Box(cells, cells).grown(SAME).contains(offset)) {
        return;
      }
    }
    throw new StrutworkException(
        "The cell is not periodic: its node "
            + Require.place(node)
            + " lies on a face, but no strut ends opposite it. Add one at "
            + Require.place(opposite)
            + ", or move the node inside.");
  }

  private static double across(double coordinate) {
    return coordinate < SAME ? 1 : coordinate > 1 - SAME ? 0 : coordinate;
  }

  /** One of each family of copies, moved so that the lowest corner of its box is in the cell. */
  public static List<Edge> distinct(List<Edge> edges) {
    List<Double> levels = new ArrayList<>(List.of(0.0, 1.0));
    Set<List<Vec3>> seen = new HashSet<>();
    List<Edge> distinct = new ArrayList<>();
    for (Edge edge : edges) {
      Vec3 start = snapped(edge.start(), levels);
      Vec3 end = snapped(edge.end(), levels);
      Vec3 cell = cellOf(start.min(end));
      start = start.minus(cell);
      end = end.minus(cell);
      if (!seen.contains(List.of(end, start)) && seen.add(List.of(start, end))) {
        distinct.add(new Edge(start, end));
      }
    }
    return List.copyOf(distinct);
  }

  /** All copies whose middle is in the cube or on it, cut back to its faces. */
  public static List<Edge> inCube(List<Edge> distinct) {
    Box cube = new Box(Vec3.ZERO, new Vec3(1, 1, 1));
    List<Edge> edges = new ArrayList<>();
    for (int neighbour = 0; neighbour < 27; neighbour++) {
      Vec3 shift = new Vec3(neighbour % 3 - 1, neighbour / 3 % 3 - 1, neighbour / 9 - 1);
      for (Edge edge : distinct) {
        Vec3 start = edge.start().plus(shift);
        Vec3 end = edge.end().plus(shift);
        if (cube.contains(start.towards(end, 0.5))) {
          edges.add(
              new Edge(start.max(cube.min()).min(cube.max()), end.max(cube.min()).min(cube.max())));
        }
      }
    }
    return edges;
  }

  /** The lowest corner of the cell that holds a point. */
  static Vec3 cellOf(Vec3 point) {
    return new Vec3(Math.floor(point.x()), Math.floor(point.y()), Math.floor(point.z()));
  }

  private static Vec3 snapped(Vec3 point, List<Double> levels) {
    return new Vec3(
        snapped(point.x(), levels), snapped(point.y(), levels), snapped(point.z(), levels));
  }

  private static double snapped(double coordinate, List<Double> levels) {
    for (double level : levels) {
      if (Math.abs(level - coordinate) <= SAME) {
        return level;
      }
    }
    double level = Math.rint(coordinate / GRAIN) * GRAIN;
    levels.add(level);
    return level;
  }
}
