package org.strutwork.slicer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.shape.Shapes;

class NodeBulgeTest {
  private final FieldEvaluator java = new JavaEvaluator();

  /** 24 struts of radius 0.5 through the origin, so 48 ends meet there. */
  private static List<Segment> star() {
    Random random = new Random(24);
    return Stream.generate(() -> Solids.direction(random).times(3))
        .limit(24)
        .map(end -> Solids.strut(end.times(-1), end, 0.5))
        .toList();
  }

  @Test
  void atZeroTheVolumeIsThatOfTheExactUnion() {
    List<Segment> struts = star();
    int count = 400_000;
    int inside = 0;
    for (int i = 0; i < count; i++) {
      // A low-discrepancy sequence over the cube of side 7.
      Vec3 point =
          new Vec3(
                  i * 0.8191725133961645 % 1 - 0.5,
                  i * 0.6710436067037893 % 1 - 0.5,
                  i * 0.5497004779019703 % 1 - 0.5)
              .times(7);
      for (Segment strut : struts) {
        if (point.distanceTo(
                strut.end().times(Math.max(-1, Math.min(1, point.dot(strut.end()) / 9))))
            <= 0.5) {
          inside++;
          break;
        }
      }
    }
    assertEquals(
        1,
        Layers.volume(Solid.of(struts, Solids.THRESHOLD, 0), 0.05, java) / (343.0 * inside / count),
        0.01);
  }

  @Test
  void volumeNeverFallsAsACrowdedNodeBulges() {
    double before = 0;
    for (double bulge : new double[] {0, 0.1, 0.25, 0.5, 0.75, 1}) {
      Solid solid =
          new Solid(
              List.of(Body.of(SegmentSource.of(star()), Shapes.sphere(2, Vec3.ZERO))),
              Solids.THRESHOLD,
              bulge);
      double volume = Layers.volume(solid, 0.1, java);
      assertTrue(volume > before, "at " + bulge);
      before = volume;
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 0.7, 1})
  void aStraightRunKeepsItsRadius(double bulge) {
    List<Segment> run =
        IntStream.range(0, 6)
            .mapToObj(
                i -> Solids.strut(new Vec3(0, 0, 1.3 * i), new Vec3(0, 0, 1.3 * (i + 1)), 0.5))
            .toList();
    List<Layer> layers =
        Layers.of(Solid.of(run, Solids.THRESHOLD, bulge), new SliceSettings(0.1, 0.05), java);
    for (Layer layer : layers.subList(15, layers.size() - 15)) {
      assertEquals(0.5, Math.sqrt(layer.area() / Math.PI), 0.0025);
    }
  }
}
