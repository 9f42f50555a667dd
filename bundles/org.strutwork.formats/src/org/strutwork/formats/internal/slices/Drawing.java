package org.strutwork.formats.internal.slices;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.slicer.Layer;

/** The contours and open lines of one layer, as they are collected. */
public final class Drawing {
  private final Path file;
  private final DoubleList points = new DoubleList();
  private final IntList ends = new IntList();
  private final DoubleList lines = new DoubleList();
  private final DoubleList path = new DoubleList();

  public Drawing(Path file) {
    this.file = file;
  }

  /** Adds a point to the path that {@link #endLoop} or {@link #endLine} will end. */
  public void add(double x, double y) {
    if (!Float.isFinite((float) x) || !Float.isFinite((float) y)) {
      throw StrutworkException.in(file, "A point lies too far out. Check the file's unit.");
    }
    Limits.LAYER_POINTS.check(file, (points.size() + lines.size() + path.size()) / 2);
    path.add(x);
    path.add(y);
  }

  /**
   * Closes the path, and gives its area, which is negative if it runs clockwise. A loop that
   * encloses nothing is kept as a line.
   */
  public double endLoop() {
    int size = path.size();
    if (size >= 4 && path.get(0) == path.get(size - 2) && path.get(1) == path.get(size - 1)) {
      size -= 2;
    }
    double twice = 0;
    for (int i = 4; i < size; i += 2) {
      twice +=
          (path.get(i - 2) - path.get(0)) * (path.get(i + 1) - path.get(1))
              - (path.get(i) - path.get(0)) * (path.get(i - 1) - path.get(1));
    }
    if (twice == 0) {
      endLine();
      return 0;
    }
    for (int i = 0; i < size; i++) {
      points.add(path.get(i));
    }
    ends.add(points.size() / 2);
    path.clear();
    return twice / 2;
  }

  /** Ends the path as a line that encloses no material. */
  public void endLine() {
    for (int start = 0; start + 4 <= path.size(); start += 2) {
      for (int i = start; i < start + 4; i++) {
        lines.add(path.get(i));
      }
    }
    path.clear();
  }

  boolean isEmpty() {
    return points.size() + lines.size() == 0;
  }

  Layer toLayer(int index, double top) {
    int[] starts = new int[ends.size() + 1];
    for (int contour = 0; contour < ends.size(); contour++) {
      starts[contour + 1] = ends.get(contour);
    }
    return new Layer(index, top, floats(points), starts);
  }

  float[] lines() {
    return floats(lines);
  }

  /** The box around contours and lines, from one z to another; empty if the drawing is. */
  Box bounds(double bottom, double top) {
    double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    double[] high = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    for (DoubleList values : List.of(points, lines)) {
      for (int i = 0; i < values.size(); i++) {
        low[i & 1] = Math.min(low[i & 1], values.get(i));
        high[i & 1] = Math.max(high[i & 1], values.get(i));
      }
    }
    return isEmpty()
        ? Box.EMPTY
        : new Box(new Vec3(low[0], low[1], bottom), new Vec3(high[0], high[1], top));
  }

  byte[] toBytes() {
    ByteBuffer out = ByteBuffer.allocate(4 * (2 + ends.size() + points.size() + lines.size()));
    out.putInt(ends.size()).putInt(lines.size() / 4);
    for (int contour = 0, start = 0; contour < ends.size(); start = ends.get(contour++)) {
      out.putInt(ends.get(contour) - start);
      for (int i = 2 * start; i < 2 * ends.get(contour); i++) {
        out.putFloat((float) points.get(i));
      }
    }
    out.asFloatBuffer().put(lines());
    return out.array();
  }

  /** Adds what {@link #toBytes} stored, moved within its plane. Outer contours stay outer. */
  void addStored(byte[] stored, Transform placement) {
    ByteBuffer in = ByteBuffer.wrap(stored);
    int contours = in.getInt();
    int pieces = in.getInt();
    for (int contour = 0; contour < contours; contour++) {
      addStoredPath(in, in.getInt(), placement);
      endLoop();
    }
    for (int piece = 0; piece < pieces; piece++) {
      addStoredPath(in, 2, placement);
      endLine();
    }
  }

  void clear() {
    points.clear();
    ends.clear();
    lines.clear();
  }

  private void addStoredPath(ByteBuffer in, int count, Transform map) {
    boolean mirrored = map.determinant() < 0;
    for (int i = 0; i < count; i++) {
      int at = in.position() + 2 * Float.BYTES * (mirrored ? count - 1 - i : i);
      double x = in.getFloat(at);
      double y = in.getFloat(at + Float.BYTES);
      add(
          map.x().x() * x + map.y().x() * y + map.origin().x(),
          map.x().y() * x + map.y().y() * y + map.origin().y());
    }
    in.position(in.position() + 2 * Float.BYTES * count);
  }

  private static float[] floats(DoubleList values) {
    float[] floats = new float[values.size()];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) values.get(i);
    }
    return floats;
  }
}
