package org.strutwork.core.internal.repair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.MeshBuilder;

/** Caps each hole of a surface with a fan, so that every edge is used as often each way. */
final class Holes {
  private int count;
  private double area;

  /** Adds the caps to the surface. */
  Holes(MeshBuilder surface) {
    TriangleMesh mesh = surface.build();
    TreeMap<Integer, Deque<Integer>> rims = rims(mesh);
    while (!rims.isEmpty()) {
      List<Integer> loop = new ArrayList<>();
      int first = rims.firstKey();
      int vertex = first;
      do {
        loop.add(vertex);
        Deque<Integer> onward = Objects.requireNonNull(rims.get(vertex));
        if (onward.size() == 1) {
          rims.remove(vertex);
        }
        vertex = onward.pop();
      } while (vertex != first);
      cap(loop, mesh, surface);
    }
  }

  int count() {
    return count;
  }

  double area() {
    return area;
  }

  /** For each vertex, where the sides that nothing runs back along lead. */
  private static TreeMap<Integer, Deque<Integer>> rims(TriangleMesh mesh) {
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

  private void cap(List<Integer> loop, TriangleMesh mesh, MeshBuilder surface) {
    Vec3 middle = Vec3.ZERO;
    for (int vertex : loop) {
      middle = middle.plus(mesh.vertex(vertex).times(1.0 / loop.size()));
    }
    int centre = surface.vertex(middle);
    for (int i = 0; i < loop.size(); i++) {
      int from = loop.get(i);
      int to = loop.get((i + 1) % loop.size());
      surface.triangle(to, from, centre);
      area += mesh.vertex(from).minus(middle).cross(mesh.vertex(to).minus(middle)).length() / 2;
    }
    count++;
  }
}
