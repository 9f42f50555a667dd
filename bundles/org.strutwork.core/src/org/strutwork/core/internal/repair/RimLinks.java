package org.strutwork.core.internal.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.TriangleTree;

/** Finds rims that run alongside each other, and so are the two banks of one gap. */
final class RimLinks {
  /** The widest gap, as a share of the shorter rim: a tenth of a square's side. */
  private static final double WIDEST = 1.0 / 40;

  /** The share of a rim that must have the other beside it. */
  private static final double ALONGSIDE = 1.0 / 8;

  private static final double PARALLEL = 0.7;

  /**
   * Two edges across a gap, each by the node that it starts at.
   *
   * @param agree whether they run against each other, as on surfaces that are wound alike
   */
  record Span(int edge, int other, boolean agree, double width) {}

  private final TriangleMesh nodes;
  private final int[] rimOf;
  private final double[] lengths;
  private final TriangleTree tree;

  private RimLinks(TriangleMesh nodes, int[] rimOf) {
    this.nodes = nodes;
    this.rimOf = rimOf;
    lengths = new double[rimOf[rimOf.length - 1] + 1];
    for (int edge = 0; edge < rimOf.length; edge++) {
      lengths[rimOf[edge]] += run(edge).length();
    }
    tree = new TriangleTree(nodes);
  }

  /**
   * For each pair of rims that belong together, the places to bridge them, narrowest first.
   *
   * @param edges each edge as a triangle of its start and twice its end, rim by rim
   */
  static List<List<Span>> of(TriangleMesh edges, int[] rimOf) {
    RimLinks search = new RimLinks(edges, rimOf);
    Map<List<Integer>, List<Span>> links = new LinkedHashMap<>();
    for (int first = 0, end = 0; first < rimOf.length; first = end) {
      while (end < rimOf.length && rimOf[end] == rimOf[first]) {
        end++;
      }
      for (List<Span> spans : search.along(first, end)) {
        int other = rimOf[spans.get(0).other];
        links.putIfAbsent(
            List.of(Math.min(rimOf[first], other), Math.max(rimOf[first], other)), spans);
      }
    }
    return List.copyOf(links.values());
  }

  private List<List<Span>> along(int first, int end) {
    int samples = Math.max(16, Math.min(64, 4 * (end - first)));
    Map<Integer, List<Span>> byRimAndWay = new TreeMap<>();
    int edge = first;
    double passed = 0;
    for (int sample = 0; sample < samples; sample++) {
      double place = (sample + 0.5) / samples * lengths[rimOf[first]];
      while (edge + 1 < end && passed + run(edge).length() < place) {
        passed += run(edge++).length();
      }
      Vec3 point = nodes.point(edge, 0).plus(run(edge).normalized().times(place - passed));
      nearest(edge, point)
          .ifPresent(
              span ->
                  byRimAndWay
                      .computeIfAbsent(
                          2 * rimOf[span.other] + (span.agree ? 0 : 1), key -> new ArrayList<>())
                      .add(span));
    }
    List<List<Span>> found = new ArrayList<>(byRimAndWay.values());
    found.removeIf(spans -> spans.size() < ALONGSIDE * samples);
    found.forEach(spans -> spans.sort(Comparator.comparingDouble(Span::width)));
    return found;
  }

  private Optional<Span> nearest(int edge, Vec3 point) {
    List<Span> best = new ArrayList<>(1);
    Vec3 direction = run(edge).normalized();
    tree.visit(
        new Box(point, point).grown(WIDEST * lengths[rimOf[edge]]),
        offset -> {
          int other = tree.source(offset / 9);
          if (rimOf[other] == rimOf[edge]) {
            return;
          }
          Vec3 run = run(other);
          Vec3 apart = point.minus(nodes.point(other, 0));
          double width =
              apart.distanceTo(run.times(Math.max(0, Math.min(1, apart.dot(run) / run.dot(run)))));
          double cosine = direction.dot(run.normalized());
          if (Math.abs(cosine) > PARALLEL
              && width <= WIDEST * Math.min(lengths[rimOf[edge]], lengths[rimOf[other]])
              && (best.isEmpty() || width < best.get(0).width)) {
            best.clear();
            best.add(new Span(edge, other, cosine < 0, width));
          }
        });
    return best.stream().findFirst();
  }

  private Vec3 run(int edge) {
    return nodes.point(edge, 1).minus(nodes.point(edge, 0));
  }
}
