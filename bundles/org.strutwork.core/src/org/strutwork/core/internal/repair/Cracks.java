package org.strutwork.core.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.MeshBuilder;

/** Closes gaps between faces that were tessellated apart. Only vertices on open edges move. */
final class Cracks {
  /** Gap widths as shares of the mesh's diagonal. The narrowest go first, and often suffice. */
  private static final double[] WIDTHS = {1e-6, 1e-5, 1e-4, 5e-4};

  private final TriangleMesh mesh;
  private final Edges edges;
  private final int[] openSides;
  private final double width;

  /** The vertices on open edges, in order along a direction to which no real face is square. */
  private final int[] rim;

  private final double[] rimPositions;

  private Cracks(TriangleMesh mesh, double width) {
    this.mesh = mesh;
    this.width = width;
    edges = new Edges(mesh);
    openSides = edges.open();
    rim =
        Arrays.stream(openSides)
            .flatMap(side -> IntStream.of(edges.from(side), edges.to(side)))
            .distinct()
            .boxed()
            .sorted(Comparator.comparingDouble(this::position))
            .mapToInt(Integer::intValue)
            .toArray();
    rimPositions = Arrays.stream(rim).mapToDouble(this::position).toArray();
  }

  static TriangleMesh close(TriangleMesh cracked) {
    TriangleMesh mesh = cracked;
    double diagonal = mesh.bounds().diagonal();
    for (double share : WIDTHS) {
      Cracks cracks = new Cracks(mesh, share * diagonal);
      if (cracks.rim.length == 0) {
        break;
      }
      mesh = new Cracks(cracks.joinVertices(), share * diagonal).splitAtJunctions();
    }
    // Copies of a triangle that were split have each made the same centre.
    return Welding.exact(mesh);
  }

  private double position(int vertex) {
    return mesh.vertex(vertex).dot(new Vec3(0.48, 0.6, 0.64));
  }

  private TriangleMesh joinVertices() {
    int[] numbers = IntStream.range(0, mesh.vertexCount()).toArray();
    for (int i = 0; i < rim.length; i++) {
      if (numbers[rim[i]] != rim[i]) {
        continue;
      }
      for (int j = i + 1; j < rim.length && rimPositions[j] - rimPositions[i] <= width; j++) {
        if (numbers[rim[j]] == rim[j]
            && mesh.vertex(rim[i]).distanceTo(mesh.vertex(rim[j])) <= width) {
          numbers[rim[j]] = rim[i];
        }
      }
    }
    return Welding.renumbered(mesh, numbers, MeshBuilder.withVerticesOf(mesh));
  }

  /**
   * Where a vertex lies on an open edge of another triangle, gives that triangle the vertex too.
   */
  private TriangleMesh splitAtJunctions() {
    MeshBuilder builder = MeshBuilder.withVerticesOf(mesh);
    List<Integer> outline = new ArrayList<>();
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      outline.clear();
      for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
        outline.add(edges.from(side));
        if (edges.isOpen(side)) {
          outline.addAll(verticesOn(side));
        }
      }
      if (outline.size() == 3) {
        builder.triangle(outline.get(0), outline.get(1), outline.get(2));
        continue;
      }
      Vec3 sum = Vec3.ZERO;
      for (int vertex : Repeats.sortedCorners(mesh, triangle)) {
        sum = sum.plus(mesh.vertex(vertex));
      }
      int centre = builder.vertex(sum.times(1.0 / 3));
      for (int i = 0; i < outline.size(); i++) {
        builder.triangle(outline.get(i), outline.get((i + 1) % outline.size()), centre);
      }
    }
    return builder.build();
  }

  private List<Integer> verticesOn(int side) {
    Vec3 start = mesh.vertex(edges.from(side));
    Vec3 run = mesh.vertex(edges.to(side)).minus(start);
    double low = Math.min(position(edges.from(side)), position(edges.to(side))) - width;
    double high = Math.max(position(edges.from(side)), position(edges.to(side))) + width;
    int found = Arrays.binarySearch(rimPositions, low);
    int opposite = edges.opposite(side);
    TreeMap<Double, Integer> byShare = new TreeMap<>();
    for (int i = found < 0 ? -found - 1 : found; i < rim.length && rimPositions[i] <= high; i++) {
      Vec3 offset = mesh.vertex(rim[i]).minus(start);
      double share = offset.dot(run) / run.dot(run);
      if (share > 0
          && share < 1
          && rim[i] != opposite
          && offset.distanceTo(run.times(share)) <= width) {
        byShare.put(share, rim[i]);
      }
    }
    return List.copyOf(byShare.values());
  }
}
