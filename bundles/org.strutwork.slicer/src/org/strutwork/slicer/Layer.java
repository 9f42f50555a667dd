package org.strutwork.slicer;

import java.nio.FloatBuffer;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/** The closed contours of one layer, in the design's x and y. */
public final class Layer {
  private final int index;
  private final double top;
  private final float[] points;
  private final int[] starts;

  /** Found when first asked for. Threads that race find the same. */
  private volatile @Nullable Sizes sizes;

  private record Sizes(double[] areas, Box bounds) {}

  /**
   * Takes over both arrays.
   *
   * @param top the z of the layer's upper face above the build plate
   * @param points x, y of each point, contour after contour; a first point is not repeated
   * @param starts the number of each contour's first point, and then the number of points
   */
  public Layer(int index, double top, float[] points, int[] starts) {
    this.index = index;
    this.top = top;
    this.points = points;
    this.starts = starts;
  }

  /** The layer's number, from 0 at the build plate. */
  public int index() {
    return index;
  }

  public double top() {
    return top;
  }

  public int contourCount() {
    return starts.length - 1;
  }

  public int pointCount() {
    return starts[starts.length - 1];
  }

  /** The number of a contour's first point. */
  public int start(int contour) {
    return starts[contour];
  }

  /** One more than the number of a contour's last point. */
  public int end(int contour) {
    return starts[contour + 1];
  }

  public float x(int point) {
    return points[2 * point];
  }

  public float y(int point) {
    return points[2 * point + 1];
  }

  /** Copies x, y of a contour's points in one go. */
  public void copy(int contour, FloatBuffer target) {
    target.put(points, 2 * start(contour), 2 * (end(contour) - start(contour)));
  }

  /** Positive for an outer contour, negative for a hole. */
  public double signedArea(int contour) {
    return sizes().areas[contour];
  }

  /** The area of material. */
  public double area() {
    double sum = 0;
    for (int contour = 0; contour < contourCount(); contour++) {
      sum += signedArea(contour);
    }
    return sum;
  }

  /** The box around the contours, flat at the layer's top; empty if there are none. */
  public Box bounds() {
    return sizes().bounds;
  }

  private Sizes sizes() {
    Sizes known = sizes;
    if (known == null) {
      double[] areas = new double[contourCount()];
      float[] box = {Float.MAX_VALUE, Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE};
      for (int contour = 0; contour < areas.length; contour++) {
        areas[contour] = start(contour) == end(contour) ? 0 : measure(contour, box);
      }
      known =
          new Sizes(
              areas,
              pointCount() == 0
                  ? Box.EMPTY
                  : new Box(new Vec3(box[0], box[1], top), new Vec3(box[2], box[3], top)));
      sizes = known;
    }
    return known;
  }

  /** Returns a contour's area, and widens a box to hold it. */
  private double measure(int contour, float[] box) {
    double originX = x(start(contour));
    double originY = y(start(contour));
    double previousX = 0;
    double previousY = 0;
    double twice = 0;
    for (int point = start(contour), end = end(contour); point < end; point++) {
      float x = x(point);
      float y = y(point);
      twice += previousX * (y - originY) - (x - originX) * previousY;
      previousX = x - originX;
      previousY = y - originY;
      if (x < box[0] || y < box[1] || x > box[2] || y > box[3]) {
        box[0] = Math.min(box[0], x);
        box[1] = Math.min(box[1], y);
        box[2] = Math.max(box[2], x);
        box[3] = Math.max(box[3], y);
      }
    }
    return twice / 2;
  }
}
