package org.strutwork.core.internal.shape;

import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.IntList;

/** Collects vertices and triangles. */
public final class MeshBuilder {
  private final DoubleList coordinates = new DoubleList();
  private final IntList corners = new IntList();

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
    coordinates.add(point.x(), point.y(), point.z());
    return coordinates.size() / 3 - 1;
  }

  /** Adds a triangle, unless two of its corners are the same vertex. */
  public void triangle(int a, int b, int c) {
    if (a != b && b != c && c != a) {
      corners.add(a, b, c);
    }
  }

  /** Adds a triangle with vertices of its own. */
  public void triangle(Vec3 a, Vec3 b, Vec3 c) {
    triangle(vertex(a), vertex(b), vertex(c));
  }

  public TriangleMesh build() {
    return new TriangleMesh(coordinates.toArray(), corners.toArray());
  }
}
