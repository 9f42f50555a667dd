package org.strutwork.slicer;

import org.eclipse.jdt.annotation.Nullable;
import java.nio.FloatBuffer;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/** The closed contours of one layer, in the design's x and y. */
public final class Layer {
  private final int index;
  private final double top;
  private final float[] points;
  private final int[] starts;

  /** Found when first asked for. Threads that race find the same. */
  private volatile double @Nullable [] areas;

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
    double[] known = areas;
    if (known == null) {
      known = new double[contourCount()];
      for (int each = 0; each < known.length; each++) {
        known[each] = measure(each);
      }
      areas = known;
    }
    return known[contour];
  }

  private double measure(int contour) {
int first = start(contour);
    double originX = x(first);
    double originY = y(first);
    double previousX = 0;
    double previousY = 0;
    double twice = 0;
    for (int point = first + 1, end = end(contour); point < end; point++) {
      double x = x(point) - originX;
      double y = y(point) - originY;
      twice += previousX * y - x * previousY;
      previousX = x;
      previousY = y;
    }
    return twice / 2;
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
    if (pointCount() == 0) {
      return Box.EMPTY;
    }
    float left = x(0);
    float right = left;
    float front = y(0);
    float back = front;
    for (int point = 1, count = pointCount(); point < count; point++) {
      float x = x(point);
      float y = y(point);
      left = x < left ? x : left;
      right = x > right ? x : right;
      front = y < front ? y : front;
      back = y > back ? y : back;
    }
    return new Box(new Vec3(left, front, top), new Vec3(right, back, top));
  }
}
