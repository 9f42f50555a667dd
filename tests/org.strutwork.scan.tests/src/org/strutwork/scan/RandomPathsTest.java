package org.strutwork.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.scan.Figures2d.inset;
import static org.strutwork.scan.Figures2d.length;
import static org.strutwork.scan.Figures2d.vectors;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.Solid;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.scan.internal.paths.ScanLayer;
import org.strutwork.scan.internal.paths.VectorKind;
import org.strutwork.scan.internal.process.ScanProcess;
import org.strutwork.scan.internal.process.Setting;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.Layers;
import org.strutwork.slicer.SliceSettings;
import org.strutwork.slicer.Solids;

/** Holds the scan paths of random designs and processes against the buffers of JTS. */
class RandomPathsTest {
  /** How far a vector may be out, in millimetres. */
  private static final double SLACK = 0.001;

  private static final VectorKind[] FILLS = {
    VectorKind.FILL, VectorKind.DOWN_FILL, VectorKind.UP_FILL
  };
  private static final VectorKind[] BORDERS = {
    VectorKind.BORDER, VectorKind.DOWN_BORDER, VectorKind.UP_BORDER
  };

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("strutwork.scan.designs", 6));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void slicedStrutsOfAllThicknesses(int seed) {
    Random random = new Random(seed);
    List<Segment> struts = new ArrayList<>();
    for (int strut = 0; strut < 40; strut++) {
      struts.add(
          Solids.strut(
              Solids.point(random, 5),
              Solids.point(random, 5),
              0.03 * Math.pow(15, random.nextDouble())));
    }
    Solid solid =
        Solids.of(
            Solids.skinned(struts, Solids.box(0.5, 0.5, 2, 4.5, 4.5, 3.2), seed % 2 * 0.2, 0));
    check(Layers.of(solid, new SliceSettings(0.1, 0.025), new JavaEvaluator()), seed);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void sharpCornersSliversAndHoles(int seed) {
    Random random = new Random(seed + 1000);
    List<Layer> layers = new ArrayList<>();
    while (layers.size() < 10) {
      Geometry area = Figures2d.box(0, 0, 3, 4);
      for (int cut = 0; cut < 25; cut++) {
        double x = 7 * random.nextDouble();
        double y = 7 * random.nextDouble();
        Geometry shape =
            cut % 3 == 0
                ? Figures2d.disc(x, y, 0.01 + Math.pow(random.nextDouble(), 3))
                : Figures2d.line(x, y, 7 * random.nextDouble(), 7 * random.nextDouble())
                    .union(Figures2d.point(x + random.nextDouble(), y))
                    .convexHull();
        area = random.nextInt(3) == 0 ? area.difference(shape) : area.union(shape);
      }
      layers.add(Figures2d.layerOf(layers.size(), area));
    }
    check(layers, seed);
  }

  private static void check(List<Layer> layers, int seed) {
    Random random = new Random(31L * seed + 7);
    random.nextInt();
    String options =
        "beam-offset="
            + (0.02 + 0.06 * random.nextDouble())
            + " hatch-spacing="
            + (0.05 + 0.06 * random.nextDouble())
            + " borders="
            + random.nextInt(3)
            + " skin-layers="
            + random.nextInt(3)
            + " patch-size="
            + (0.7 + random.nextDouble())
            + " hatch-angle="
            + random.nextInt(90)
            + " hatch-pattern="
            + List.of("stripes", "meander", "islands").get(seed % 3);
    ScanProcess process = Figures2d.process(options);
    List<ScanLayer> scanned = Figures2d.scan(layers, 0.1, options);
    double fillArea = 0;
    double fillLength = 0;
    double rim = 0;
    double borderLength = 0;
    for (Layer layer : layers) {
      ScanLayer paths = scanned.get(layer.index());
      Geometry area = Figures2d.areaOf(layer);
      String where = options + ", layer " + layer.index();
      assertWithin(inset(area, process.borderDepth(0) - SLACK), vectors(paths, BORDERS), where);
      assertWithin(
          inset(area, process.borderDepth(1) - SLACK),
          vectors(paths, VectorKind.INNER_BORDER),
          where);
      assertWithin(inset(area, process.fillDepth() - SLACK), vectors(paths, FILLS), where);
      assertWithin(
          inset(area, -SLACK), vectors(paths, VectorKind.CENTRE_LINE, VectorKind.POINT), where);
      Geometry all = Figures2d.JTS.buildGeometry(vectors(paths));
      PreparedGeometry exposed = PreparedGeometryFactory.prepare(all);
      for (int island = 0; island < area.getNumGeometries() && !area.isEmpty(); island++) {
        assertTrue(
            exposed.intersects(area.getGeometryN(island)),
            where + ": " + area.getGeometryN(island));
      }
      assertEquals(area.isEmpty() ? 0 : area.getNumGeometries(), paths.islands().total(), where);
      fillArea += inset(area, process.fillDepth()).getArea();
      fillLength += length(paths, FILLS);
      rim += inset(area, process.borderDepth(0)).getLength();
      borderLength += length(paths, BORDERS);
    }
    assertEquals(1, fillLength * process.get(Setting.HATCH_SPACING) / fillArea, 0.03, options);
    if (process.borders() > 0) {
      assertEquals(1, borderLength / rim, 0.005, options);
    }
  }

  private static void assertWithin(Geometry area, List<Geometry> vectors, String where) {
    PreparedGeometry room = PreparedGeometryFactory.prepare(area);
    for (Geometry vector : vectors) {
      assertTrue(
          room.covers(vector),
          () ->
              where
                  + ": "
                  + vector
                  + " is out by "
                  + Stream.of(vector.getCoordinates())
                      .mapToDouble(end -> area.distance(Figures2d.point(end.x, end.y)))
                      .max()
                      .orElse(0));
    }
  }
}
