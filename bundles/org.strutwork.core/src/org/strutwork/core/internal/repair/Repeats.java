package org.strutwork.core.internal.repair;

import java.util.Arrays;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.internal.shape.MeshBuilder;

/**
 * A welded mesh with each triangle once, facing as most of its copies do.
 *
 * @param copies by triangle, how many more faced that way than the other: none on the wall between
 *     touching shells, and none anywhere on a double-sided mesh
 */
record Repeats(TriangleMesh mesh, Edges edges, int[] copies) {
  static Repeats of(TriangleMesh mesh, Edges edges) {
    int[] surplus = new int[mesh.triangleCount()];
    if (!edges.mayHaveRepeats()) {
      Arrays.fill(surplus, 1);
      return new Repeats(mesh, edges, surplus);
    }
    int[] firstWithHash = Welding.table(surplus.length);
    IntList distinct = new IntList();
    for (int triangle = 0; triangle < surplus.length; triangle++) {
      int[] corners = sortedCorners(mesh, triangle);
      int slot = Welding.slot(firstWithHash, corners[0], corners[1], corners[2]);
      while (firstWithHash[slot] >= 0
          && !Arrays.equals(corners, sortedCorners(mesh, firstWithHash[slot]))) {
        slot = (slot + 1) % firstWithHash.length;
      }
      if (firstWithHash[slot] < 0) {
        firstWithHash[slot] = triangle;
        distinct.add(triangle);
      }
      int first = firstWithHash[slot];
      surplus[first] += ascends(mesh, triangle) == ascends(mesh, first) ? 1 : -1;
    }
    MeshBuilder builder = MeshBuilder.withVerticesOf(mesh);
    int[] copies = distinct.toArray();
    for (int i = 0; i < copies.length; i++) {
      int triangle = distinct.get(i);
      int second = surplus[triangle] < 0 ? 2 : 1;
      builder.triangle(
          mesh.corner(triangle, 0),
          mesh.corner(triangle, second),
          mesh.corner(triangle, 3 - second));
      copies[i] = Math.abs(surplus[triangle]);
    }
    TriangleMesh single = builder.build();
    return new Repeats(single, new Edges(single), copies);
  }

  static int[] sortedCorners(TriangleMesh mesh, int triangle) {
    int[] corners = {mesh.corner(triangle, 0), mesh.corner(triangle, 1), mesh.corner(triangle, 2)};
    Arrays.sort(corners);
    return corners;
  }

  private static boolean ascends(TriangleMesh mesh, int triangle) {
    int a = mesh.corner(triangle, 0);
    int b = mesh.corner(triangle, 1);
    int c = mesh.corner(triangle, 2);
    return a < b ? b < c || c < a : b < c && c < a;
  }
}
