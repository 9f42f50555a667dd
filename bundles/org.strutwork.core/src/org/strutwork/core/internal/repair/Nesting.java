package org.strutwork.core.internal.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.NearestTriangle;
import org.strutwork.core.internal.shape.PlaneCuts;
import org.strutwork.core.internal.shape.TriangleTree;

/**
 * Decides which way each shell faces. One that lies in no other is solid, however it is wound. One
 * within a solid is a cavity if it is wound against it, or if the winding of either is in doubt.
 */
final class Nesting {
  private static final int TESTED = 64;

  private final List<Shell> shells;
  private final double tolerance;

  /** The shells' numbers, largest first. */
  private final List<Integer> order;

  private final Map<Integer, TriangleTree> trees = new HashMap<>();

  private Nesting(List<Shell> shells, double tolerance) {
    this.shells = shells;
    this.tolerance = tolerance;
    order =
        IntStream.range(0, shells.size())
            .boxed()
            .sorted(Comparator.comparingDouble(shell -> -Math.abs(shells.get(shell).volume())))
            .toList();
  }

  /** The shells in the same order, solids facing out and cavities facing in. */
  static List<Shell> orient(List<Shell> shells, double tolerance) {
    for (Shell shell : shells) {
      if (shell.volume() < 0 || shell.hasDoubtfulFacing()) {
        return new Nesting(shells, tolerance).orient();
      }
    }
    return shells;
  }

  private List<Shell> orient() {
    List<Shell> oriented = new ArrayList<>(shells);
    boolean[] cavity = new boolean[shells.size()];
    for (int rank = 0; rank < cavity.length; rank++) {
      int i = order.get(rank);
      Shell shell = shells.get(i);
      int parent = smallestAround(rank);
      if (parent >= 0 && !cavity[parent]) {
        Shell outer = shells.get(parent);
        cavity[i] =
            outer.volume() > 0 != shell.volume() > 0
                || outer.hasDoubtfulFacing()
                || shell.hasDoubtfulFacing();
      }
      oriented.set(i, cavity[i] == shell.volume() > 0 ? shell.reversed() : shell);
    }
    return oriented;
  }

  private int smallestAround(int rank) {
    Shell inner = shells.get(order.get(rank));
    for (int larger = rank - 1; larger >= 0; larger--) {
      Shell outer = shells.get(order.get(larger));
      Box around = outer.bounds().grown(tolerance);
      if (around.contains(inner.bounds().min())
          && around.contains(inner.bounds().max())
          && Math.abs(outer.volume()) - Math.abs(inner.volume()) > tolerance * inner.filed().area()
          && holds(order.get(larger), inner)) {
        return order.get(larger);
      }
    }
    return -1;
  }

  /** The inner shell may touch the outer, but a plug that sits in a bore is not within it. */
  private boolean holds(int outer, Shell inner) {
    TriangleTree tree =
        trees.computeIfAbsent(outer, index -> new TriangleTree(shells.get(index).mesh()));
    NearestTriangle nearest = new NearestTriangle(tree);
    TriangleMesh mesh = inner.mesh();
    List<Vec3> points = new ArrayList<>();
    for (int i = 0; i < mesh.vertexCount(); i += Math.max(1, mesh.vertexCount() / TESTED)) {
      points.add(mesh.vertex(i));
    }
    for (int i = 0; i < mesh.triangleCount(); i += Math.max(1, mesh.triangleCount() / TESTED)) {
      Vec3 normal = mesh.areaVector(i);
      if (normal.length() > 0) {
        Vec3 centre = mesh.point(i, 0).plus(mesh.point(i, 1)).plus(mesh.point(i, 2)).times(1.0 / 3);
        points.add(
            centre.minus(normal.normalized().times(Math.copySign(4 * tolerance, inner.volume()))));
      }
    }
    for (Vec3 point : points) {
      if (PlaneCuts.winding(tree, point) == 0
          && nearest.distance(point.x(), point.y(), point.z()) > tolerance) {
        return false;
      }
    }
    return true;
  }
}
