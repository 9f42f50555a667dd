package org.strutwork.core.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.internal.shape.MeshBuilder;

/** Joins patches into shells, each wound one way and perhaps still open. */
final class Shells {
  private final PatchFinder patches;
  private final TriangleMesh mesh;
  private final Edges edges;
  private final int[] vertexNumbers;
  private final List<Shell> found = new ArrayList<>();
  private int walls;

  Shells(Repeats distinct) {
    patches = new PatchFinder(distinct);
    mesh = distinct.mesh();
    edges = distinct.edges();
    vertexNumbers = new int[mesh.vertexCount()];
    Arrays.fill(vertexNumbers, -1);
    boolean[] taken = new boolean[patches.all().size()];
    for (int patch = 0; patch < taken.length; patch++) {
      if (!taken[patch]) {
        List<Integer> group = gather(patch, taken);
        found.add(
            join(group, group.size() == 1 ? new int[] {1} : JunctionResolver.uses(patches, group)));
      }
    }
  }

  List<Shell> all() {
    return found;
  }

  /** How many triangles were left out as inner walls, doubled faces and fins. */
  int walls() {
    return walls;
  }

  /** A patch that ends on an edge of many triangles goes on in the others that end there. */
  private List<Integer> gather(int first, boolean[] taken) {
    List<Integer> group = new ArrayList<>(List.of(first));
    taken[first] = true;
    for (int i = 0; i < group.size() && edges.hasCrowdedEdge(); i++) {
      for (int triangle : patches.all().get(group.get(i)).triangles()) {
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
          if (edges.isPaired(side) || !patches.endsAt(side)) {
            continue;
          }
          for (int other = edges.next(side); other != side; other = edges.next(other)) {
            if (!taken[patches.of(other / 3)] && patches.endsAt(other)) {
              taken[patches.of(other / 3)] = true;
              group.add(patches.of(other / 3));
            }
          }
        }
      }
    }
    return group;
  }

  /** Takes each patch so many times, and reversed if that is negative. */
  private Shell join(List<Integer> group, int[] uses) {
    double area = 0;
    double turnedArea = 0;
    int turned = 0;
    boolean asFiled = patches.all().size() == 1;
    for (int i = 0; i < uses.length; i++) {
      Patch patch = patches.all().get(group.get(i));
      walls += uses[i] == 0 && patch.copies() > 0 ? patch.triangles().length : 0;
      area += Math.abs(uses[i]) * patch.area();
      for (int triangle : patch.triangles()) {
        if (uses[i] != 0 && patches.isTurned(triangle) == uses[i] > 0) {
          asFiled = false;
          turned += patches.hasFacing(triangle) ? 1 : 0;
          turnedArea += patches.area(triangle);
        }
      }
    }
    TriangleMesh joined = asFiled ? mesh : copy(group, uses);
    List<int[]> rims = patches.all().get(group.get(0)).closed() ? List.of() : Rims.of(joined);
    return Shell.of(
        joined, new Shell.Filed(joined.triangleCount(), area, turned, turnedArea), rims);
  }

  private TriangleMesh copy(List<Integer> group, int[] uses) {
    MeshBuilder builder = new MeshBuilder();
    for (int i = 0; i < uses.length; i++) {
      for (int triangle : patches.all().get(group.get(i)).triangles()) {
        int second = patches.isTurned(triangle) == uses[i] > 0 ? 2 : 1;
        for (int copy = 0; copy < Math.abs(uses[i]); copy++) {
          builder.triangle(
              number(triangle, 0, builder),
              number(triangle, second, builder),
              number(triangle, 3 - second, builder));
        }
      }
    }
    for (int patch : group) {
      for (int triangle : patches.all().get(patch).triangles()) {
        for (int corner = 0; corner < 3; corner++) {
          vertexNumbers[mesh.corner(triangle, corner)] = -1;
        }
      }
    }
    return builder.build();
  }

  private int number(int triangle, int corner, MeshBuilder builder) {
    int vertex = mesh.corner(triangle, corner);
    if (vertexNumbers[vertex] < 0) {
      vertexNumbers[vertex] = builder.vertex(mesh.vertex(vertex));
    }
    return vertexNumbers[vertex];
  }
}
