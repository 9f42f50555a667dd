package org.strutwork.slicer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.slicer.internal.FieldSlicer;

class ReducedMeshTest {
  private static final double TOLERANCE = 0.02;

  private final Slicer slicer = new FieldSlicer();
  private final FieldEvaluator evaluator = new JavaEvaluator();

  private WeldedMesh reduced(Solid solid, double voxel) {
    WeldedMesh mesh =
        WeldedMesh.within(TOLERANCE, solid, voxel, slicer, evaluator).assertClosedManifold();
    MeshChecks.assertNoCrossing(mesh.triangles());
    assertEquals(
        WeldedMesh.of(solid, voxel, evaluator).eulerCharacteristic(), mesh.eulerCharacteristic());
    return mesh;
  }

  private static void assertNear(WeldedMesh mesh, Predicate<Vec3> isMaterial) {
    double[] distances = MeshChecks.distances(mesh.triangles(), isMaterial, 8000, 0.1);
    assertTrue(
        Math.max(distances[0], distances[1]) <= 1.25 * TOLERANCE,
        Arrays.toString(distances) + mesh.fit());
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, false",
    "0, 0, 30, false",
    "0, 0, 45, true",
    "20, 35, 50, false",
    "20, 35, 50, true",
    "45, 0, 0, false",
    "3, 1, 2, true",
    "71, 13, 29, true"
  })
  void aTurnedBlockKeepsItsCornersInFewTriangles(double x, double y, double z, boolean fromAMesh) {
    Shape box =
        Shapes.box(new Vec3(10, 7, 16), Transform.placement(new Vec3(3, 4, 5), new Vec3(x, y, z)));
    WeldedMesh mesh =
        reduced(
            Solids.of(Solids.filled(fromAMesh ? Shapes.mesh(box.surface(), warning -> {}) : box)),
            0.2);
    for (int corner = 0; corner < 8; corner++) {
      assertEquals(
          0,
          mesh.vertices().stream()
              .mapToDouble(box.surface().vertex(corner)::distanceTo)
              .min()
              .orElseThrow(),
          0.005,
          "corner " + corner);
    }
    assertTrue(mesh.triangleCount() <= 24, mesh.triangleCount() + " triangles");
    assertEquals(10 * 7 * 16, mesh.volume(), 0.5);
  }

  @Test
  void aBallHasItsVerticesOnTheSphereAndNoMoreThanItNeeds() {
    WeldedMesh mesh = reduced(Solids.of(Solids.filled(Shapes.sphere(3, Vec3.ZERO))), 0.1);
    mesh.vertices().forEach(vertex -> assertEquals(3, vertex.length(), 0.001));
    assertNear(mesh, point -> point.length() < 3);
    // Equal triangles within the tolerance of a sphere have sides of the root of 6 r T.
    double fewest = 4 * Math.PI * 9 / (Math.sqrt(3) / 4 * 6 * 3 * TOLERANCE);
    assertTrue(mesh.triangleCount() < 2.2 * fewest, mesh.triangleCount() + " triangles");
  }

  @Test
  void strutsKeepTheCreasesWhereTheyMeetAndWhereThePartCutsThem() {
    List<Segment> struts =
        List.of(
            Solids.strut(new Vec3(-1, -1, -1), new Vec3(9, 9, 9), 0.5),
            Solids.strut(new Vec3(9, -1, 2), new Vec3(-1, 9, 6), 0.4),
            Solids.strut(new Vec3(4, 4, -2), new Vec3(4, 4, 10), 0.6));
    Shape part = Solids.box(0, 0, 0, 8, 8, 8);
    WeldedMesh mesh =
        reduced(
            new Solid(List.of(Body.of(SegmentSource.of(struts), part)), Solids.THRESHOLD, 0), 0.1);
    assertNear(
        mesh,
        point ->
            part.contains(point)
                && struts.stream()
                    .anyMatch(
                        strut ->
                            point
                                    .minus(strut.start())
                                    .cross(strut.end().minus(strut.start()))
                                    .length()
                                < strut.length() * strut.support() / 2));
    assertTrue(
        mesh.vertices().stream()
                .filter(
                    at ->
                        Math.abs(at.z() - 8) < 0.002
                            && Math.abs(at.distanceTo(new Vec3(4, 4, 8)) - 0.6) < 0.002)
                .count()
            >= 12);
    assertTrue(mesh.triangleCount() < 1000, mesh.triangleCount() + " triangles");
  }

  @Test
  void aSkinWithRegionsIsFollowedBothWays() {
    Body body =
        new Body(
            List.of(
                SegmentSource.of(List.of(Solids.strut(new Vec3(0, 1, 0), new Vec3(8, 5, 9), 0.5)))),
            Optional.of(Shapes.mesh(Solids.box(0, 0, 0, 8, 6, 9).surface(), warning -> {})),
            0.7,
            0.3,
            List.of(Shapes.cylinder(1.2, 9, Transform.placement(new Vec3(2, 4, 0), Vec3.ZERO))),
            List.of(Shapes.cylinder(0.6, 11, Transform.placement(new Vec3(2, 4, -1), Vec3.ZERO))),
            List.of(Solids.box(5, -1, 2, 7, 1.5, 4)));
    assertNear(reduced(Solids.of(body), 0.1), MeshChecks.materialOf(Solids.of(body), 0.1));
  }

  /** Gaps and webs here are far thinner than the tolerance. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void aTangleKeepsItsTopologyAndNothingCrosses(long seed) {
    Solid solid = Solids.tangle(seed);
    WeldedMesh mesh = WeldedMesh.within(0.15, solid, 0.1, slicer, evaluator).assertClosedManifold();
    MeshChecks.assertNoCrossing(mesh.triangles());
    assertEquals(
        WeldedMesh.of(solid, 0.1, evaluator).eulerCharacteristic(), mesh.eulerCharacteristic());
  }

  @Test
  void aShellThinnerThanTheToleranceDoesNotPassThroughItself() {
    Solid shell = Solids.of(Solids.skinned(List.of(), Shapes.sphere(3, Vec3.ZERO), 0.15, 0));
    MeshChecks.assertNoCrossing(
        WeldedMesh.within(0.4, shell, 0.1, slicer, evaluator).assertClosedManifold().triangles());
  }

  @Test
  void manyChunksJoinAndDoNotDependOnTheThreads() {
    List<Segment> struts = new ArrayList<>();
    Random random = new Random(2);
    for (int i = 0; i < 2400; i++) {
      Vec3 start = Solids.point(random, 8).plus(new Vec3(0, 0, i / 50.0));
      struts.add(Solids.strut(start, start.plus(Solids.direction(random).times(1.5)), 0.25));
    }
    Solid solid = Solid.of(struts, Solids.THRESHOLD, 1);
    List<Integer> chunks = new ArrayList<>();
    WeldedMesh mesh = WeldedMesh.empty();
    slicer
        .withThreads(3)
        .meshWithin(
            solid,
            0.15,
            0.03,
            evaluator,
            chunk -> chunk,
            chunk -> {
              chunks.add(chunk.sharedVertices());
              mesh.add(chunk);
            },
            Progress.NONE);
    assertTrue(chunks.size() > 2, chunks::toString);
    MeshChecks.assertNoCrossing(mesh.assertClosedManifold().triangles());
    assertEquals(
        mesh.vertices(),
        WeldedMesh.within(0.03, solid, 0.15, slicer.withThreads(1), evaluator).vertices());
    assertEquals(
        1,
        slicer.estimateTrianglesWithin(solid, 0.15, 0.03, Progress.NONE)
            / (double) mesh.triangleCount(),
        0.35);
  }

  @Test
  void aToleranceFarBelowTheGridIsRefused() {
    String message =
        assertThrows(
                StrutworkException.class,
                () -> WeldedMesh.within(0.001, Solids.tangle(1), 0.1, slicer, evaluator))
            .getMessage();
    assertTrue(message.contains("voxels of at most 0.02 mm"), message);
  }
}
