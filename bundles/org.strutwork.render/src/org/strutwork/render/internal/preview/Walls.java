package org.strutwork.render.internal.preview;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;
import org.strutwork.render.internal.Section;
import org.strutwork.render.internal.Surface;

/** The faces of skins and solid regions, cut where other regions take them away. */
final class Walls {
  /** Cuts follow the regions to within this share of the body's size. */
  private static final double FINEST = 1 / 80.0;

  /** The same for the faces of a section, which must show a thin skin. */
  private static final double FINEST_CUT = 1 / 500.0;

  /** A thin triangle up to this many times that long is taken to cross a boundary just once. */
  private static final double SLIVER = 8;

  /** Most edits change only struts, and leave the walls as they were. */
  private static volatile SoftReference<@Nullable Made> last = new SoftReference<>(null);

  private final List<TriangleMesh> whole = new ArrayList<>();
  private final DoubleStream.Builder pieces = DoubleStream.builder();
  private final Progress progress;
  private double finest;

  private Walls(Progress progress) {
    this.progress = progress;
  }

  private record Made(List<List<Object>> makers, Surface surface) {}

  /** A point, and how far it is from the faces that remain; negative on them. */
  private record Corner(Vec3 point, double outside) {}

  static Surface of(Solid solid, Progress progress) {
    List<List<Object>> makers =
        solid.bodies().stream()
            .map(
                body ->
                    List.<Object>of(
                        body.part(), body.skin(), body.solid(), body.empty(), body.open()))
            .toList();
    Made known = last.get();
    if (known == null || !known.makers.equals(makers)) {
      Walls walls = new Walls(progress);
      solid.bodies().forEach(walls::add);
      known = new Made(makers, walls.surface());
      last = new SoftReference<>(known);
    }
    return known.surface;
  }

  static Surface cut(Solid solid, Section section, Progress progress) {
    Walls walls = new Walls(progress);
    for (Body body : solid.bodies()) {
      if (!body.reach().isEmpty() && (body.skin() > 0 || !body.solid().isEmpty())) {
        walls.finest = FINEST_CUT * body.reach().diagonal();
        double[] corners =
            section.rectangle(body.reach()).stream()
                .flatMapToDouble(corner -> DoubleStream.of(corner.x(), corner.y(), corner.z()))
                .toArray();
        walls.add(
            new TriangleMesh(corners, new int[] {0, 1, 2, 0, 2, 3}),
            point -> distance(body, point));
      }
    }
    return walls.surface();
  }

  /** How far a point is, at least, from a body's skin and solid regions; negative within them. */
  static double distance(Body body, Vec3 point) {
    return distance(
        body,
        point,
        body.part().isPresent() ? body.part().get().distance(point) : -Float.MAX_VALUE);
  }

  /** A lower bound of that from the regions alone, which are quicker to ask than the part. */
  static double clearance(Body body, Vec3 point) {
    return Math.min(
        body.skin() > 0 ? -nearest(body.open(), point) : Float.MAX_VALUE,
        nearest(body.solid(), point));
  }

  static boolean isNear(Body body, Vec3 point, double reach) {
    return clearance(body, point) < reach && distance(body, point) < reach;
  }

  /** The same distance, for a point whose distance from the part is known. */
  static double distance(Body body, Vec3 point, double part) {
    double skin =
        body.skin() > 0
            ? Math.max(-part - body.skin(), -nearest(body.open(), point))
            : Float.MAX_VALUE;
    return Math.max(
        Math.max(part, -nearest(body.empty(), point)),
        Math.min(skin, nearest(body.solid(), point)));
  }

  private Surface surface() {
    double[] coordinates = pieces.build().toArray();
    whole.add(new TriangleMesh(coordinates, IntStream.range(0, coordinates.length / 3).toArray()));
    return Surface.of(TriangleMesh.join(whole));
  }

  private void add(Body body) {
    finest = FINEST * body.reach().diagonal();
    // Faces that coincide with a region's own should stay or go as one.
    double bias = finest / 100;
    ToDoubleFunction<Vec3> inPart =
        point ->
            body.part().isPresent() ? body.part().get().distance(point) - bias : -Float.MAX_VALUE;
    ToDoubleFunction<Vec3> notEmpty = point -> bias - nearest(body.empty(), point);
    ToDoubleFunction<Vec3> material =
        point ->
            Math.min(
                nearest(body.solid(), point) - bias,
                body.skin() > 0 ? bias - nearest(body.open(), point) : Float.MAX_VALUE);
    if (body.part().isPresent() && (body.skin() > 0 || !body.solid().isEmpty())) {
      TriangleMesh surface = body.part().get().surface();
      if (body.skin() > 0 && body.open().isEmpty() && body.empty().isEmpty()) {
        whole.add(surface);
      } else {
        add(
            surface,
            point -> Math.max(material.applyAsDouble(point), notEmpty.applyAsDouble(point)));
      }
    }
    for (Shape region : body.solid()) {
      add(
          region.surface(),
          point -> Math.max(inPart.applyAsDouble(point), notEmpty.applyAsDouble(point)));
    }
    for (Shape region : body.skin() > 0 ? body.open() : List.<Shape>of()) {
      add(
          region.surface(),
          point -> {
            double outside = inPart.applyAsDouble(point);
            return Math.max(
                Math.max(outside, -outside - body.skin()), notEmpty.applyAsDouble(point));
          });
    }
    for (Shape region : body.empty()) {
      add(
          region.surface(),
          point ->
              Math.max(
                  inPart.applyAsDouble(point),
                  Math.min(
                      nearest(body.solid(), point), -inPart.applyAsDouble(point) - body.skin())));
    }
  }

  private void add(TriangleMesh mesh, ToDoubleFunction<Vec3> outside) {
    Corner[] corners = new Corner[mesh.vertexCount()];
    Arrays.setAll(
        corners,
        vertex -> new Corner(mesh.vertex(vertex), outside.applyAsDouble(mesh.vertex(vertex))));
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      progress.checkCancelled();
      Corner a = corners[mesh.corner(triangle, 0)];
      Corner b = corners[mesh.corner(triangle, 1)];
      Corner c = corners[mesh.corner(triangle, 2)];
      if (split(a, b, c, outside)) {
        clip(List.of(a, b, c), outside);
      }
    }
  }

  /**
   * Halves a triangle's longest edge until it is wholly kept, wholly gone, or small.
   *
   * @return true if it is wholly kept. It is then left to the caller, which may keep more at once.
   */
  private boolean split(Corner a, Corner b, Corner c, ToDoubleFunction<Vec3> outside) {
    double edge = a.point.distanceTo(b.point);
    if (edge < b.point.distanceTo(c.point) || edge < c.point.distanceTo(a.point)) {
      return split(b, c, a, outside);
    }
    if (edge <= finest
        || Math.max(Math.abs(a.outside), Math.max(Math.abs(b.outside), Math.abs(c.outside)))
            > edge) {
      boolean kept = a.outside <= 0 && b.outside <= 0 && c.outside <= 0;
      if (!kept) {
        clip(List.of(a, b, c), outside);
      }
      return kept;
    }
    if (a.outside <= 0 != b.outside <= 0
        && edge <= SLIVER * finest
        && b.point.minus(a.point).cross(c.point.minus(a.point)).length() / edge <= finest / 2) {
      // Halving a sliver makes more slivers, and one cut across it will do.
      clip(List.of(a, b, c), outside);
      return false;
    }
    Vec3 point = a.point.towards(b.point, 0.5);
    Corner middle = new Corner(point, outside.applyAsDouble(point));
    boolean first = split(a, middle, c, outside);
    boolean second = split(middle, b, c, outside);
    if (first != second) {
      clip(first ? List.of(a, middle, c) : List.of(middle, b, c), outside);
    }
    return first && second;
  }

  private void clip(List<Corner> triangle, ToDoubleFunction<Vec3> outside) {
    List<Vec3> kept = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Corner from = triangle.get(i);
      Corner to = triangle.get((i + 1) % 3);
      if (from.outside <= 0) {
        kept.add(from.point);
      }
      if (from.outside <= 0 != to.outside <= 0) {
        kept.add(crossing(from, to, outside));
      }
    }
    for (int i = 2; i < kept.size(); i++) {
      for (Vec3 point : List.of(kept.get(0), kept.get(i - 1), kept.get(i))) {
        pieces.add(point.x()).add(point.y()).add(point.z());
      }
    }
  }

  private Vec3 crossing(Corner from, Corner to, ToDoubleFunction<Vec3> outside) {
    if (from.point.distanceTo(to.point) <= finest / 4) {
      return from.point.towards(to.point, from.outside / (from.outside - to.outside));
    }
    Vec3 point = from.point.towards(to.point, 0.5);
    Corner middle = new Corner(point, outside.applyAsDouble(point));
    return middle.outside <= 0 == from.outside <= 0
        ? crossing(middle, to, outside)
        : crossing(from, middle, outside);
  }

  private static double nearest(List<Shape> shapes, Vec3 point) {
    double distance = Float.MAX_VALUE;
    for (Shape shape : shapes) {
      distance = Math.min(distance, shape.distance(point));
    }
    return distance;
  }
}
