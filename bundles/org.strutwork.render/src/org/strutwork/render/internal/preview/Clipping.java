package org.strutwork.render.internal.preview;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;

/** Cuts triangles to where a distance is negative. */
public final class Clipping {
  /**
   * A thin triangle up to this many times the finest length is taken to cross a boundary just once.
   */
  private static final double SLIVER = 8;

  private final DoubleStream.Builder pieces = DoubleStream.builder();
  private final double finest;
  private final Progress progress;

  /** A point, and how far it is from the faces that remain; negative on them. */
  private record Corner(Vec3 point, double outside) {}

  private Clipping(double finest, Progress progress) {
    this.finest = finest;
    this.progress = progress;
  }

  /** What remains, as loose triangles whose cuts follow the boundary to within {@code finest}. */
  public static TriangleMesh of(
      TriangleMesh mesh, ToDoubleFunction<Vec3> outside, double finest, Progress progress) {
    Clipping clipping = new Clipping(finest, progress);
    clipping.add(mesh, outside);
    double[] coordinates = clipping.pieces.build().toArray();
    return new TriangleMesh(coordinates, IntStream.range(0, coordinates.length / 3).toArray());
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
}
