package org.strutwork.render.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.render.internal.ModelScene.Element;
import org.strutwork.render.internal.preview.Previews;

/** A front view at 10 points a millimetre, of a cross whose upright is 4 mm behind its bar. */
class PickerTest {
  private static final Viewport FRONT = new Viewport(new Camera(Vec3.ZERO, 0, 0, 20), 200, 200);
  private static final SegmentSource CROSS =
      SegmentSource.of(
          List.of(
              Segment.ofRadius(new Vec3(0, 2, -5), new Vec3(0, 2, 5), 1, 0.25),
              Segment.ofRadius(new Vec3(-5, -2, 0), new Vec3(5, -2, 0), 1, 0.25)));
  private static final Shape PART = Shapes.box(new Box(new Vec3(-8, -8, -8), new Vec3(8, 8, 8)));

  @Test
  void takesTheNearestStrutUnderTheCursor() {
    ModelScene scene = scene(Body.of(CROSS), Optional.empty(), Element.LATTICE);
    assertEquals(Optional.of(1), strutAt(scene, 100, 100));
    assertEquals(Optional.of(0), strutAt(scene, 109, 70));
    assertEquals(Optional.empty(), strutAt(scene, 111, 70));
    assertEquals(
        0, Picker.strutAt(scene, 109, 70).get().point().distanceTo(new Vec3(0, 2, 3)), 1e-6);
  }

  @Test
  void looksThroughWhatTheSectionHides() {
    assertEquals(
        Optional.of(0),
        strutAt(
            scene(Body.of(CROSS), Optional.of(new Section(1, 0, false)), Element.LATTICE),
            100,
            100));
  }

  @Test
  void aSkeletonIsHitOnlyNearItsLines() {
    ModelScene scene = scene(Body.of(CROSS), Optional.empty(), Element.SKELETON);
    assertEquals(Optional.of(0), strutAt(scene, 102, 70));
    assertEquals(Optional.empty(), strutAt(scene, 106, 70));
  }

  @Test
  void aSkinHidesStrutsAndIsHitAsItsPart() {
    ModelScene scene =
        scene(
            new Body(List.of(CROSS), Optional.of(PART), 1, 0, List.of(), List.of(), List.of()),
            Optional.empty(),
            Element.LATTICE);
    assertEquals(Optional.empty(), strutAt(scene, 100, 100));
    assertEquals(Optional.of(PART), Picker.partAt(scene, 100, 100));
  }

  @Test
  void aTranslucentPartIsHitOnlyWhileItIsShown() {
    assertEquals(
        Optional.of(PART),
        Picker.partAt(scene(Body.of(CROSS, PART), Optional.empty(), Element.PART), 25, 30));
    assertEquals(
        Optional.empty(),
        Picker.partAt(scene(Body.of(CROSS, PART), Optional.empty(), Element.PART), 15, 30));
    assertEquals(
        Optional.empty(),
        Picker.partAt(scene(Body.of(CROSS, PART), Optional.empty(), Element.LATTICE), 25, 30));
  }

  private static Optional<Integer> strutAt(ModelScene scene, double x, double y) {
    return Picker.strutAt(scene, x, y).map(Picker.Hit::strut);
  }

  private static ModelScene scene(Body body, Optional<Section> section, Element shown) {
    return new ModelScene(
        FRONT,
        Palette.LIGHT,
        Previews.draft(
            new Solid(List.of(body), 0.25, 0), source -> Optional.empty(), 1000, Progress.NONE),
        Set.of(shown),
        section);
  }
}
