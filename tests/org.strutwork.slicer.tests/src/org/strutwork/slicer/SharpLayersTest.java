package org.strutwork.slicer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.slicer.internal.FieldSlicer;

class SharpLayersTest {
  private final Slicer slicer = new FieldSlicer();
  private final FieldEvaluator evaluator = new JavaEvaluator();

  private List<Layer> layers(Solid solid, double height, double pixel) {
    List<Layer> layers = Layers.of(solid, new SliceSettings(height, pixel), evaluator);
    layers.forEach(Layers::assertValid);
    return layers;
  }

  private static double fromAPoint(Layer layer, double x, double y) {
    return IntStream.range(0, layer.pointCount())
        .mapToDouble(point -> Math.hypot(layer.x(point) - x, layer.y(point) - y))
        .min()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 7, 17.3, 30, 45, 61, 88})
  void aTurnedBlockIsItsFourCorners(double degrees) {
    Shape block =
        Shapes.box(
            new Vec3(10, 7, 2), Transform.placement(new Vec3(3.03, 4, 5), new Vec3(0, 0, degrees)));
    Shape around = Solids.box(-9, -5, 5, 19, 22, 7);
    for (Body body :
        List.of(
            Solids.filled(block),
            Solids.filled(Shapes.mesh(block.surface(), warning -> {})),
            new Body(List.of(), Optional.of(around), 0, 0, List.of(block), List.of(), List.of()),
            new Body(
                List.of(), Optional.of(around), 99, 0, List.of(), List.of(block), List.of()))) {
      for (Layer layer : layers(Solids.of(body), 0.1, 0.2)) {
        assertEquals(4 * layer.contourCount(), layer.pointCount());
        for (int corner = 0; corner < 4; corner++) {
          assertEquals(
              0,
              fromAPoint(
                  layer, block.surface().vertex(corner).x(), block.surface().vertex(corner).y()),
              1e-5);
        }
      }
    }
  }

  @Test
  void aTiltedBlockHasTheCornersOfEachSection() {
    Shape block =
        Shapes.box(new Vec3(10, 7, 6), Transform.placement(Vec3.ZERO, new Vec3(20, 35, 50)));
    SlicePlan plan =
        slicer.plan(Solids.of(Solids.filled(block)), new SliceSettings(0.1, 0.2), Progress.NONE);
    TriangleMesh mesh = block.surface();
    // The first and last few sections are less than two pixels wide.
    for (int index = 5; index < plan.layerCount() - 5; index++) {
      Layer layer = slicer.layer(plan, evaluator, index);
      for (int edge = 0; edge < 24; edge++) {
        Vec3 from = mesh.vertex(edge / 3);
        Vec3 to = mesh.vertex(edge / 3 ^ 1 << edge % 3);
        double share = (plan.sampleHeight(index) - from.z()) / (to.z() - from.z());
        if (share > 0 && share < 1) {
          assertEquals(
              0,
              fromAPoint(layer, from.towards(to, share).x(), from.towards(to, share).y()),
              0.005,
              "layer " + index);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.13, -0.2, 0.31})
  void aStrutThatThePartCutsHasTwoCorners(double offset) {
    Segment strut = Solids.strut(new Vec3(offset, 2.03, -5), new Vec3(offset, 2.03, 9), 0.6);
    Solid solid =
        Solids.of(Body.of(SegmentSource.of(List.of(strut)), Solids.box(0, 0, 0, 4, 4, 1)));
    double half = Math.sqrt(0.36 - offset * offset);
    for (Layer layer : layers(solid, 0.1, 0.1)) {
      assertEquals(0, fromAPoint(layer, 0, 2.03 - half), 0.005);
      assertEquals(0, fromAPoint(layer, 0, 2.03 + half), 0.005);
    }
  }

  /** Each step's top is at the very height of a layer's middle, to within rounding. */
  @Test
  void layersAtLevelFacesDoNotFlicker() {
    List<Shape> steps =
        IntStream.range(0, 10)
            .mapToObj(
                i ->
                    Shapes.box(
                        new Vec3(3, 2, 0.1 * (3 * i + 1.5)),
                        Transform.placement(new Vec3(5 * i, 0, 0.7), new Vec3(360, 0, 10 * i))))
            .toList();
    for (Solid solid :
        List.of(
            Solids.of(steps.stream().map(Solids::filled).toArray(Body[]::new)),
            Solids.of(
                new Body(
                    List.of(),
                    Optional.of(Solids.box(-5, -5, 0.7, 55, 9, 9)),
                    0,
                    0,
                    steps,
                    List.of(),
                    List.of())))) {
      for (Layer layer : layers(solid, 0.1, 0.2)) {
        int standing = 10 - (layer.index() + 2) / 3;
        assertEquals(standing, layer.contourCount(), "layer " + layer.index());
        assertEquals(6 * standing, layer.area(), 1e-3, "layer " + layer.index());
      }
    }
  }
}
