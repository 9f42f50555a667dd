package org.strutwork.slicer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.Progress;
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

/** Trimming, skins and regions, against closed forms, in slices and in meshes. */
class ShapingTest {
  private final FieldEvaluator java = new JavaEvaluator();

  private void assertVolume(double expected, double share, Body body) {
    Solid solid = Solids.of(body);
    assertEquals(1, Layers.volume(solid, 0.1, java) / expected, share, "slices");
    assertEquals(
        1,
        new FieldSlicer().measure(solid, 0.1, java, Progress.NONE).volume() / expected,
        share,
        "mesh");
  }

  @Test
  void bodiesCutAtTheSameFaceDoNotMoveIt() {
    Shape block = Solids.box(0, 0, 0, 10, 10, 1);
    Segment thick = Solids.strut(new Vec3(-20, 0, 0), new Vec3(30, 0, 0), 5);
    Body strut = Body.of(SegmentSource.of(List.of(thick)), block);
    Body region = new Body(List.of(), Optional.empty(), 0, 0, List.of(block), List.of(), List.of());
    for (Body other : List.of(region, Solids.filled(block))) {
      // Marching squares cuts an eighth of a pixel off each corner.
      assertEquals(
          100 - 4 * 0.25 * 0.25 / 8, Layers.volume(Solids.of(strut, other), 0.25, java), 0.05);
    }
  }

  @Test
  void aStrutIsTrimmedAtASlantedFace() {
    Shape slab =
        Shapes.box(
            new Vec3(10, 10, 3), Transform.placement(new Vec3(-5, -5, -2), new Vec3(30, 0, 0)));
    Segment upright = Solids.strut(new Vec3(0, 0, -20), new Vec3(0, 0, 20), 1);
    assertVolume(
        Math.PI * 3 / Math.cos(Math.PI / 6),
        0.01,
        Body.of(SegmentSource.of(List.of(upright)), slab));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1})
  void aSkinHasItsThicknessEverywhere(double skin) {
    Shape ball = Shapes.sphere(4, Vec3.ZERO);
    for (Shape part : List.of(ball, Shapes.mesh(ball.surface(), warning -> {}))) {
      Body body = Solids.skinned(List.of(), part, skin, 0.4);
      for (Vec3 vertex : WeldedMesh.of(Solids.of(body), 0.16, java).vertices()) {
        assertEquals(vertex.length() > 4 - skin / 2 ? 4 : 4 - skin, vertex.length(), 0.04 * skin);
      }
      assertVolume(4 * Math.PI / 3 * (64 - Math.pow(4 - skin, 3)), 0.01, body);
    }
  }

  @Test
  void aSkinThickerThanThePartFillsIt() {
    Shape cylinder = Shapes.cylinder(3, 5, Transform.placement(Vec3.ZERO, new Vec3(20, 50, 0)));
    assertVolume(Math.PI * 45, 0.005, Solids.skinned(List.of(), cylinder, 100, 1));
  }

  @Test
  void regionsAddRemoveAndOpen() {
    Shape post = Solids.box(2, 2, -5, 5, 5, 9);
    Shape bore = Shapes.cylinder(1, 20, Transform.translation(new Vec3(3.5, 3.5, -10)));
    Shape lid = Solids.box(-1, -1, 2, 11, 11, 6);
    Body body =
        new Body(
            List.of(),
            Optional.of(Solids.box(0, 0, 0, 10, 10, 5)),
            1,
            0,
            List.of(post),
            List.of(bore),
            List.of(lid));
    assertVolume(200 - 64 + 9 * 4 - Math.PI * 5, 0.005, body);
  }

  @Test
  void aStrutFlaresWhereItMeetsTheSkin() {
    Segment upright = Solids.strut(new Vec3(5, 5, -3), new Vec3(5, 5, 13), 0.5);
    List<Layer> layers =
        Layers.of(
            Solids.of(Solids.skinned(List.of(upright), Solids.box(0, 0, 0, 10, 10, 10), 1, 0.5)),
            new SliceSettings(0.1, 0.05),
            java);
    double wall = 100 - 64;
    assertEquals(Math.PI * 0.25, layers.get(50).area() - wall, 0.02);
    assertTrue(layers.get(11).area() - wall > 1.3 * Math.PI * 0.25);
  }
}
