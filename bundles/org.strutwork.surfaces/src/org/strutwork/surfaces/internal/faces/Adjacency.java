package org.strutwork.surfaces.internal.faces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Bins;
import org.strutwork.core.internal.io.IntList;

/** Which triangles of a surface meet along each edge, and which way each faces. */
final class Adjacency {
  static final int NONE = -1;

  final TriangleMesh mesh;

  /** How far apart points may be that a CAD program meant to be one, or in one plane. */
  final double tolerance;

  final double[] areas;
  private final Vec3[] normals;
  private final int[] neighbours;
  private final Map<Integer, List<Integer>> alsoBeside = new HashMap<>();

  Adjacency(TriangleMesh mesh) {
    this.mesh = mesh;
    Box bounds = mesh.bounds();
    tolerance = 2e-5 * bounds.diagonal() + 1e-6 * bounds.centre().length();
    int count = mesh.triangleCount();
    areas = new double[count];
    normals = new Vec3[count];
    for (int triangle = 0; triangle < count; triangle++) {
      Vec3 area = mesh.areaVector(triangle);
      areas[triangle] = area.length();
      normals[triangle] = areas[triangle] > 0 ? area.normalized() : area;
    }
    neighbours = join(mesh);
    joinSeams();
    for (int triangle = 0; triangle < count; triangle++) {
      steady(triangle);
    }
  }

  private static int[] join(TriangleMesh mesh) {
    Map<Vec3, Integer> numbers = new HashMap<>();
    int[] welded = new int[mesh.vertexCount()];
    Arrays.setAll(welded, vertex -> numbers.computeIfAbsent(mesh.vertex(vertex), first -> vertex));
    int[] starts = new int[3 * mesh.triangleCount()];
    IntList pairs = new IntList();
    for (int edge = 0; edge < starts.length; edge++) {
      starts[edge] = welded[mesh.corner(edge / 3, edge % 3)];
      pairs.add(starts[edge]);
      pairs.add(edge);
    }
    Bins leaving = Bins.of(welded.length, pairs);
    int[] across = new int[starts.length];
    Arrays.fill(across, NONE);
    for (int edge = 0; edge < starts.length; edge++) {
      int end = starts[next(edge)];
      for (int i = leaving.starts()[end];
          i < leaving.starts()[end + 1] && across[edge] == NONE;
          i++) {
        int other = leaving.members()[i];
        across[edge] = starts[next(other)] == starts[edge] ? other / 3 : NONE;
      }
    }
    return across;
  }

  /** Where overlapping shells were cut, an edge may run along several shorter ones. */
  private void joinSeams() {
    int[] open =
        IntStream.range(0, neighbours.length).filter(edge -> neighbours[edge] == NONE).toArray();
    if (open.length == 0) {
      return;
    }
    FacePatch beside =
        FacePatch.of(FacePatch.subset(mesh, Arrays.stream(open).map(edge -> edge / 3)));
    for (int edge : open) {
      Vec3 run = edge(edge / 3, edge % 3);
      for (FacePatch.Foot foot :
          beside.near(mesh.point(edge / 3, edge % 3).plus(run.times(0.5)), tolerance / 4)) {
        int other = open[foot.triangle()];
        if (neighbours[edge] == NONE
            && edge(other / 3, other % 3).normalized().dot(run.normalized()) < -0.999) {
          neighbours[edge] = other / 3;
          alsoBeside.computeIfAbsent(other / 3, first -> new ArrayList<>()).add(edge / 3);
        }
      }
    }
  }

  private static int next(int edge) {
    return edge % 3 == 2 ? edge - 2 : edge + 1;
  }

  /** A sliver's own normal is noise, so it takes that of the triangle along its longest edge. */
  private void steady(int triangle) {
    int longest = 0;
    for (int edge = 1; edge < 3; edge++) {
      longest = edge(triangle, edge).length() > edge(triangle, longest).length() ? edge : longest;
    }
    int other = across(triangle, longest);
    if (other != NONE
        && 20 * areas[triangle] < tolerance * edge(triangle, longest).length()
        && areas[other] > areas[triangle]) {
      normals[triangle] = normals[other];
    }
  }

  int count() {
    return areas.length;
  }

  Vec3 normal(int triangle) {
    return normals[triangle];
  }

  /** The triangle beyond the edge that starts at a corner, or {@link #NONE}. */
  int across(int triangle, int edge) {
    return neighbours[3 * triangle + edge];
  }

  Vec3 edge(int triangle, int edge) {
    return mesh.point(triangle, (edge + 1) % 3).minus(mesh.point(triangle, edge));
  }

  Vec3 centroid(int triangle) {
    return mesh.point(triangle, 0)
        .plus(mesh.point(triangle, 1))
        .plus(mesh.point(triangle, 2))
        .times(1.0 / 3);
  }

  boolean allCorners(int triangle, Predicate<Vec3> test) {
    return test.test(mesh.point(triangle, 0))
        && test.test(mesh.point(triangle, 1))
        && test.test(mesh.point(triangle, 2));
  }

  /** The distinct corners of some triangles. */
  List<Vec3> corners(int[] triangles) {
    Set<Vec3> corners = new LinkedHashSet<>();
    for (int i = 0; i < 3 * triangles.length; i++) {
      corners.add(mesh.point(triangles[i / 3], i % 3));
    }
    return List.copyOf(corners);
  }

  /** A step from one triangle to a neighbour. */
  @FunctionalInterface
  interface Step {
    boolean isAllowed(int from, int to);
  }

  /** Marks and returns the unmarked triangles that can be reached from one. */
  int[] flood(int seed, BitSet marked, Step step) {
    IntList found = new IntList();
    found.add(seed);
    marked.set(seed);
    for (int i = 0; i < found.size(); i++) {
      int here = found.get(i);
      List<Integer> more = alsoBeside.getOrDefault(here, List.of());
      for (int side = 0; side < 3 + more.size(); side++) {
        int other = side < 3 ? across(here, side) : more.get(side - 3);
        if (other != NONE && !marked.get(other) && step.isAllowed(here, other)) {
          marked.set(other);
          found.add(other);
        }
      }
    }
    return found.toArray();
  }
}
