package org.strutwork.slicer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.slicer.internal.FieldSlicer;

class MeshingTest {
  private final Slicer slicer = new FieldSlicer();
  private final FieldEvaluator java = new JavaEvaluator();

  @ParameterizedTest
  @ValueSource(longs = {4, 5, 6, 7, 8, 9})
  void aTangleTooFineForItsVoxelsIsStillClosed(long seed) {
    assertTrue(WeldedMesh.of(Solids.tangle(seed), 0.25, java).assertClosedManifold().volume() > 0);
  }

  /** The surface around a graph has twice the graph's Euler characteristic. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void aRandomGraphHasItsGenus(long seed) {
    Random random = new Random(seed);
    Transform placement = Transform.placement(Vec3.ZERO, Solids.point(random, 90));
    List<Segment> struts = new ArrayList<>();
    Set<Vec3> nodes = new HashSet<>();
    for (int edge = 0; edge < 81; edge++) {
      double[] at = {edge % 3, edge / 3 % 3, edge / 9 % 3};
      Vec3 start = new Vec3(at[0], at[1], at[2]);
      if (++at[edge / 27] < 3 && random.nextInt(4) > 0) {
        Vec3 end = new Vec3(at[0], at[1], at[2]);
        nodes.addAll(List.of(start, end));
        struts.add(
            Solids.strut(placement.apply(start.times(3)), placement.apply(end.times(3)), 0.45));
      }
    }
    WeldedMesh mesh =
        WeldedMesh.of(Solid.of(struts, Solids.THRESHOLD, seed % 2), 0.2, java)
            .assertClosedManifold();
    assertEquals(2 * (nodes.size() - struts.size()), mesh.eulerCharacteristic());
  }

  @Test
  void facesThatLieOnSamplesStayManifold() {
    // The first box sets the grid. The others lie on its samples, and touch along an edge and at a
    // corner.
    Solid solid =
        Solids.of(
            Solids.filled(Solids.box(-0.25, -0.25, -0.25, 0.75, 0.75, 0.75)),
            Solids.filled(Solids.box(2, 2, 2, 4, 4, 4)),
            Solids.filled(Solids.box(4, 4, 2, 6, 6, 4)),
            Solids.filled(Solids.box(6, 6, 4, 8, 8, 6)));
    assertEquals(25, WeldedMesh.of(solid, 0.5, java).assertClosedManifold().volume(), 1);
    Layers.of(solid, new SliceSettings(0.5, 0.5), java).forEach(Layers::assertValid);
  }

  @Test
  void measuresACapsule() {
    Solid capsule =
        Solid.of(List.of(Solids.strut(Vec3.ZERO, new Vec3(4, 4, 2), 1)), Solids.THRESHOLD, 0);
    Measures measures = slicer.measure(capsule, 0.08, java, Progress.NONE);
    assertEquals(1, measures.volume() / (Math.PI * (6 + 4.0 / 3)), 0.005);
    assertEquals(1, measures.surfaceArea() / (Math.PI * (12 + 4)), 0.005);
    assertEquals(0, measures.bounds().max().distanceTo(new Vec3(5, 5, 3)), 0.01);
    assertEquals(
        1,
        slicer.estimateTriangles(capsule, 0.08, Progress.NONE) / (double) measures.triangles(),
        0.25);
  }
}
