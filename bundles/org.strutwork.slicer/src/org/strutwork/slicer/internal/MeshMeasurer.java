package org.strutwork.slicer.internal;

import java.util.Arrays;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.slicer.Measures;
import org.strutwork.slicer.MeshChunk;

/** Adds up the volume, area and bounds of a mesh's chunks. */
final class MeshMeasurer {
  private final double level;
  private Measures total = new Measures(Box.EMPTY, 0, 0, 0);

  /** Volumes are taken from the height of a point in the solid, so that little cancels. */
  MeshMeasurer(Vec3 centre) {
    level = centre.z();
  }

  /** One chunk's share. Any thread may ask. */
  Measures measure(MeshChunk chunk) {
    float[] points = chunk.coordinates();
    int[] corners = chunk.corners();
    double volume = 0;
    double area = 0;
    for (int at = 0; at < 3 * chunk.triangleCount(); at += 3) {
      int a = 3 * corners[at];
      int b = 3 * corners[at + 1];
      int c = 3 * corners[at + 2];
      double ux = points[b] - points[a];
      double uy = points[b + 1] - points[a + 1];
      double uz = points[b + 2] - points[a + 2];
      double vx = points[c] - points[a];
      double vy = points[c + 1] - points[a + 1];
      double vz = points[c + 2] - points[a + 2];
      double nx = uy * vz - uz * vy;
      double ny = uz * vx - ux * vz;
      double nz = ux * vy - uy * vx;
      area += Math.sqrt(nx * nx + ny * ny + nz * nz);
      volume += nz * (3 * (points[a + 2] - level) + uz + vz);
    }
    double[] coordinates = new double[3 * chunk.vertexCount()];
    Arrays.setAll(coordinates, i -> points[i]);
    return new Measures(Box.around(coordinates), volume / 6, area / 2, chunk.triangleCount());
  }

  void add(Measures share) {
    total =
        new Measures(
            total.bounds().union(share.bounds()),
            total.volume() + share.volume(),
            total.surfaceArea() + share.surfaceArea(),
            total.triangles() + share.triangles());
  }

  Measures total() {
    return total;
  }
}
