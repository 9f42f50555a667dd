package org.strutwork.slicer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.geom.LinearRing;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Cubic;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.slicer.internal.FieldSlicer;

class SlicingTest {
  private final Slicer slicer = new FieldSlicer();
  private final FieldEvaluator java = new JavaEvaluator();

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void everyLayerOfATangleIsValid(long seed) {
    Layers.of(Solids.tangle(seed), new SliceSettings(0.2, 0.11, seed % 2 == 0 ? 0.1 : 0.02), java)
        .forEach(Layers::assertValid);
  }

  @Test
  void simplificationKeepsToItsToleranceAndDropsPoints() {
    Solid solid = Solids.tangle(2);
    List<Layer> full = Layers.of(solid, new SliceSettings(0.8, 0.04, 0), java);
    List<Layer> simple = Layers.of(solid, new SliceSettings(0.8, 0.04, 0.05), java);
    for (int layer = 0; layer < full.size(); layer++) {
      List<LinearRing> before = Layers.rings(full.get(layer));
      List<LinearRing> after = Layers.rings(simple.get(layer));
      for (int ring = 0; ring < before.size(); ring++) {
        assertEquals(
            0,
            DiscreteHausdorffDistance.distance(before.get(ring), after.get(ring)),
            0.05 * 0.04 + 2e-6);
      }
    }
    assertTrue(
        2 * simple.stream().mapToInt(Layer::pointCount).sum()
            < full.stream().mapToInt(Layer::pointCount).sum());
  }

  @Test
  void theLowestMaterialRestsOnThePlate() {
    Solid capsule =
        Solid.of(
            List.of(Solids.strut(new Vec3(1, 2, 7), new Vec3(1, 2, 10), 1)), Solids.THRESHOLD, 0);
    SlicePlan plan = slicer.plan(capsule, new SliceSettings(0.1, 0.05), Progress.NONE);
    assertEquals(6, plan.bottom(), 0.003);
    assertEquals(11, plan.top(), 0.003);
    assertEquals(50, plan.layerCount());
    Layer first = slicer.layer(plan, java, 0);
    assertEquals(0.1, first.top(), 1e-12);
    assertEquals(0, first.bounds().centre().distanceTo(new Vec3(1, 2, 0.1)), 1e-3);
  }

  @Test
  void aFlatPartKeepsItsExactHeight() {
    SlicePlan plan =
        slicer.plan(
            Solids.of(Solids.filled(Solids.box(0, 0, -1, 3, 3, 2))),
            new SliceSettings(0.1, 0.1),
            Progress.NONE);
    assertEquals(List.of(-1.0, 2.0, 30), List.of(plan.bottom(), plan.top(), plan.layerCount()));
  }

  @Test
  void aLayerIsTheSameAloneAndInAnyRange() {
    Solid solid = Solids.tangle(3);
    SliceSettings settings = new SliceSettings(0.1, 0.2);
    SlicePlan plan = slicer.plan(solid, settings, Progress.NONE);
    List<Layer> parts = new ArrayList<>();
    slicer.slice(plan, java, 0, 13, layer -> layer, parts::add, Progress.NONE);
    parts.add(slicer.layer(plan, java, 13));
    slicer.slice(plan, java, 14, plan.layerCount(), layer -> layer, parts::add, Progress.NONE);
    assertEquals(Layers.text(Layers.of(solid, settings, java)), Layers.text(parts));
  }

  @Test
  void stopsSoonAfterCancellation() {
    SlicePlan plan = slicer.plan(Solids.tangle(2), new SliceSettings(0.05, 0.2), Progress.NONE);
    AtomicInteger sliced = new AtomicInteger();
    List<Integer> delivered = new ArrayList<>();
    Progress impatient =
        new Progress() {
          @Override
          public void report(long done, long total) {}

          @Override
          public boolean isCancelled() {
            return delivered.size() == 3;
          }
        };
    assertThrows(
        CancellationException.class,
        () ->
            slicer.slice(
                plan,
                java,
                0,
                plan.layerCount(),
                layer -> sliced.incrementAndGet(),
                delivered::add,
                impatient));
    assertTrue(sliced.get() <= 5 + Runtime.getRuntime().availableProcessors());
  }

  @Test
  void aWorkersFailureReachesTheCaller() {
    Function<MeshChunk, Object> failing =
        chunk -> {
          throw new StrutworkException("The disk is full.");
        };
    assertEquals(
        "The disk is full.",
        assertThrows(
                StrutworkException.class,
                () ->
                    slicer.mesh(Solids.tangle(2), 0.2, java, failing, result -> {}, Progress.NONE))
            .getMessage());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 | 0.1 | 0.0001 | Use at least 0.0031 mm",
        "0 | 0.00001 | 0.1 | 10,000,002 layers",
        "1e6 | 0.1 | 0.1 | from the origin"
      })
  void refusesAGridBeyondTheLimits(double x, double layer, double pixel, String words) {
    Solid solid = Solids.of(Solids.filled(Solids.box(x, 0, 0, x + 100, 100, 100)));
    String message =
        assertThrows(
                StrutworkException.class,
                () -> slicer.plan(solid, new SliceSettings(layer, pixel), Progress.NONE))
            .getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void refusesAFieldThatNeverReachesTheThreshold() {
    Solid faint =
        Solid.of(
            List.of(new Segment(Vec3.ZERO, new Vec3(1, 1, 1), 0.5, Cubic.constant(0.1))), 0.2, 1);
    assertTrue(
        assertThrows(
                StrutworkException.class,
                () -> slicer.plan(faint, new SliceSettings(0.1, 0.1), Progress.NONE))
            .getMessage()
            .contains("no material"));
  }
}
