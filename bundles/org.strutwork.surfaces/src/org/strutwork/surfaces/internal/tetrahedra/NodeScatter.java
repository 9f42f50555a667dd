package org.strutwork.surfaces.internal.tetrahedra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.surfaces.internal.faces.SharpEdges;

/**
 * Spreads nodes through a part by throwing darts, each of which stays unless another is near: first
 * along its sharp edges, then over its surface, then inside.
 */
final class NodeScatter {
  /** The least gap, in sizes. The edges between such nodes are about one size long. */
  private static final double GAP = 0.67;

  /** On a sharp edge or across a thin wall, nodes may be this close. */
  private static final double NARROW_GAP = 0.3;

  private static final double LEAST_DEPTH = 0.5;

  /** Darts are this many sizes apart. */
  private static final double DARTS = 0.3;

  /** A node, and the way out there; zero inside. */
  record Node(Vec3 point, Vec3 normal) {}

  private final List<Node> nodes = new ArrayList<>();
  private final Map<Vec3, List<Node>> cubes = new HashMap<>();
  private final SplittableRandom random;
  private final ScalarField size;
  private final double cube;
  private final Progress progress;

  /** Takes the least size that there is. */
  NodeScatter(ScalarField size, double least, long seed, Progress progress) {
    this.size = size;
    this.progress = progress;
    cube = 2 * least;
    random = new SplittableRandom(seed);
  }

  /** {@code depth} is that in the surface. */
  List<Node> fill(TriangleMesh surface, ToDoubleFunction<Vec3> depth) {
    List<List<Vec3>> edges = SharpEdges.of(surface);
    for (List<Vec3> edge : edges) {
      offer(new Node(edge.get(0), Vec3.ZERO), NARROW_GAP);
      offer(new Node(edge.get(edge.size() - 1), Vec3.ZERO), NARROW_GAP);
    }
    edges.forEach(this::divide);
    List<Node> darts = new ArrayList<>();
    for (int each = 0; each < surface.triangleCount(); each++) {
      aim(surface.point(each, 0), surface.point(each, 1), surface.point(each, 2), darts);
    }
    shuffled(darts).forEach(dart -> offer(dart, GAP));
    List<Node> inner = new ArrayList<>();
    Box bounds = surface.bounds();
    aim(bounds.centre(), bounds.diagonal(), depth, inner);
    for (Node dart : shuffled(inner)) {
      if (isClear(dart, GAP)
          && depth.applyAsDouble(dart.point) >= LEAST_DEPTH * size.at(dart.point)) {
        add(dart);
      }
    }
    return nodes;
  }

  /** Puts nodes at even steps, counted in sizes, along a run of edges. */
  private void divide(List<Vec3> edge) {
    List<Vec3> points = new ArrayList<>(List.of(edge.get(0)));
    DoubleList passed = new DoubleList();
    passed.add(0);
    for (int i = 1; i < edge.size(); i++) {
      double length = edge.get(i - 1).distanceTo(edge.get(i));
      int steps = (int) Math.ceil(length / (cube / 40));
      for (int step = 1; step <= steps; step++) {
        points.add(edge.get(i - 1).towards(edge.get(i), (double) step / steps));
        passed.add(
            passed.get(passed.size() - 1)
                + length / steps / size.at(points.get(points.size() - 1)));
      }
    }
    double total = passed.get(passed.size() - 1);
    double pitch = total / Math.max(1, Math.rint(total / ((1 + GAP) / 2)));
    for (int i = 1; i < points.size() - 1; i++) {
      if ((int) (passed.get(i) / pitch) > (int) (passed.get(i - 1) / pitch)) {
        offer(new Node(points.get(i), Vec3.ZERO), NARROW_GAP);
      }
    }
  }

  private void aim(Vec3 a, Vec3 b, Vec3 c, List<Node> darts) {
    double side = a.distanceTo(b);
    if (side < b.distanceTo(c) || side < c.distanceTo(a)) {
      aim(b, c, a, darts);
      return;
    }
    Vec3 point = a.towards(b.towards(c, random.nextDouble()), Math.sqrt(random.nextDouble()));
    double pitch = DARTS * size.at(point);
    Vec3 area = b.minus(a).cross(c.minus(a));
    if (side > 2 * pitch) {
      aim(a, a.towards(b, 0.5), c, darts);
      aim(a.towards(b, 0.5), b, c, darts);
    } else if (random.nextDouble() * pitch * pitch < 2 * area.length()) {
      darts.add(new Node(point, area.normalized()));
    }
  }

  private void aim(Vec3 centre, double side, ToDoubleFunction<Vec3> depth, List<Node> darts) {
    double across = side / (1.3 * DARTS * size.at(centre));
    if (across < 2) {
      for (double due = across * across * across; due > random.nextDouble(); due--) {
        darts.add(
            new Node(
                centre.plus(
                    new Vec3(
                            random.nextDouble() - 0.5,
                            random.nextDouble() - 0.5,
                            random.nextDouble() - 0.5)
                        .times(side)),
                Vec3.ZERO));
      }
    } else if (depth.applyAsDouble(centre) > -side) {
      progress.checkCancelled();
      Box centres = new Box(centre, centre).grown(side / 4);
      for (int eighth = 0; eighth < 8; eighth++) {
        aim(centres.corner(eighth), side / 2, depth, darts);
      }
    }
  }

  private List<Node> shuffled(List<Node> darts) {
    Collections.shuffle(darts, new Random(random.nextLong()));
    return darts;
  }

  private void offer(Node node, double gap) {
    if (isClear(node, gap)) {
      add(node);
    }
  }

  private void add(Node node) {
    progress.checkCancelled();
    nodes.add(node);
    cubes.computeIfAbsent(cubeOf(node.point), first -> new ArrayList<>()).add(node);
  }

  private boolean isClear(Node node, double gap) {
    double local = size.at(node.point);
    Box near = new Box(node.point, node.point).grown(gap * local);
    Vec3 low = cubeOf(near.min());
    Vec3 high = cubeOf(near.max());
    for (double k = low.z(); k <= high.z(); k++) {
      for (double j = low.y(); j <= high.y(); j++) {
        for (double i = low.x(); i <= high.x(); i++) {
          for (Node other : cubes.getOrDefault(new Vec3(i, j, k), List.of())) {
            boolean opposite = other.normal.dot(node.normal) < -0.5;
            if (other.point.distanceTo(node.point) < (opposite ? NARROW_GAP : gap) * local) {
              return false;
            }
          }
        }
      }
    }
    return true;
  }

  private Vec3 cubeOf(Vec3 point) {
    return new Vec3(
        Math.floor(point.x() / cube), Math.floor(point.y() / cube), Math.floor(point.z() / cube));
  }
}
