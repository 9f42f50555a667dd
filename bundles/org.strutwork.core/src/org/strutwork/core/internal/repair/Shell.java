package org.strutwork.core.internal.repair;

import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.internal.shape.MeshBuilder;

/**
 * One closed, consistently wound surface.
 *
 * @param area the area that the file gave it
 * @param turnedArea how much of that was wound against the rest
 * @param turned how many triangles that is
 * @param holeArea the area of the caps on its holes
 * @param volume negative if it faces inwards
 */
record Shell(
    TriangleMesh mesh,
    Box bounds,
    double area,
    double turnedArea,
    int turned,
    int holes,
    double holeArea,
    double volume) {
  boolean isFlat() {
    return Math.abs(volume) <= 1e-7 * area * bounds.diagonal();
  }

  /** Whether the file's winding is too mixed to say which way the shell was meant to face. */
  boolean hasDoubtfulFacing() {
    return turnedArea > 0.25 * area;
  }

  TriangleMesh reversedMesh() {
    MeshBuilder builder = MeshBuilder.withVerticesOf(mesh);
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      builder.triangle(
          mesh.corner(triangle, 0), mesh.corner(triangle, 2), mesh.corner(triangle, 1));
    }
    return builder.build();
  }
}
