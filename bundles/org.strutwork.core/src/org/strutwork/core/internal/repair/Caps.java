package org.strutwork.core.internal.repair;

import java.util.PriorityQueue;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.IntList;

/**
 * Closes rims with as little surface as it can find: the smallest triangle between two neighbouring
 * edges goes in first. So a slit is zipped along its length, where a fan would cut into the body.
 */
final class Caps {
  /** Among triangles of next to no area, this prefers the short ones. */
  private static final double COST_OF_LENGTH = 1e-3;

  private record Ear(int before, int tip, int after, double cost) implements Comparable<Ear> {
    @Override
    public int compareTo(Ear other) {
      return cost == other.cost ? tip - other.tip : Double.compare(cost, other.cost);
    }
  }

  private final TriangleMesh points;
  private final int[] vertices;
  private final int[] next;
  private final int[] previous;
  private final IntList triangles = new IntList();

  /** Takes rims as nodes, each with its vertex and the node that follows it. */
  Caps(TriangleMesh points, int[] vertices, int[] next) {
    this.points = points;
    this.vertices = vertices;
    this.next = next;
    previous = new int[next.length];
    for (int node = 0; node < next.length; node++) {
      previous[next[node]] = node;
    }
  }

  /** Lays a quadrilateral between two edges, given by their ends, unless either is taken. */
  boolean bridge(int end, int otherEnd, int farEnd, int otherFarEnd) {
    int a = start(end, otherEnd);
    int c = start(farEnd, otherFarEnd);
    if (a < 0 || c < 0) {
      return false;
    }
    int b = next[a];
    int d = next[c];
    triangles.add(b, a, d);
    triangles.add(b, d, c);
    connect(a, d);
    connect(c, b);
    return true;
  }

  /** Closes all rims, and returns three nodes for each triangle that was laid. */
  int[] close() {
    PriorityQueue<Ear> ears = new PriorityQueue<>();
    for (int node = 0; node < next.length; node++) {
      ears.add(ear(node));
    }
    while (!ears.isEmpty()) {
      Ear ear = ears.remove();
      if (next[ear.tip] == ear.after
          && previous[ear.tip] == ear.before
          && ear.before != ear.after) {
        triangles.add(ear.tip, ear.before, ear.after);
        next[ear.tip] = -1;
        connect(ear.before, ear.after);
        ears.add(ear(ear.before));
        ears.add(ear(ear.after));
      }
    }
    return triangles.toArray();
  }

  private int start(int end, int otherEnd) {
    return next[end] == otherEnd ? end : next[otherEnd] == end ? otherEnd : -1;
  }

  private void connect(int from, int to) {
    next[from] = to;
    previous[to] = from;
  }

  private Ear ear(int tip) {
    Vec3 before = points.vertex(vertices[previous[tip]]);
    Vec3 base = points.vertex(vertices[next[tip]]).minus(before);
    double area = base.cross(points.vertex(vertices[tip]).minus(before)).length() / 2;
    return new Ear(previous[tip], tip, next[tip], area + COST_OF_LENGTH * base.dot(base));
  }
}
