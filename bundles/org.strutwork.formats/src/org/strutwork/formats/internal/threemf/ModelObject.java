package org.strutwork.formats.internal.threemf;

import java.util.List;
import java.util.Optional;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.IntList;

/**
 * An object of a model, in millimetres.
 *
 * @param mesh without triangles if the object has components or only beams
 * @param lowResolution whether the mesh only stands in for the slices
 * @param helper whether Cura marks it as a modifier, a support or a support blocker
 */
record ModelObject(
    long id,
    String type,
    TriangleMesh mesh,
    Optional<ObjectBeams> beams,
    List<Reference> components,
    Optional<Reference> sliceStack,
    boolean lowResolution,
    boolean helper) {
  static final List<String> TYPES = List.of("model", "solidsupport", "support", "surface", "other");

  /** Whether the object encloses material. */
  boolean isSolid() {
    return type.equals("model") || type.equals("solidsupport");
  }

  /** The triangles from one number to before another, with only the vertices that they use. */
  TriangleMesh triangles(int from, int to) {
    int[] numbers = new int[mesh.vertexCount()];
    DoubleList coordinates = new DoubleList();
    IntList corners = new IntList();
    for (int triangle = from; triangle < to; triangle++) {
      for (int corner = 0; corner < 3; corner++) {
        int vertex = mesh.corner(triangle, corner);
        if (numbers[vertex] == 0) {
          Vec3 point = mesh.vertex(vertex);
          coordinates.add(point.x(), point.y(), point.z());
          numbers[vertex] = coordinates.size() / 3;
        }
        corners.add(numbers[vertex] - 1);
      }
    }
    return new TriangleMesh(coordinates.toArray(), corners.toArray());
  }

  TriangleMesh triangles() {
    return triangles(0, mesh.triangleCount());
  }
}
