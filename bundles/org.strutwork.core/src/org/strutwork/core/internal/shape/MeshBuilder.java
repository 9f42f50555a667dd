package org.strutwork.core.internal.shape;

import java.util.Arrays;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;

/** Collects vertices and triangles. */
public final class MeshBuilder {
  private double[] coordinates = new double[48];
  private int[] corners = new int[48];
  private int vertices;
  private int triangles;

  /** A builder that starts with a mesh's vertices, under the same numbers, and no triangles. */
  public static MeshBuilder withVerticesOf(TriangleMesh mesh) {
    MeshBuilder builder = new MeshBuilder();
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      builder.vertex(mesh.vertex(vertex));
    }
    return builder;
  }

  /** Adds a vertex and returns its number. */
  public int vertex(Vec3 point) {
    if (3 * vertices == coordinates.length) {
      coordinates = Arrays.copyOf(coordinates, 2 * coordinates.length);
    }
    coordinates[3 * vertices] = point.x();
    coordinates[3 * vertices + 1] = point.y();
    coordinates[3 * vertices + 2] = point.z();
    return vertices++;
  }

  /** Adds a triangle, unless two of its corners are the same vertex. */
  public void triangle(int a, int b, int c) {
    if (a == b || b == c || c == a) {
      return;
    }
    if (3 * triangles == corners.length) {
      corners = Arrays.copyOf(corners, 2 * corners.length);
    }
    corners[3 * triangles] = a;
    corners[3 * triangles + 1] = b;
    corners[3 * triangles + 2] = c;
    triangles++;
  }

  /** Adds a triangle with vertices of its own. */
  public void triangle(Vec3 a, Vec3 b, Vec3 c) {
    triangle(vertex(a), vertex(b), vertex(c));
  }

  public TriangleMesh build() {
    return new TriangleMesh(
        Arrays.copyOf(coordinates, 3 * vertices), Arrays.copyOf(corners, 3 * triangles));
  }
}
