package org.strutwork.core.geometry;

import java.util.List;

/** Triangles as a file gives them: perhaps unwelded, open or wound either way. */
public final class TriangleMesh {
  private final double[] coordinates;
  private final int[] corners;

  /**
   * Takes over both arrays: x, y, z for each vertex, and three vertex numbers for each triangle.
   */
  public TriangleMesh(double[] coordinates, int[] corners) {
    this.coordinates = coordinates;
    this.corners = corners;
  }

  /** All the triangles of several meshes. */
  public static TriangleMesh join(List<TriangleMesh> meshes) {
    int vertices = 0;
    int triangles = 0;
    for (TriangleMesh mesh : meshes) {
      vertices += mesh.vertexCount();
      triangles += mesh.triangleCount();
    }
    double[] coordinates = new double[3 * vertices];
    int[] corners = new int[3 * triangles];
    int first = 0;
    int next = 0;
    for (TriangleMesh mesh : meshes) {
      System.arraycopy(mesh.coordinates, 0, coordinates, 3 * first, mesh.coordinates.length);
      for (int corner : mesh.corners) {
        corners[next++] = first + corner;
      }
      first += mesh.vertexCount();
    }
    return new TriangleMesh(coordinates, corners);
  }

  public int vertexCount() {
    return coordinates.length / 3;
  }

  public int triangleCount() {
    return corners.length / 3;
  }

  public Vec3 vertex(int index) {
    return new Vec3(coordinates[3 * index], coordinates[3 * index + 1], coordinates[3 * index + 2]);
  }

  /** The vertex number at corner 0, 1 or 2, counter-clockwise from outside. */
  public int corner(int triangle, int corner) {
    return corners[3 * triangle + corner];
  }

  /** The position of corner 0, 1 or 2. */
  public Vec3 point(int triangle, int corner) {
    return vertex(corner(triangle, corner));
  }

  /** The triangle's normal, as long as its area is large. */
  public Vec3 areaVector(int triangle) {
    Vec3 first = point(triangle, 0);
    return point(triangle, 1).minus(first).cross(point(triangle, 2).minus(first)).times(0.5);
  }

  public Box bounds() {
    return Box.around(coordinates);
  }

  /** The enclosed volume if the mesh is closed; negative if it faces inwards. */
  public double signedVolume() {
    Vec3 centre = bounds().centre();
    double sum = 0;
    for (int triangle = 0; triangle < triangleCount(); triangle++) {
      sum += point(triangle, 0).minus(centre).dot(areaVector(triangle));
    }
    return sum / 3;
  }

  /** The mapped mesh. A mirror also reverses the winding, so that outside stays outside. */
  public TriangleMesh transformed(Transform transform) {
    double[] mapped = new double[coordinates.length];
    for (int index = 0; index < vertexCount(); index++) {
      Vec3 point = transform.apply(vertex(index));
      mapped[3 * index] = point.x();
      mapped[3 * index + 1] = point.y();
      mapped[3 * index + 2] = point.z();
    }
    int[] wound = corners.clone();
    if (transform.determinant() < 0) {
      for (int i = 0; i < wound.length; i += 3) {
        wound[i + 1] = corners[i + 2];
        wound[i + 2] = corners[i + 1];
      }
    }
    return new TriangleMesh(mapped, wound);
  }
}
