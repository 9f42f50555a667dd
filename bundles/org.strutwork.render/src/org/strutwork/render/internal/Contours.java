package org.strutwork.render.internal;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;

/**
 * A layer made ready for drawing.
 *
 * @param points x, y of each point
 * @param triangles point numbers of triangles whose windings add up to those of the contours
 * @param outerLines pairs of point numbers along the outer contours
 * @param holeLines the same along the holes
 * @param hatches x, y of both ends of each straight piece of the open lines in a slice file
 * @param paths the scan paths, if they are known
 */
public record Contours(
    float[] points,
    int[] triangles,
    int[] outerLines,
    int[] holeLines,
    float[] hatches,
    int outerCount,
    int holeCount,
    double area,
    ScanLines paths) {
  public static final Contours NONE = of(new Layer(0, 0, new float[0], new int[] {0}));

  /** The rectangle that a plan's layers cover, at z = 0. */
  public static Box extentOf(SlicePlan plan) {
    Vec3 origin = new Vec3(plan.originX(), plan.originY(), 0);
    Vec3 pixels = new Vec3(plan.columns(), plan.rows(), 0);
    return new Box(origin, origin.plus(pixels.times(plan.settings().pixelSize())));
  }

  public static Contours of(Layer layer) {
    return of(layer, new float[0]);
  }

  public static Contours of(Layer layer, float[] hatches) {
    FloatBuffer points = FloatBuffer.allocate(2 * layer.pointCount());
    IntBuffer triangles = IntBuffer.allocate(3 * layer.pointCount());
    IntBuffer outer = IntBuffer.allocate(2 * layer.pointCount());
    IntBuffer holes = IntBuffer.allocate(2 * layer.pointCount());
    int holeCount = 0;
    for (int contour = 0; contour < layer.contourCount(); contour++) {
      layer.copy(contour, points);
      int first = layer.start(contour);
      int last = layer.end(contour) - 1;
      halve(first, last, triangles);
      boolean hole = layer.signedArea(contour) < 0;
      holeCount += hole ? 1 : 0;
      for (int point = first; point <= last; point++) {
        (hole ? holes : outer).put(point).put(point == last ? first : point + 1);
      }
    }
    return new Contours(
        points.array(),
        filled(triangles),
        filled(outer),
        filled(holes),
        hatches,
        layer.contourCount() - holeCount,
        holeCount,
        layer.area(),
        ScanLines.NONE);
  }

  public Contours with(ScanLines scanned) {
    return new Contours(
        points, triangles, outerLines, holeLines, hatches, outerCount, holeCount, area, scanned);
  }

  // A fan would do as well, but all its triangles are long, and most of these are tiny.
  private static void halve(int first, int last, IntBuffer triangles) {
    if (last - first >= 2) {
      int middle = (first + last) >>> 1;
      triangles.put(first).put(middle).put(last);
      halve(first, middle, triangles);
      halve(middle, last, triangles);
    }
  }

  private static int[] filled(IntBuffer buffer) {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }
}
