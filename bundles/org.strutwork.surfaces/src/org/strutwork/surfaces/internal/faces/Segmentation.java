package org.strutwork.surfaces.internal.faces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.lattice.Range;

/**
 * Splits a surface into faces. Sharp edges part it first. Where faces run smoothly into each other,
 * as at a fillet, wide facets are planes, and runs of strips on one circle are cylinders.
 */
final class Segmentation {
  /** The cosine of 40°. A hole of ten facets is still round, and an octagon has eight faces. */
  static final double SMOOTH = 0.766;

  /** A facet this many times as wide as its neighbours is a plane. */
  private static final double WIDER = 4;

  /** The sine of the angle within which the two sides of a strip are parallel. */
  private static final double PARALLEL = 0.08;

  private static final int LEAST_SWEEP = 25;
  private static final int FEWEST_CORNERS = 10;

  /** A shorter cylinder, in radii, is only a ring of a ball's or a torus's facets. */
  private static final double SHORTEST = 0.15;

  private final Adjacency surface;
  private final List<PartFace> faces = new ArrayList<>();
  private final BitSet taken = new BitSet();
  private final BitSet grown = new BitSet();
  private final BitSet tried = new BitSet();
  private final List<int[]> facets = new ArrayList<>();
  private final int[] facetOf;

  private Segmentation(Adjacency surface) {
    this.surface = surface;
    facetOf = new int[surface.count()];
  }

  static List<PartFace> of(Adjacency surface) {
    Segmentation work = new Segmentation(surface);
    work.takeRegions(face -> face.flat() || face.cylinder().isPresent());
    work.findFacets();
    work.takePlanes();
    work.facets.forEach(work::tryCylinder);
    work.takeRegions(face -> true);
    return withoutSlivers(work.faces, surface);
  }

  /** A face that is no wider than rounding is none, and joins the nearest that is. */
  private static List<PartFace> withoutSlivers(List<PartFace> found, Adjacency surface) {
    Predicate<PartFace> isSliver =
        face ->
            face.area()
                < 3
                    * surface.tolerance
                    * FacePatch.subset(surface.mesh, Arrays.stream(face.triangles()))
                        .bounds()
                        .diagonal();
    List<PartFace> real = found.stream().filter(isSliver.negate()).toList();
    if (real.size() == found.size() || real.isEmpty()) {
      return found;
    }
    FacePatch all =
        FacePatch.of(
            FacePatch.subset(
                surface.mesh, real.stream().flatMapToInt(face -> Arrays.stream(face.triangles()))));
    List<PartFace> owners =
        real.stream()
            .flatMap(face -> Collections.nCopies(face.triangles().length, face).stream())
            .toList();
    Map<PartFace, List<PartFace>> joining =
        found.stream()
            .filter(isSliver)
            .collect(
                Collectors.groupingBy(
                    sliver -> owners.get(all.nearest(sliver.point()).triangle())));
    return real.stream().map(face -> face.with(joining.getOrDefault(face, List.of()))).toList();
  }

  /** The faces that a CAD program has numbered. */
  static List<PartFace> labelled(Adjacency surface, IntUnaryOperator label) {
    Map<Integer, IntList> groups = new TreeMap<>();
    for (int triangle = 0; triangle < surface.count(); triangle++) {
      groups.computeIfAbsent(label.applyAsInt(triangle), first -> new IntList()).add(triangle);
    }
    return groups.values().stream()
        .map(group -> PartFace.of(surface, group.toArray()))
        .filter(face -> face.area() > 0)
        .toList();
  }

  private boolean isSmooth(int from, int to) {
    return to != Adjacency.NONE
        && !taken.get(to)
        && surface.normal(from).dot(surface.normal(to)) >= SMOOTH;
  }

  private void takeRegions(Predicate<PartFace> wanted) {
    BitSet seen = (BitSet) taken.clone();
    for (int seed = seen.nextClearBit(0); seed < surface.count(); seed = seen.nextClearBit(seed)) {
      PartFace face = PartFace.of(surface, surface.flood(seed, seen, this::isSmooth));
      if (face.area() > 0 && wanted.test(face)) {
        take(face);
      }
    }
  }

  private void take(PartFace face) {
    faces.add(face);
    Arrays.stream(face.triangles()).forEach(taken::set);
  }

  /** Triangles in one plane make a facet. Large ones go first, as their planes are the truest. */
  private void findFacets() {
    BitSet seen = (BitSet) taken.clone();
    List<Integer> largestFirst =
        IntStream.range(0, surface.count())
            .filter(each -> !taken.get(each))
            .boxed()
            .sorted(Comparator.comparingDouble(each -> -surface.areas[each]))
            .toList();
    for (int seed : largestFirst) {
      if (!seen.get(seed)) {
        Vec3 origin = surface.centroid(seed);
        Predicate<Vec3> inPlane =
            corner ->
                Math.abs(corner.minus(origin).dot(surface.normal(seed))) <= surface.tolerance / 4;
        int[] facet =
            surface.flood(
                seed, seen, (from, to) -> isSmooth(seed, to) && surface.allCorners(to, inPlane));
        Arrays.stream(facet).forEach(triangle -> facetOf[triangle] = facets.size());
        facets.add(facet);
      }
    }
  }

  /** An edge of a facet, and the triangle beyond it, with which it is smooth. */
  private record Border(Vec3 edge, int beyond) {}

  private List<Border> smoothBorders(int[] facet) {
    List<Border> borders = new ArrayList<>();
    for (int i = 0; i < 3 * facet.length; i++) {
      int other = surface.across(facet[i / 3], i % 3);
      if (isSmooth(facet[i / 3], other) && facetOf[other] != facetOf[facet[0]]) {
        borders.add(new Border(surface.edge(facet[i / 3], i % 3), other));
      }
    }
    return borders;
  }

  private void takePlanes() {
    double[] widths = facets.stream().mapToDouble(this::width).toArray();
    List<int[]> planes = new ArrayList<>();
    for (int[] facet : facets) {
      double length = 0;
      double beside = 0;
      for (Border border : smoothBorders(facet)) {
        length += border.edge.length();
        beside += border.edge.length() * widths[facetOf[border.beyond]];
      }
      if (facet.length > 1 && widths[facetOf[facet[0]]] * length > WIDER * beside) {
        planes.add(facet);
      }
    }
    planes.forEach(facet -> take(PartFace.of(surface, facet)));
  }

  private double width(int[] facet) {
    double area = 0;
    double perimeter = 0;
    for (int i = 0; i < 3 * facet.length; i++) {
      int other = surface.across(facet[i / 3], i % 3);
      area += surface.areas[facet[i / 3]] / 3;
      if (other == Adjacency.NONE || taken.get(other) || facetOf[other] != facetOf[facet[0]]) {
        perimeter += surface.edge(facet[i / 3], i % 3).length();
      }
    }
    return 2 * area / perimeter;
  }

  /** Starts from a strip with its neighbours on both sides. */
  private void tryCylinder(int[] facet) {
    List<Border> borders =
        taken.get(facet[0]) || tried.get(facet[0]) ? new ArrayList<>() : smoothBorders(facet);
    borders.sort(Comparator.comparingDouble(border -> -border.edge.length()));
    for (Border other : borders) {
      Border first = borders.get(0);
      if (other.edge.dot(first.edge) < 0
          && other.edge.normalized().cross(first.edge.normalized()).length() < PARALLEL) {
        grow(
            facet[0],
            Stream.of(facet, facets.get(facetOf[first.beyond]), facets.get(facetOf[other.beyond]))
                .flatMapToInt(Arrays::stream)
                .toArray());
        return;
      }
    }
  }

  private void grow(int seed, int[] start) {
    int[] triangles = start;
    for (int before = 0; triangles.length > before; ) {
      Optional<Cylinder> fit =
          Cylinder.through(surface, triangles).filter(each -> each.holds(surface, seed));
      if (fit.isEmpty()) {
        return;
      }
      before = triangles.length;
      triangles =
          surface.flood(
              seed, grown, (from, to) -> isSmooth(from, to) && fit.get().holds(surface, to));
      Arrays.stream(triangles).forEach(grown::clear);
    }
    if (surface.corners(triangles).size() >= FEWEST_CORNERS) {
      Arrays.stream(triangles).forEach(tried::set);
      PartFace face = PartFace.of(surface, triangles);
      if (face.cylinder().isPresent() && isLargeEnough(face.cylinder().get(), triangles)) {
        take(face);
      }
    }
  }

  private boolean isLargeEnough(Cylinder cylinder, int[] triangles) {
    Range along = cylinder.extent(surface, triangles);
    return along.high() - along.low() >= SHORTEST * cylinder.radius()
        && cylinder.sweep(surface, triangles) >= LEAST_SWEEP;
  }
}
