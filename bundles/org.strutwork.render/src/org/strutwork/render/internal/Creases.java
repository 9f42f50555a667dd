package org.strutwork.render.internal;

import java.nio.FloatBuffer;
import java.util.Arrays;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;

/** Finds a welded mesh's sharp edges, and splits its vertices along them. */
final class Creases {
  /** Faces that meet at more than 30 degrees make a sharp edge. */
  private static final double SMOOTH_COSINE = Math.cos(Math.toRadians(30));

  private final TriangleMesh mesh;
  private final Vec3[] normals;

  /** For each vertex one of its corners, and for each corner the next at that vertex, or -1. */
  private final int[] firstCorner;

  private final int[] nextCorner;

  Creases(TriangleMesh mesh) {
    this.mesh = mesh;
    normals = new Vec3[mesh.triangleCount()];
    Arrays.setAll(normals, triangle -> mesh.areaVector(triangle).normalized());
    firstCorner = new int[mesh.vertexCount()];
    Arrays.fill(firstCorner, -1);
    nextCorner = new int[3 * mesh.triangleCount()];
    for (int corner = nextCorner.length - 1; corner >= 0; corner--) {
      nextCorner[corner] = firstCorner[vertexAt(corner)];
      firstCorner[vertexAt(corner)] = corner;
    }
  }

  Surface surface() {
    FloatBuffer positions = FloatBuffer.allocate(3 * nextCorner.length);
    FloatBuffer creases = FloatBuffer.allocate(6 * nextCorner.length);
    int[] corners = new int[nextCorner.length];
    for (int corner = 0; corner < corners.length; corner++) {
      int twin = firstCorner[vertexAt(corner)];
      while (twin != corner && isSharp(twin, corner)) {
        twin = nextCorner[twin];
      }
      if (twin == corner) {
        corners[corner] = positions.position() / 3;
        put(vertexAt(corner), positions);
      } else {
        corners[corner] = corners[twin];
      }
      if (startsCrease(corner)) {
        put(vertexAt(corner), creases);
        put(vertexAfter(corner), creases);
      }
    }
    return Surface.exact(
        Arrays.copyOf(positions.array(), positions.position()),
        corners,
        Arrays.copyOf(creases.array(), creases.position()));
  }

  /** Each edge is met from both sides, and counts from its lower vertex. */
  private boolean startsCrease(int corner) {
    if (vertexAt(corner) < vertexAfter(corner)) {
      for (int other = firstCorner[vertexAfter(corner)]; other >= 0; other = nextCorner[other]) {
        if (vertexAfter(other) == vertexAt(corner)) {
          return isSharp(corner, other);
        }
      }
    }
    return false;
  }

  private boolean isSharp(int corner, int other) {
    return normals[corner / 3].dot(normals[other / 3]) < SMOOTH_COSINE;
  }

  private int vertexAt(int corner) {
    return mesh.corner(corner / 3, corner % 3);
  }

  private int vertexAfter(int corner) {
    return mesh.corner(corner / 3, (corner + 1) % 3);
  }

  private void put(int vertex, FloatBuffer target) {
    Vec3 point = mesh.vertex(vertex);
    target.put((float) point.x()).put((float) point.y()).put((float) point.z());
  }
}
