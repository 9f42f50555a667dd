package org.strutwork.core.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;

/** Each ordinary flaw gives the solid that was meant, and a warning that names it. */
class FlawedMeshTest {
  private static final TriangleMesh BALL = Shapes.sphere(5, Vec3.ZERO).surface();

  private final List<String> warnings = new ArrayList<>();

  private static TriangleMesh cube(double x, double y, double z, double side) {
    return Shapes.box(new Vec3(side, side, side), Transform.translation(new Vec3(x, y, z)))
        .surface();
  }

  /**
   * Unwelded, as in an STL file, with some triangles left out or reversed and every corner moved a
   * little.
   */
  private static TriangleMesh spoil(
      TriangleMesh mesh, IntPredicate missing, IntPredicate reversed, double jitter) {
    Random random = new Random(2);
    DoubleStream.Builder coordinates = DoubleStream.builder();
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      for (int corner = 0; corner < 3 && !missing.test(triangle); corner++) {
        for (int axis = 0; axis < 3; axis++) {
          coordinates.add(
              mesh.point(triangle, reversed.test(triangle) ? 2 - corner : corner).get(axis)
                  + jitter * random.nextDouble());
        }
      }
    }
    double[] all = coordinates.build().toArray();
    return new TriangleMesh(all, IntStream.range(0, all.length / 3).toArray());
  }

  private static TriangleMesh reversed(TriangleMesh mesh) {
    return spoil(mesh, triangle -> false, triangle -> true, 0);
  }

  private Shape assertMended(double volume, String warning, TriangleMesh... shells) {
    Shape shape = Shapes.mesh(TriangleMesh.join(List.of(shells)), warnings::add);
    assertEquals(1, shape.volume() / volume, 1e-4);
    assertTrue(
        warning.isEmpty()
            ? warnings.isEmpty()
            : warnings.size() == 1 && warnings.get(0).contains(warning),
        warnings::toString);
    return shape;
  }

  @Test
  void insideOut() {
    assertEquals(
        -1,
        assertMended(8, "12 triangles", reversed(cube(0, 0, 0, 2))).distance(new Vec3(1, 1, 1)),
        1e-12);
  }

  @Test
  void mixedWinding() {
    assertMended(
        8,
        "4 triangles",
        spoil(cube(0, 0, 0, 2), triangle -> false, triangle -> triangle % 3 == 0, 0));
  }

  @Test
  void hairlineCracks() {
    assertMended(8, "cracks", spoil(cube(0, 0, 0, 2), triangle -> false, triangle -> false, 1e-6));
  }

  @Test
  void smallHoles() {
    assertMended(
        BALL.signedVolume(),
        "holes",
        spoil(BALL, triangle -> triangle % 997 == 500, triangle -> false, 0));
  }

  @Test
  void overlappingShellsHaveNoSurfaceInsideEachOther() {
    Shape shape = assertMended(64 + 64 - 8, "overlap", cube(0, 0, 0, 4), cube(2, 2, 2, 4));
    assertEquals(-Math.sqrt(2), shape.distance(new Vec3(3, 3, 3)), 1e-9);
  }

  @Test
  void shellsThatShareAFace() {
    Shape shape =
        Shapes.mesh(TriangleMesh.join(List.of(cube(0, 0, 0, 2), cube(2, 0, 0, 2))), warnings::add);
    assertEquals(16, shape.volume(), 1e-9);
    assertEquals(-1, shape.distance(new Vec3(2, 1, 1)), 1e-9);
  }

  @Test
  void shellsThatTouchAlongAnEdge() {
    assertMended(16, "touch", cube(0, 0, 0, 2), cube(2, 2, 0, 2));
  }

  @Test
  void shellsThatTouchAtACorner() {
    assertMended(16, "touch", cube(0, 0, 0, 2), cube(2, 2, 2, 2));
  }

  @Test
  void aCavityStaysACavity() {
    Shape shape =
        assertMended(
            216 - 64 + 8, "", cube(0, 0, 0, 6), reversed(cube(1, 1, 1, 4)), cube(2, 2, 2, 2));
    assertEquals(
        List.of(true, false, true),
        DoubleStream.of(0.5, 1.5, 3).mapToObj(x -> shape.contains(new Vec3(x, 3, 3))).toList());
  }

  @Test
  void aCavityStaysACavityInAMeshThatIsInsideOut() {
    assertMended(216 - 64, "24 triangles", reversed(cube(0, 0, 0, 6)), cube(1, 1, 1, 4));
  }

  @Test
  void aBowlIsRefused() {
    TriangleMesh bowl =
        spoil(BALL, triangle -> BALL.point(triangle, 0).z() > 0, triangle -> false, 0);
    assertTrue(
        assertThrows(StrutworkException.class, () -> Shapes.mesh(bowl, warnings::add))
            .getMessage()
            .contains("too open"));
  }
}
