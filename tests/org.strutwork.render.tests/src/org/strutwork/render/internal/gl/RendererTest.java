package org.strutwork.render.internal.gl;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.shape.Shapes;
import org.strutwork.render.internal.Camera;
import org.strutwork.render.internal.ColouredStruts;
import org.strutwork.render.internal.ColouredSurface;
import org.strutwork.render.internal.Contours;
import org.strutwork.render.internal.HeatMap;
import org.strutwork.render.internal.LayerScene;
import org.strutwork.render.internal.Legend;
import org.strutwork.render.internal.ModelScene;
import org.strutwork.render.internal.ModelScene.Element;
import org.strutwork.render.internal.Overlay;
import org.strutwork.render.internal.Palette;
import org.strutwork.render.internal.Pixels;
import org.strutwork.render.internal.Preview;
import org.strutwork.render.internal.Section;
import org.strutwork.render.internal.Struts;
import org.strutwork.render.internal.Surface;
import org.strutwork.render.internal.Viewport;
import org.strutwork.render.internal.preview.Previews;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.SliceSettings;
import org.strutwork.slicer.Slicer;
import org.strutwork.slicer.internal.FieldSlicer;
import org.strutwork.testing.Programs;

/**
 * Compares pictures at 10 pixels a millimetre with the areas and colours that geometry predicts.
 */
class RendererTest {
  private static final Viewport FRONT = new Viewport(new Camera(Vec3.ZERO, 0, 0, 20), 200, 200);
  private static final Viewport TOP = new Viewport(new Camera(Vec3.ZERO, 0, 90, 20), 200, 200);
  private static final int WHITE = 0xFFFFFF;
  private static final int RED = 0xFF0000;
  private static final Palette PLAIN =
      new Palette(WHITE, WHITE, 0, 0x808080, 0x0000C0, RED, 0, 0x00C000, 0x0000FF, RED);

  /** A strut of radius 2 that rises to the right and runs away from the viewer. */
  private static final Solid ROD =
      Solid.of(
          List.of(Segment.ofRadius(new Vec3(-4, -5, -3), new Vec3(4, 5, 3), 2, 0.25)), 0.25, 0);

  private static final Renderer RENDERER = new Renderer();

  @BeforeAll
  static void needsADisplay() {
    Programs.assumeDisplay();
  }

  @AfterAll
  static void closeTheRenderer() {
    RENDERER.close();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStrutCoversItsOutlineTheRightWayUp(boolean meshed) {
    Pixels pixels = RENDERER.picture(scene(preview(meshed), Optional.empty()), 1);
    assertEquals(100 * (10 * 4 + 4 * Math.PI), count(pixels, colour -> (colour >> 16) < 0x90), 60);
    assertNotEquals(WHITE, pixels.colourAt(140, 70));
    assertEquals(WHITE, pixels.colourAt(140, 130));
  }

  @Test
  void theDraftIsShadedLikeTheMesh() {
    Pixels draft = RENDERER.picture(scene(preview(false), Optional.empty()), 1);
    Pixels mesh = RENDERER.picture(scene(preview(true), Optional.empty()), 1);
    double difference =
        IntStream.range(0, draft.bytes().length)
            .map(i -> Math.abs((draft.bytes()[i] & 0xFF) - (mesh.bytes()[i] & 0xFF)))
            .average()
            .orElseThrow();
    assertTrue(difference < 0.5, "mean difference " + difference);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSectionShowsTheEllipseThatItCuts(boolean meshed) {
    Pixels pixels =
        RENDERER.picture(scene(preview(meshed), Optional.of(new Section(1, 0, false))), 1);
    assertEquals(
        100 * 4 * Math.PI * Math.sqrt(2),
        count(pixels, colour -> (colour >> 16) > 0x90 && (colour >> 8 & 0xFF) < 0x70),
        50);
    assertEquals(WHITE, pixels.colourAt(55, 135));
  }

  @Test
  void aSolvedSurfaceIsDrawnMovedAndInTheLegendsColours() {
    Surface rest = Surface.of(Shapes.box(new Box(new Vec3(-8, -1, -1), new Vec3(8, 1, 1))));
    ColouredSurface result =
        ColouredSurface.of(
            rest, new Legend("Stress", -8, 8), Vec3::x, point -> point.plus(new Vec3(0, 0, 8)));
    Overlay overlay =
        new Overlay(List.of(), List.of(), List.of(), Optional.empty(), Optional.of(result), "");
    Pixels pixels =
        RENDERER.picture(
            new ModelScene(
                FRONT,
                PLAIN,
                preview(true),
                Set.of(Element.LATTICE),
                Optional.empty(),
                Surface.NONE,
                ModelScene.Highlight.NONE,
                overlay,
                OptionalDouble.empty()),
            1);
    assertEquals(WHITE, pixels.colourAt(100, 100));
    int left = pixels.colourAt(25, 20);
    int right = pixels.colourAt(175, 20);
    assertTrue((left & 0xFF) > (left >> 16) && (right >> 16) > (right & 0xFF), left + ", " + right);
  }

  @Test
  void aResultTakesTheLatticesPlaceInTheLegendsColours() {
    Struts moved = new Struts.Builder().add(new Vec3(-8, 0, 8), new Vec3(8, 0, 8), 1).build();
    ColouredStruts result =
        ColouredStruts.of(moved, new Legend("Stress", 10, 30), (strut, share) -> 10 + 20 * share);
    Overlay overlay = new Overlay(List.of(), List.of(), List.of(), Optional.of(result), "");
    Pixels pixels =
        RENDERER.picture(
            new ModelScene(
                FRONT,
                PLAIN,
                preview(false),
                Set.of(Element.LATTICE),
                Optional.empty(),
                Surface.NONE,
                ModelScene.Highlight.NONE,
                overlay,
                OptionalDouble.empty()),
            1);
    assertEquals(WHITE, pixels.colourAt(100, 100));
    assertTrue(
        (pixels.colourAt(20, 20) & 0xFF) > 2 * (pixels.colourAt(20, 20) >> 16),
        "blue at the start");
    assertTrue(
        pixels.colourAt(180, 20) >> 16 > 2 * (pixels.colourAt(180, 20) & 0xFF), "red at the end");
  }

  @Test
  void aLayerShowsHolesIslandsAndTheLayerBelow() {
    float[] rings = {
      -7, -7, 7, -7, 7, 7, -7, 7, -5, -5, -5, 5, 5, 5, 5, -5, 1, 1, 3, 1, 3, 3, 1, 3
    };
    Contours layer = Contours.of(new Layer(1, 0.2, rings, new int[] {0, 4, 8, 12}));
    Contours below =
        Contours.of(
            new Layer(0, 0.1, new float[] {-3, -3, -1, -3, -1, -1, -3, -1}, new int[] {0, 4}));
    Pixels pixels =
        RENDERER.picture(new LayerScene(TOP, PLAIN, layer, below, Optional.empty(), List.of()), 2);
    assertEquals(400, pixels.width());
    assertEquals(
        List.of(2, 1, 100.0), List.of(layer.outerCount(), layer.holeCount(), layer.area()));
    assertEquals(0x9999FF, pixels.colourAt(80, 180), "ring");
    assertEquals(0x9999FF, pixels.colourAt(240, 160), "island");
    assertEquals(WHITE, pixels.colourAt(160, 160), "hole");
    assertEquals(0xC0, pixels.colourAt(160, 240) & 0xFF, 1, "ghost");
    assertEquals(0x0000FF, pixels.colourAt(60, 180), "outer contour");
    assertEquals(RED, pixels.colourAt(100, 180), "hole's contour");
  }

  @Test
  void aHeatMapShowsTheFieldWhereItIs() {
    Solid post =
        Solid.of(
            List.of(Segment.ofRadius(new Vec3(2, 3, -9), new Vec3(2, 3, 9), 2, 0.25)), 0.25, 1);
    Slicer slicer = new FieldSlicer();
    SlicePlan plan = slicer.plan(post, new SliceSettings(1, 0.05), Progress.NONE);
    HeatMap map = HeatMap.of(slicer, plan, new JavaEvaluator(), plan.layerCount() / 2);
    Pixels pixels =
        RENDERER.picture(
            new LayerScene(TOP, PLAIN, Contours.NONE, Contours.NONE, Optional.of(map), List.of()),
            1);
    assertEquals(0.25, map.at(4, 3), 0.01);
    assertEquals(Legend.colourAt(0.25) & 0xFF, pixels.colourAt(120, 50) & 0xFF, 8);
    assertEquals(WHITE, pixels.colourAt(120, 130));
  }

  @Test
  void onlyTheNewestRequestIsDrawn() {
    CountDownLatch asked = new CountDownLatch(1);
    RENDERER.execute(() -> assertDoesNotThrow(() -> asked.await()));
    try (Target target = RENDERER.newTarget()) {
      CompletableFuture<Pixels> old =
          target.draw(scene(preview(false), Optional.empty()), 1, Quality.FINE);
      CompletableFuture<Pixels> newest =
          target.draw(scene(preview(false), Optional.empty()), 1, Quality.QUICK);
      asked.countDown();
      assertEquals(200, newest.join().width());
      assertTrue(old.isCancelled());
    }
  }

  @Test
  void newScenesAndSizesLeaveNothingOnTheDevice() {
    Set<Integer> counts = new HashSet<>();
    try (Target target = RENDERER.newTarget()) {
      for (int edit = 0; edit < 30; edit++) {
        Viewport resized = new Viewport(FRONT.camera(), 40 + edit, 40);
        target
            .draw(
                new ModelScene(
                    resized, PLAIN, preview(false), EnumSet.allOf(Element.class), Optional.empty()),
                1,
                Quality.FINE)
            .join();
        if (edit > 2) {
          counts.add(RENDERER.objectCount().join());
        }
      }
    }
    assertEquals(1, counts.size(), counts.toString());
    assertEquals(0, RENDERER.objectCount().join());
  }

  @Test
  void refusesAPictureThatTheDeviceCannotHold() {
    StrutworkException refusal =
        assertThrows(
            StrutworkException.class,
            () -> RENDERER.picture(scene(preview(false), Optional.empty()), 1000));
    assertTrue(refusal.getMessage().contains("pixels a side"), refusal.getMessage());
  }

  private static Preview preview(boolean meshed) {
    Preview draft = Previews.draft(ROD, source -> Optional.empty(), 1000, Progress.NONE);
    return meshed
        ? draft.withMesh(
            Previews.mesh(ROD, 0.2, new FieldSlicer(), new JavaEvaluator(), Progress.NONE))
        : draft;
  }

  private static ModelScene scene(Preview preview, Optional<Section> section) {
    return new ModelScene(FRONT, PLAIN, preview, Set.of(Element.LATTICE), section);
  }

  private static long count(Pixels pixels, IntPredicate colours) {
    return IntStream.range(0, pixels.width() * pixels.height())
        .map(i -> pixels.colourAt(i % pixels.width(), i / pixels.width()))
        .filter(colours)
        .count();
  }
}
