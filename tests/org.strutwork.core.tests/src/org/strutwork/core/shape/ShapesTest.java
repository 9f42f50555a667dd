package org.strutwork.core.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;

class ShapesTest {
  private static final Transform TURNED =
      Transform.placement(new Vec3(3, -2, 1), new Vec3(20, 35, 50));

  static Stream<Shape> primitives() {
    return Stream.of(
        Shapes.box(new Vec3(4, 3, 2), TURNED),
        Shapes.cylinder(2, 5, TURNED),
        Shapes.cylinder(2, 5, Transform.IDENTITY),
        Shapes.sphere(3, new Vec3(1, 2, 3)));
  }

  @ParameterizedTest
  @MethodSource("primitives")
  void aPrimitiveAgreesWithItsOwnSurfaceAsAMesh(Shape primitive) {
    List<String> warnings = new ArrayList<>();
    Shape mesh = Shapes.mesh(primitive.surface(), warnings::add);
    assertEquals(List.of(), warnings);
    assertEquals(1, mesh.volume() / primitive.volume(), 0.003);
    assertEquals(0, mesh.bounds().max().distanceTo(primitive.bounds().max()), 0.01);
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      Vec3 point =
          primitive
              .bounds()
              .centre()
              .plus(
                  new Vec3(
                      random.nextDouble(-4, 4),
                      random.nextDouble(-4, 4),
                      random.nextDouble(-4, 4)));
      assertEquals(primitive.distance(point), mesh.distance(point), 0.005);
      assertEquals(
          mesh.distance(point), mesh.section(point.z()).distance(point.x(), point.y()), 1e-12);
    }
  }

  @ParameterizedTest
  @MethodSource("primitives")
  void aSectionGivesTheSameDistancesWhateverWasAskedBefore(Shape primitive) {
    Shape mesh = Shapes.mesh(primitive.surface(), warning -> {});
    Vec3 centre = mesh.bounds().centre();
    Shape.Section section = mesh.section(centre.z());
    Random random = new Random(2);
    for (double turn = 0; turn < 20; turn += random.nextDouble(0.01)) {
      double radius = 4 * Math.sin(1.7 * turn);
      Vec3 point = centre.plus(new Vec3(radius * Math.cos(turn), radius * Math.sin(turn), 0));
      assertEquals(mesh.distance(point), section.distance(point.x(), point.y()), 1e-12);
    }
  }

  @ParameterizedTest
  @MethodSource("primitives")
  void outlinesStackUpToTheVolume(Shape shape) {
    double step = shape.bounds().size().z() / 200;
    double volume = 0;
    for (int layer = 0; layer < 200; layer++) {
      double[] edges = shape.outline(shape.bounds().min().z() + (layer + 0.5) * step).edges();
      for (int at = 0; at < edges.length; at += 4) {
        volume += step * (edges[at] * edges[at + 3] - edges[at + 1] * edges[at + 2]) / 2;
      }
    }
    assertEquals(1, volume / shape.volume(), 0.001);
  }

  @Test
  void aTransformIsUndoneByItsInverse() {
    Transform transform = Transform.scaling(25.4).then(TURNED);
    Vec3 point = new Vec3(1, 2, 3);
    assertEquals(0, transform.inverse().apply(transform.apply(point)).distanceTo(point), 1e-12);
    assertEquals(
        0,
        Transform.placement(Vec3.ZERO, new Vec3(90, 0, 90))
            .apply(point)
            .distanceTo(new Vec3(3, 1, 2)));
  }

  @Test
  void aSizeThatWouldTurnAShapeInsideOutIsRefused() {
    assertThrows(StrutworkException.class, () -> Shapes.box(new Vec3(1, -1, 1), TURNED));
    assertThrows(StrutworkException.class, () -> Shapes.cylinder(1, -1, TURNED));
    assertThrows(StrutworkException.class, () -> Shapes.sphere(Double.NaN, Vec3.ZERO));
  }
}
