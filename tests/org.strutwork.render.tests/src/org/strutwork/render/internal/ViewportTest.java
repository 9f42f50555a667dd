package org.strutwork.render.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

class ViewportTest {
  private final Random random = new Random(5);

  @ParameterizedTest
  @CsvSource({
    "FRONT, 1, 0, 0, 0, 0, 1",
    "BACK, -1, 0, 0, 0, 0, 1",
    "RIGHT, 0, 1, 0, 0, 0, 1",
    "LEFT, 0, -1, 0, 0, 0, 1",
    "TOP, 1, 0, 0, 0, 1, 0",
    "BOTTOM, 1, 0, 0, 0, -1, 0"
  })
  void standardViewsAreThoseOfADrawing(
      Camera.Standard view, int rightX, int rightY, int rightZ, int upX, int upY, int upZ) {
    Viewport viewport = new Viewport(view.camera(), 300, 200);
    assertNear(new Vec3(170, 100, 0), viewport.project(new Vec3(rightX, rightY, rightZ).times(10)));
    assertNear(new Vec3(150, 80, 0), viewport.project(new Vec3(upX, upY, upZ).times(10)));
  }

  @Test
  void zoomingKeepsWhatIsUnderTheCursor() {
    for (int trial = 0; trial < 50; trial++) {
      Viewport before = anyViewport();
      Viewport after = with(before, before.zoomed(1.7, 40, 90));
      assertNear(new Vec3(40, 90, 0), after.project(before.unproject(40, 90)));
      assertEquals(before.millimetresPerPoint() / 1.7, after.millimetresPerPoint(), 1e-12);
    }
  }

  @Test
  void zoomingStopsAtAUsableScale() {
    Viewport viewport = anyViewport();
    assertEquals(0.01, viewport.zoomed(1e30, 0, 0).span());
    assertEquals(1e6, viewport.zoomed(1e-30, 0, 0).span());
  }

  @Test
  void panningCarriesThePictureWithTheCursor() {
    Viewport before = anyViewport();
    Vec3 point = anyPoint();
    assertNear(
        before.project(point).plus(new Vec3(12, -7, 0)),
        with(before, before.panned(12, -7)).project(point));
  }

  @Test
  void orbitingKeepsThePivotInPlaceAndNeverTurnsOver() {
    for (int trial = 0; trial < 50; trial++) {
      Viewport before = anyViewport();
      Vec3 pivot = anyPoint();
      Camera turned =
          before
              .camera()
              .orbited(random.nextDouble(-200, 200), random.nextDouble(-200, 200), pivot);
      assertNear(before.project(pivot), with(before, turned).project(pivot));
      assertTrue(turned.up().z() > -1e-12);
    }
  }

  @Test
  void fittingShowsTheWholeBoxAndFillsOneDirection() {
    for (int trial = 0; trial < 50; trial++) {
      Box box = Box.around(anyPoint(), anyPoint());
      Viewport start = anyViewport();
      Viewport fitted =
          with(start, start.fitted(IntStream.range(0, 8).mapToObj(box::corner).toList()));
      double reach = 0;
      for (int corner = 0; corner < 8; corner++) {
        Vec3 at = fitted.project(box.corner(corner));
        reach =
            Math.max(
                reach,
                Math.max(
                    Math.abs(2 * at.x() / fitted.width() - 1),
                    Math.abs(2 * at.y() / fitted.height() - 1)));
      }
      assertEquals(0.88, reach, 1e-9);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.013, 0.02", "1, 1", "2.1, 5", "70, 100", "1500, 2000"})
  void scalesUseRoundSteps(double least, String step) {
    assertEquals(step, Scales.text(Scales.stepAbove(least), 6));
  }

  private Viewport anyViewport() {
    Camera camera =
        new Camera(
            anyPoint(),
            random.nextDouble(360),
            random.nextDouble(-90, 90),
            random.nextDouble(1, 500));
    return new Viewport(camera, random.nextInt(100, 900), random.nextInt(100, 900));
  }

  private Vec3 anyPoint() {
    return new Vec3(
        random.nextDouble(-50, 50), random.nextDouble(-50, 50), random.nextDouble(-50, 50));
  }

  private static Viewport with(Viewport viewport, Camera camera) {
    return new Viewport(camera, viewport.width(), viewport.height());
  }

  private static void assertNear(Vec3 expected, Vec3 actual) {
    assertEquals(0, expected.distanceTo(actual), 1e-8, actual.toString());
  }
}
