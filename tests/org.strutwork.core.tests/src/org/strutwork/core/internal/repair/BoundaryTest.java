package org.strutwork.core.internal.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;

/** The work follows the number of triangles, not the area over which they touch. */
class BoundaryTest {
  private static final TriangleMesh DISC =
      Welding.exact(Shapes.cylinder(20, 2, Transform.IDENTITY).surface());

  @Test
  void aSoundShellTakesOneRay() {
    Boundary apart = of(discs(3));
    assertTrue(apart.isWhole());
    assertEquals(4, apart.rays());
  }

  @Test
  void discsThatLieOnEachOtherTakeAFewRaysATriangle() {
    TriangleMesh discs = discs(2);
    Boundary touching = of(discs);
    assertTrue(touching.rays() < 3 * discs.triangleCount(), () -> touching.rays() + " rays");
    Shape shape = touching.shape(0).orElseThrow();
    assertEquals(4 * DISC.signedVolume(), shape.volume(), 0.05);
    assertEquals(-4, shape.distance(new Vec3(0, 0, 4)), 1e-9);
  }

  private static TriangleMesh discs(double pitch) {
    return TriangleMesh.join(
        IntStream.range(0, 4)
            .mapToObj(i -> Transform.placement(new Vec3(0, 0, pitch * i), new Vec3(0, 0, 0.3 * i)))
            .map(DISC::transformed)
            .toList());
  }

  private static Boundary of(TriangleMesh mesh) {
    return new Boundary(mesh, new Edges(mesh), Layering.single(mesh.triangleCount()), 1e-4);
  }
}
