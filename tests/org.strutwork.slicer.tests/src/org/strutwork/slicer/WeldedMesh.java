package org.strutwork.slicer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.slicer.internal.FieldSlicer;

/** A streamed mesh as an STL reader sees it: vertices with equal floats are one. */
public final class WeldedMesh {
  private final Map<Vec3, Integer> numbers = new HashMap<>();
  private final List<Vec3> vertices = new ArrayList<>();
  private final List<int[]> triangles = new ArrayList<>();

  private MeshFit fit = new MeshFit(0, Vec3.ZERO);

  private WeldedMesh() {}

  public static WeldedMesh of(Solid solid, double voxelSize, FieldEvaluator evaluator) {
    WeldedMesh mesh = new WeldedMesh();
    new FieldSlicer().mesh(solid, voxelSize, evaluator, WeldedMesh::copy, mesh::add, Progress.NONE);
    return mesh;
  }

  public static WeldedMesh within(
      double tolerance, Solid solid, double voxelSize, Slicer slicer, FieldEvaluator evaluator) {
    WeldedMesh mesh = new WeldedMesh();
    mesh.fit =
        slicer.meshWithin(
            solid, voxelSize, tolerance, evaluator, WeldedMesh::copy, mesh::add, Progress.NONE);
    return mesh;
  }

  /** What the slicer said of a reduced mesh. */
  public MeshFit fit() {
    return fit;
  }

  public TriangleMesh triangles() {
    return new TriangleMesh(
        vertices.stream().flatMapToDouble(at -> DoubleStream.of(at.x(), at.y(), at.z())).toArray(),
        triangles.stream().flatMapToInt(IntStream::of).toArray());
  }

  private static MeshChunk copy(MeshChunk chunk) {
    return new MeshChunk(
        chunk.firstVertex(),
        chunk.sharedVertices(),
        chunk.vertexCount(),
        chunk.coordinates().clone(),
        chunk.triangleCount(),
        chunk.corners().clone());
  }

  /** Also checks that welding by position gives just the numbers that the chunks claim. */
  public void add(MeshChunk chunk) {
    float[] points = chunk.coordinates();
    assertEquals(vertices.size(), chunk.firstVertex() + chunk.sharedVertices());
    for (int i = 0; i < chunk.vertexCount(); i++) {
      Vec3 point = new Vec3(points[3 * i] + 0.0, points[3 * i + 1] + 0.0, points[3 * i + 2] + 0.0);
      if (numbers.putIfAbsent(point, vertices.size()) == null) {
        vertices.add(point);
      }
      assertEquals(chunk.firstVertex() + i, (long) numbers.get(point));
    }
    int first = (int) chunk.firstVertex();
    for (int at = 0; at < 3 * chunk.triangleCount(); at += 3) {
      triangles.add(
          new int[] {
            first + chunk.corners()[at],
            first + chunk.corners()[at + 1],
            first + chunk.corners()[at + 2]
          });
    }
  }

  public static WeldedMesh empty() {
    return new WeldedMesh();
  }

  /**
   * Around every vertex the triangles form one closed fan, which also pairs every edge with its
   * reverse.
   */
  public WeldedMesh assertClosedManifold() {
    List<Map<Integer, Integer>> fans =
        Stream.<Map<Integer, Integer>>generate(HashMap::new).limit(vertices.size()).toList();
    for (int[] triangle : triangles) {
      for (int corner = 0; corner < 3; corner++) {
        assertNull(
            fans.get(triangle[corner]).put(triangle[(corner + 1) % 3], triangle[(corner + 2) % 3]),
            "an edge is used twice in one direction");
      }
    }
    for (Map<Integer, Integer> fan : fans) {
      assertTrue(fan.size() >= 3, "a vertex has too few triangles");
      Integer start = fan.keySet().iterator().next();
      Integer at = start;
      do {
        at = fan.remove(at);
        assertNotNull(at, "an edge is open");
      } while (!at.equals(start));
      assertTrue(fan.isEmpty(), "two fans meet in a vertex");
    }
    return this;
  }

  /** Two for each shell, less two for each handle. */
  public int eulerCharacteristic() {
    return vertices.size() - triangles.size() / 2;
  }

  public List<Vec3> vertices() {
    return vertices;
  }

  public int triangleCount() {
    return triangles.size();
  }

  public double volume() {
    double sum = 0;
    for (int[] triangle : triangles) {
      Vec3 origin = vertices.get(0);
      sum +=
          vertices
              .get(triangle[0])
              .minus(origin)
              .dot(
                  vertices
                      .get(triangle[1])
                      .minus(origin)
                      .cross(vertices.get(triangle[2]).minus(origin)));
    }
    return sum / 6;
  }
}
