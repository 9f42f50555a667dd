package org.strutwork.surfaces.internal.faces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.Range;

/**
 * A round hole. Each step of a counterbore is one of its own.
 *
 * @param position the middle of its axis
 * @param direction along the axis, with its largest coordinate positive
 * @param faces its wall, and the bottom or shoulder that closes it
 */
public record Hole(
    double diameter, Vec3 position, Vec3 direction, double depth, List<PartFace> faces) {
  /** The degrees that its wall must cover. A clamp's slit leaves more, and a slot's end less. */
  private static final int LEAST_SWEEP = 290;

  /** The holes among some faces, smallest first. */
  static List<Hole> among(List<PartFace> faces, Adjacency surface, IntFunction<PartFace> faceOf) {
    List<PartFace> hollow =
        new ArrayList<>(faces.stream().filter(face -> isHollow(face, surface)).toList());
    hollow.sort(Comparator.comparingDouble(PartFace::area));
    List<Hole> holes = new ArrayList<>();
    while (!hollow.isEmpty()) {
      List<PartFace> wall = new ArrayList<>(List.of(hollow.remove(hollow.size() - 1)));
      for (int i = 0; i < wall.size(); i++) {
        PartFace known = wall.get(i);
        List<PartFace> more =
            hollow.stream().filter(other -> continues(known, other, surface)).toList();
        wall.addAll(more);
        hollow.removeAll(more);
      }
      int[] triangles =
          wall.stream().flatMapToInt(face -> Arrays.stream(face.triangles())).toArray();
      Cylinder cylinder =
          Cylinder.through(surface, triangles).orElse(wall.get(0).cylinder().orElseThrow());
      if (cylinder.sweep(surface, triangles) >= LEAST_SWEEP) {
        holes.add(
            of(
                cylinder,
                cylinder.extent(surface, triangles),
                withEnds(cylinder, triangles, surface, faceOf)));
      }
    }
    double grain = 10 * surface.tolerance;
    holes.sort(
        Comparator.comparingLong((Hole hole) -> Math.round(hole.diameter / grain))
            .thenComparingLong(hole -> Math.round(hole.position.x() / grain))
            .thenComparingLong(hole -> Math.round(hole.position.y() / grain))
            .thenComparingDouble(hole -> hole.position.z()));
    return holes;
  }

  private static Hole of(Cylinder cylinder, Range along, List<PartFace> faces) {
    Vec3 axis = cylinder.frame().z();
    boolean reversed =
        Math.max(axis.x(), Math.max(axis.y(), axis.z()))
            < -Math.min(axis.x(), Math.min(axis.y(), axis.z()));
    return new Hole(
        2 * cylinder.radius(),
        cylinder.frame().apply(new Vec3(0, 0, (along.low() + along.high()) / 2)),
        reversed ? axis.times(-1) : axis,
        along.high() - along.low(),
        faces);
  }

  private static boolean isHollow(PartFace face, Adjacency surface) {
    return face.cylinder()
        .filter(
            round ->
                Arrays.stream(face.triangles())
                        .mapToDouble(
                            each ->
                                round
                                    .outwards(surface.centroid(each))
                                    .dot(surface.mesh.areaVector(each)))
                        .sum()
                    < 0)
        .isPresent();
  }

  /** CAD programs often split a hole's wall in two. */
  private static boolean continues(PartFace face, PartFace other, Adjacency surface) {
    Cylinder cylinder = face.cylinder().orElseThrow();
    double slack = 5 * surface.tolerance;
    Predicate<Vec3> onWall =
        corner -> Math.abs(cylinder.fromAxis(corner) - cylinder.radius()) <= slack;
    if (!Arrays.stream(other.triangles()).allMatch(each -> surface.allCorners(each, onWall))) {
      return false;
    }
    Range own = cylinder.extent(surface, face.triangles());
    Range next = cylinder.extent(surface, other.triangles());
    return next.low() <= own.high() + slack && own.low() <= next.high() + slack;
  }

  private static List<PartFace> withEnds(
      Cylinder cylinder, int[] wall, Adjacency surface, IntFunction<PartFace> faceOf) {
    Set<PartFace> walls = Arrays.stream(wall).mapToObj(faceOf).collect(Collectors.toSet());
    Predicate<Vec3> within =
        corner -> cylinder.fromAxis(corner) <= cylinder.radius() + 5 * surface.tolerance;
    return IntStream.range(0, 3 * wall.length)
        .flatMap(i -> IntStream.of(wall[i / 3], surface.across(wall[i / 3], i % 3)))
        .filter(triangle -> triangle != Adjacency.NONE)
        .mapToObj(faceOf)
        .distinct()
        .filter(
            face ->
                walls.contains(face)
                    || Arrays.stream(face.triangles())
                        .allMatch(each -> surface.allCorners(each, within)))
        .toList();
  }
}
