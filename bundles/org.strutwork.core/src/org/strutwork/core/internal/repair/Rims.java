package org.strutwork.core.internal.repair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.internal.io.IntList;

/** Finds the loops of sides that nothing runs back along. */
final class Rims {
  private Rims() {}

  /** Each loop as its vertices, in the direction of its triangles. */
  static List<int[]> of(TriangleMesh mesh) {
    TreeMap<Integer, Deque<Integer>> sides = looseSides(mesh);
    List<int[]> loops = new ArrayList<>();
    while (!sides.isEmpty()) {
      IntList loop = new IntList();
      int first = sides.firstKey();
      int vertex = first;
      do {
        loop.add(vertex);
        Deque<Integer> onward = Objects.requireNonNull(sides.get(vertex));
        if (onward.size() == 1) {
          sides.remove(vertex);
        }
        vertex = onward.pop();
      } while (vertex != first);
      loops.add(loop.toArray());
    }
    return loops;
  }

  /** For each vertex, where its loose sides lead. */
  private static TreeMap<Integer, Deque<Integer>> looseSides(TriangleMesh mesh) {
    Edges edges = new Edges(mesh);
    TreeMap<Integer, Deque<Integer>> rims = new TreeMap<>();
    for (int side = 0; side < 3 * mesh.triangleCount(); side++) {
      // Sides against this one cancel those with it in order, so only the last ones are left over.
      int surplus = 1;
      for (int other = edges.next(side); other != side; other = edges.next(other)) {
        surplus += edges.from(other) != edges.from(side) ? -1 : other < side ? 1 : 0;
      }
      if (surplus > 0) {
        rims.computeIfAbsent(edges.from(side), vertex -> new ArrayDeque<>()).add(edges.to(side));
      }
    }
    return rims;
  }
}
