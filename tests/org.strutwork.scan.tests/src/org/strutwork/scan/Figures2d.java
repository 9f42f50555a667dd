package org.strutwork.scan;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.scan.internal.LayerScanner;
import org.strutwork.scan.internal.ScanStream;
import org.strutwork.scan.internal.paths.Block;
import org.strutwork.scan.internal.paths.ScanLayer;
import org.strutwork.scan.internal.paths.VectorKind;
import org.strutwork.scan.internal.process.ScanProcess;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.Layers;

/** Layers and scan paths as JTS sees them. */
final class Figures2d {
  static final GeometryFactory JTS = new GeometryFactory();

  private Figures2d() {}

  static Polygon box(double x1, double y1, double x2, double y2) {
    return (Polygon) JTS.toGeometry(new Envelope(x1, x2, y1, y2));
  }

  static Geometry disc(double x, double y, double radius) {
    return point(x, y).buffer(radius, 12);
  }

  static Geometry point(double x, double y) {
    return JTS.createPoint(new Coordinate(x, y));
  }

  static Geometry line(double x1, double y1, double x2, double y2) {
    return JTS.createLineString(new Coordinate[] {new Coordinate(x1, y1), new Coordinate(x2, y2)});
  }

  static Geometry inset(Geometry area, double depth) {
    BufferParameters exact = new BufferParameters(24);
    exact.setSimplifyFactor(0);
    return BufferOp.bufferOp(area, -depth, exact);
  }

  static Layer layerOf(int index, Geometry area) {
    FloatBuffer points = FloatBuffer.allocate(2 * area.getNumPoints());
    IntList starts = new IntList();
    starts.add(0);
    for (int piece = 0; piece < area.getNumGeometries() && !area.isEmpty(); piece++) {
      Polygon polygon = (Polygon) area.getGeometryN(piece);
      for (int hole = -1; hole < polygon.getNumInteriorRing(); hole++) {
        LinearRing ring = hole < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(hole);
        Coordinate[] around =
            (Orientation.isCCW(ring.getCoordinates()) == hole < 0 ? ring : ring.reverse())
                .getCoordinates();
        Stream.of(around).skip(1).forEach(each -> points.put((float) each.x).put((float) each.y));
        starts.add(points.position() / 2);
      }
    }
    return new Layer(index, 0.05 * (index + 1), points.array(), starts.toArray());
  }

  /** The material of a layer, with a polygon for each island. */
  static Geometry areaOf(Layer layer) {
    Geometry area = JTS.createPolygon();
    for (LinearRing ring : Layers.rings(layer)) {
      area = area.symDifference(JTS.createPolygon(ring.getCoordinates()));
    }
    return area;
  }

  /** Each vector of some kinds as a line or a point. */
  static List<Geometry> vectors(ScanLayer paths, VectorKind... kinds) {
    List<Geometry> vectors = new ArrayList<>();
    for (Block block : paths.blocks()) {
      if (kinds.length == 0 || List.of(kinds).contains(block.kind())) {
        block.forEachVector(
            (x1, y1, x2, y2) ->
                vectors.add(
                    block.form() == Block.Form.POINTS ? point(x1, y1) : line(x1, y1, x2, y2)));
      }
    }
    return vectors;
  }

  static double length(ScanLayer paths, VectorKind... kinds) {
    return vectors(paths, kinds).stream().mapToDouble(Geometry::getLength).sum();
  }

  /** Scans a stack with options such as "borders=2 hatch-turn=0". */
  static List<ScanLayer> scan(List<Layer> layers, double height, String options) {
    List<ScanLayer> paths = new ArrayList<>();
    ScanStream<ScanLayer> stream = stream(layers.size(), 0, layers.size(), height, options);
    layers.forEach(layer -> stream.drain(stream.offer(layer), paths::add));
    return paths;
  }

  static ScanStream<ScanLayer> stream(
      int count, int first, int end, double height, String options) {
    return new ScanStream<>(
        List.of(new LayerScanner(process(options), 0, false, height)),
        layer -> new int[layer.contourCount()],
        count,
        first,
        end,
        (layer, paths) -> paths);
  }

  static ScanProcess process(String options) {
    return new ScanProcess(
        Stream.of(options.split(" "))
            .filter(pair -> !pair.isEmpty())
            .map(pair -> pair.split("="))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
  }
}
