package org.strutwork.slicer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Solid;
import org.strutwork.slicer.internal.FieldSlicer;

/** Slices solids for tests, and checks layers with JTS. */
public final class Layers {
  private static final GeometryFactory JTS = new GeometryFactory();

  private Layers() {}

  public static List<Layer> of(Solid solid, SliceSettings settings, FieldEvaluator evaluator) {
    Slicer slicer = new FieldSlicer();
    SlicePlan plan = slicer.plan(solid, settings, Progress.NONE);
    List<Layer> layers = new ArrayList<>();
    slicer.slice(plan, evaluator, 0, plan.layerCount(), layer -> layer, layers::add, Progress.NONE);
    return layers;
  }

  public static double volume(Solid solid, double step, FieldEvaluator evaluator) {
    return step
        * of(solid, new SliceSettings(step, step), evaluator).stream()
            .mapToDouble(Layer::area)
            .sum();
  }

  public static List<LinearRing> rings(Layer layer) {
    List<LinearRing> rings = new ArrayList<>();
    for (int contour = 0; contour < layer.contourCount(); contour++) {
      int start = layer.start(contour);
      int count = layer.end(contour) - start;
      Coordinate[] points = new Coordinate[count + 1];
      Arrays.setAll(
          points, i -> new Coordinate(layer.x(start + i % count), layer.y(start + i % count)));
      rings.add(JTS.createLinearRing(points));
    }
    return rings;
  }

  /**
   * No ring meets itself or another, and just those within an odd number of others run clockwise.
   */
  public static void assertValid(Layer layer) {
    List<LinearRing> rings = rings(layer);
    assertTrue(
        JTS.createMultiLineString(rings.toArray(LineString[]::new)).isSimple(),
        "contours meet in layer " + layer.index());
    List<Polygon> areas = rings.stream().map(JTS::createPolygon).toList();
    for (int contour = 0; contour < rings.size(); contour++) {
      LinearRing ring = rings.get(contour);
      long depth =
          areas.stream()
              .filter(
                  area ->
                      area.getExteriorRing() != ring
                          && area.getEnvelopeInternal().contains(ring.getEnvelopeInternal())
                          && area.contains(ring.getStartPoint()))
              .count();
      assertEquals(
          depth % 2 == 0 ? 1 : -1,
          Math.signum(layer.signedArea(contour)),
          "direction in layer " + layer.index());
    }
  }

  public static List<String> text(List<Layer> layers) {
    return layers.stream()
        .map(
            layer ->
                rings(layer).stream()
                    .map(ring -> Arrays.toString(ring.getCoordinates()))
                    .collect(Collectors.joining("\n")))
        .toList();
  }
}
