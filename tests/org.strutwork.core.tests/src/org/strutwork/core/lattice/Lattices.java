package org.strutwork.core.lattice;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.Layers;
import org.strutwork.slicer.SliceSettings;

/** Fills and measurements that the tests of this package share. */
final class Lattices {
  static final double THRESHOLD = 0.2;

  private Lattices() {}

  static Shape cube(double side) {
    return Shapes.box(new Box(Vec3.ZERO, new Vec3(side, side, side)));
  }

  static CellMap cubes(double size) {
    return new CellMap.Cartesian(new Vec3(size, size, size), Transform.IDENTITY);
  }

  static LatticeBuilder fill(String cell, double size, Shape part, double radius) {
    return LatticeBuilder.cells(UnitCell.named(cell), cubes(size), part, Profile.constant(radius));
  }

  static Lattice build(LatticeBuilder builder) {
    return builder.build(THRESHOLD, 1, Progress.NONE);
  }

  static StrutGraph graph(LatticeBuilder builder) {
    return StrutGraph.of(List.of(build(builder)), Progress.NONE);
  }

  static List<Segment> segments(Lattice lattice, Box region) {
    List<Segment> segments = new ArrayList<>();
    lattice.segments().collect(region, segments::add);
    return segments;
  }

  static Solid solid(Lattice lattice, Shape part, double nodeBulge) {
    return new Solid(List.of(Body.of(lattice.segments(), part)), THRESHOLD, nodeBulge);
  }

  static double slicedDensity(LatticeBuilder builder, Shape part, double nodeBulge, double step) {
    Lattice lattice = builder.build(THRESHOLD, nodeBulge, Progress.NONE);
    return Layers.volume(solid(lattice, part, nodeBulge), step, new JavaEvaluator())
        / part.volume();
  }

  static int[] degrees(StrutGraph graph) {
    int[] degrees = new int[graph.nodes().size()];
    for (int strut = 0; strut < graph.struts().size(); strut++) {
      degrees[graph.startNode(strut)]++;
      degrees[graph.endNode(strut)]++;
    }
    return degrees;
  }

  static long pieces(StrutGraph graph) {
    List<int[]> joins =
        IntStream.range(0, graph.struts().size())
            .mapToObj(strut -> new int[] {graph.startNode(strut), graph.endNode(strut)})
            .toList();
    return Arrays.stream(roots(graph.nodes().size(), joins)).distinct().count();
  }

  private static int[] roots(int count, List<int[]> joins) {
    int[] parents = IntStream.range(0, count).toArray();
    for (int[] join : joins) {
      parents[root(parents, join[0])] = root(parents, join[1]);
    }
    return IntStream.range(0, count).map(node -> root(parents, node)).toArray();
  }

  private static int root(int[] parents, int start) {
    int node = start;
    while (parents[node] != node) {
      parents[node] = parents[parents[node]];
      node = parents[node];
    }
    return node;
  }

  /** The separate bodies of a solid, counted from the contours that overlap from layer to layer. */
  static long bodies(Solid solid, double step) {
    List<Polygon> islands = new ArrayList<>();
    List<int[]> joins = new ArrayList<>();
    int below = 0;
    for (Layer layer : Layers.of(solid, new SliceSettings(step, step), new JavaEvaluator())) {
      int first = islands.size();
      for (LinearRing ring : Layers.rings(layer)) {
        if (Orientation.isCCW(ring.getCoordinates())) {
          Polygon island = ring.getFactory().createPolygon(ring);
          for (int other = below; other < first; other++) {
            if (island.getEnvelopeInternal().intersects(islands.get(other).getEnvelopeInternal())
                && island.isWithinDistance(islands.get(other), step)) {
              joins.add(new int[] {other, islands.size()});
            }
          }
          islands.add(island);
        }
      }
      below = first;
    }
    Map<Integer, Double> volumes = new HashMap<>();
    int[] roots = roots(islands.size(), joins);
    for (int i = 0; i < roots.length; i++) {
      volumes.merge(roots[i], islands.get(i).getArea() * step, Double::sum);
    }
    // The thin edge of a cut strut breaks up into single samples.
    return volumes.values().stream().filter(volume -> volume > 3 * step * step * step).count();
  }

  /** The struts as unordered pairs of ends. */
  static Set<Set<Vec3>> ends(StrutGraph graph) {
    return graph.struts().stream()
        .map(strut -> Set.of(strut.start(), strut.end()))
        .collect(Collectors.toCollection(HashSet::new));
  }

  static void assertRefused(String words, Executable action) {
    String message = assertThrows(StrutworkException.class, action).getMessage();
    assertTrue(message.contains(words), message);
  }
}
