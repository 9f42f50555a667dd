package org.strutwork.core.internal.cell;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.UnitCell;

/** How the nodes of a cell are tied to each other and to their copies. */
public final class CellGraph {
  /** For each node within the cell, the steps along its struts. */
  private final Map<Vec3, List<Vec3>> steps = new LinkedHashMap<>();

  public CellGraph(List<UnitCell.Edge> distinct) {
    for (UnitCell.Edge edge : distinct) {
      steps
          .computeIfAbsent(home(edge.start()), node -> new ArrayList<>())
          .add(edge.end().minus(edge.start()));
      steps
          .computeIfAbsent(home(edge.end()), node -> new ArrayList<>())
          .add(edge.start().minus(edge.end()));
    }
  }

  private static Vec3 home(Vec3 node) {
    return node.minus(Periodicity.cellOf(node));
  }

  /** The steps from any copy of a node to its neighbours. */
  public List<Vec3> stepsFrom(Vec3 node) {
    return steps.getOrDefault(home(node), List.of());
  }

  public boolean hasLooseEnds() {
    for (List<Vec3> around : steps.values()) {
      if (around.size() == 1) {
        return true;
      }
    }
    return false;
  }

  /** Whether a walk through nearby cells reaches every node, and the next copy along each axis. */
  public boolean joinsUp() {
    Vec3 first = steps.keySet().iterator().next();
    Set<Vec3> wanted = new HashSet<>(steps.keySet());
    wanted.addAll(
        List.of(
            first.plus(new Vec3(1, 0, 0)),
            first.plus(new Vec3(0, 1, 0)),
            first.plus(new Vec3(0, 0, 1))));
    Box nearby = new Box(first, first).grown(3);
    Set<Vec3> reached = new HashSet<>(List.of(first));
    Deque<Vec3> open = new ArrayDeque<>(reached);
    while (!open.isEmpty() && !wanted.isEmpty()) {
      Vec3 node = open.remove();
      wanted.remove(node);
      for (Vec3 step : stepsFrom(node)) {
        Vec3 next = node.plus(step);
        if (nearby.contains(next) && reached.add(next)) {
          open.add(next);
        }
      }
    }
    return wanted.isEmpty();
  }
}
