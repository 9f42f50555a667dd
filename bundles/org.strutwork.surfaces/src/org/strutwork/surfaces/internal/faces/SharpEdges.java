package org.strutwork.surfaces.internal.faces;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;

/** The creases of a surface, as runs of points from corner to corner or round a loop. */
public final class SharpEdges {
  private SharpEdges() {}

  public static List<List<Vec3>> of(TriangleMesh mesh) {
    Adjacency surface = new Adjacency(mesh);
    Map<Vec3, List<Vec3>> onwards = new LinkedHashMap<>();
    for (int i = 0; i < 3 * surface.count(); i++) {
      int other = surface.across(i / 3, i % 3);
      if (other != Adjacency.NONE
          && surface.normal(i / 3).dot(surface.normal(other)) < Segmentation.SMOOTH) {
        onwards
            .computeIfAbsent(mesh.point(i / 3, i % 3), first -> new ArrayList<>())
            .add(mesh.point(i / 3, (i + 1) % 3));
      }
    }
    Set<Vec3> corners = new LinkedHashSet<>();
    onwards.forEach(
        (point, next) -> {
          if (next.size() != 2
              || point.minus(next.get(0)).normalized().dot(next.get(1).minus(point).normalized())
                  < Segmentation.SMOOTH) {
            corners.add(point);
          }
        });
    List<List<Vec3>> runs = new ArrayList<>();
    for (Vec3 start : Stream.concat(corners.stream(), onwards.keySet().stream()).toList()) {
      while (!onwards.getOrDefault(start, List.of()).isEmpty()) {
        runs.add(follow(start, onwards, corners));
      }
    }
    return runs;
  }

  /** Takes the edges that it walks out of the map. */
  private static List<Vec3> follow(Vec3 start, Map<Vec3, List<Vec3>> onwards, Set<Vec3> corners) {
    List<Vec3> run = new ArrayList<>(List.of(start));
    Vec3 here = start;
    do {
      Vec3 next = onwards.getOrDefault(here, List.of()).remove(0);
      onwards.getOrDefault(next, new ArrayList<>()).remove(here);
      run.add(next);
      here = next;
    } while (!corners.contains(here) && !onwards.getOrDefault(here, List.of()).isEmpty());
    return run;
  }
}
