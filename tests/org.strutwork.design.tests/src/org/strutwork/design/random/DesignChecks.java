package org.strutwork.design.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.CompiledDesign;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.Layers;
import org.strutwork.slicer.MeshChecks;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.Slicer;
import org.strutwork.slicer.WeldedMesh;
import org.strutwork.slicer.internal.FieldSlicer;

/** What must hold for the slices and the mesh of any design. */
final class DesignChecks {
  private static final int SPOT_CHECKS = 400;

  private final Slicer slicer = new FieldSlicer();
  private final CompiledDesign design;
  private final SlicePlan plan;

  /** What one backend made. */
  record Output(List<Layer> layers, WeldedMesh mesh) {}

  DesignChecks(CompiledDesign design) {
    this.design = design;
    this.plan = slicer.plan(design.solid(), design.sliceSettings(), Progress.NONE);
  }

  /** Valid contours that are the same on one thread, and a closed mesh that faces outwards. */
  Output soundOutput(FieldEvaluator evaluator) {
    List<Layer> layers = slice(slicer.withThreads(3), evaluator);
    layers.forEach(Layers::assertValid);
    List<Layer> alone = slice(slicer.withThreads(1), evaluator);
    for (int i = 0; i < layers.size(); i++) {
      assertTrue(isSame(layers.get(i), alone.get(i)), "layer " + i + " depends on the threads");
    }
    WeldedMesh mesh =
        WeldedMesh.of(design.solid(), design.voxelSize(), evaluator).assertClosedManifold();
    assertTrue(mesh.triangleCount() == 0 || mesh.volume() > 0, "the mesh is inside out");
    return new Output(layers, mesh);
  }

  /** A reduced mesh is as sound as the full one, has its topology, and stays near it. */
  void assertReduces(WeldedMesh full, FieldEvaluator evaluator, Dice dice) {
    double tolerance = design.voxelSize() * dice.whole(1, 10) / 10;
    WeldedMesh mesh =
        WeldedMesh.within(tolerance, design.solid(), design.voxelSize(), slicer, evaluator)
            .assertClosedManifold();
    assertEquals(
        full.eulerCharacteristic(), mesh.eulerCharacteristic(), "the reduced mesh's topology");
    MeshChecks.assertNoCrossing(mesh.triangles());
    TriangleMesh triangles = full.triangles();
    double area =
        IntStream.range(0, full.triangleCount())
            .mapToDouble(i -> triangles.areaVector(i).length())
            .sum();
    assertEquals(
        full.volume(),
        mesh.volume(),
        area * (tolerance + design.voxelSize() / 10),
        "the reduced mesh's volume");
  }

  /** Rounding may turn a saddle or a simplified chord, which moves a share of one sample. */
  void assertAgree(Output java, Output other) {
    double pixel = plan.settings().pixelSize();
    for (int i = 0; i < plan.layerCount(); i++) {
      double area = java.layers.get(i).area();
      assertEquals(
          area,
          other.layers.get(i).area(),
          1e-4 * area + 2 * pixel * pixel,
          "the backends' areas of layer " + i);
    }
    double volume = java.mesh.volume();
    assertEquals(
        volume,
        other.mesh.volume(),
        1e-4 * volume + Math.pow(design.voxelSize(), 3),
        "the backends' volumes");
  }

  /** A sample lies within the contours just if it is material. */
  void assertFollowsTheRule(List<Layer> layers, Dice dice) {
    double pixel = plan.settings().pixelSize();
    MaterialRule rule = new MaterialRule(design.solid(), pixel);
    List<List<LinearRing>> rings = layers.stream().map(Layers::rings).toList();
    for (int i = 0; i < SPOT_CHECKS && !layers.isEmpty(); i++) {
      int layer = dice.whole(0, layers.size() - 1);
      Vec3 point =
          new Vec3(
              plan.originX() + (dice.whole(0, plan.columns() - 1) + 0.5) * pixel,
              plan.originY() + (dice.whole(0, plan.rows() - 1) + 0.5) * pixel,
              plan.sampleHeight(layer));
      Coordinate at = new Coordinate(point.x(), point.y());
      boolean within =
          rings.get(layer).stream()
                      .filter(ring -> PointLocation.isInRing(at, ring.getCoordinates()))
                      .count()
                  % 2
              == 1;
      if (rule.isMaterial(point).equals(Optional.of(!within))) {
        // Only simplifying may have moved a contour past the sample.
        double reach = (plan.settings().tolerance() + 0.01) * pixel;
        assertTrue(
            rings.get(layer).stream()
                .anyMatch(ring -> ring.isWithinDistance(ring.getFactory().createPoint(at), reach)),
            "layer " + layer + (within ? " has material at " : " lacks material at ") + point);
      }
    }
  }

  private List<Layer> slice(Slicer by, FieldEvaluator evaluator) {
    List<Layer> layers = new ArrayList<>();
    by.slice(plan, evaluator, 0, plan.layerCount(), layer -> layer, layers::add, Progress.NONE);
    return layers;
  }

  private static boolean isSame(Layer one, Layer other) {
    boolean same =
        one.contourCount() == other.contourCount() && one.pointCount() == other.pointCount();
    for (int i = 0; same && i < one.pointCount(); i++) {
      same = one.x(i) == other.x(i) && one.y(i) == other.y(i);
    }
    return same;
  }
}
