package org.strutwork.core.internal.repair;

import java.util.List;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.internal.shape.MeshBuilder;

/**
 * One consistently wound surface.
 *
 * @param mesh the file's triangles, and after them those that cap its holes
 * @param rims the vertices around each hole, of which it has none once it is capped
 * @param volume negative if it faces inwards
 */
record Shell(TriangleMesh mesh, Filed filed, List<int[]> rims, Box bounds, double volume) {
  /**
   * What the file gave a shell.
   *
   * @param turned how many of the triangles were wound against the rest
   */
  record Filed(int triangles, double area, int turned, double turnedArea) {
    Filed plus(Filed other) {
      return new Filed(
          triangles + other.triangles,
          area + other.area,
          turned + other.turned,
          turnedArea + other.turnedArea);
    }

    Filed reversed() {
      return new Filed(triangles, area, triangles - turned, area - turnedArea);
    }
  }

  static Shell of(TriangleMesh mesh, Filed filed, List<int[]> rims) {
    return new Shell(mesh, filed, rims, mesh.bounds(), mesh.signedVolume());
  }

  boolean isFlat() {
    return !(Math.abs(volume) > 1e-7 * filed.area * bounds.diagonal());
  }

  boolean isCapped() {
    return mesh.triangleCount() > filed.triangles;
  }

  double capArea() {
    double area = 0;
    for (int triangle = filed.triangles; triangle < mesh.triangleCount(); triangle++) {
      area += mesh.areaVector(triangle).length();
    }
    return area;
  }

  /** Whether the file's winding is too mixed to say which way the shell was meant to face. */
  boolean hasDoubtfulFacing() {
    return filed.turnedArea > 0.25 * filed.area;
  }

  /** A closed shell, facing the other way. */
  Shell reversed() {
    MeshBuilder builder = MeshBuilder.withVerticesOf(mesh);
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      builder.triangle(
          mesh.corner(triangle, 0), mesh.corner(triangle, 2), mesh.corner(triangle, 1));
    }
    return new Shell(builder.build(), filed.reversed(), rims, bounds, -volume);
  }
}
