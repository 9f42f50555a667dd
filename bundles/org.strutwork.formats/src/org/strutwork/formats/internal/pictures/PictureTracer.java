package org.strutwork.formats.internal.pictures;

import java.nio.file.Path;
import java.util.Arrays;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.formats.internal.png.RunSink;
import org.strutwork.formats.internal.resin.Display;
import org.strutwork.slicer.Layer;

/**
 * Traces the line of half grey by marching squares, with two rows in memory, and only where there
 * is an edge.
 */
final class PictureTracer implements RunSink {
  static final int CURED = 128;

  private static final int NONE = -1;

  private final Path file;
  private final Display display;
  private final int width;
  private final DoubleList places = new DoubleList();
  private int[] successors = new int[1024];
  private Row above;
  private Row below;
  private int row;
  private int column;
  private boolean cured;

  /** Its greys have a black pixel at either end. Square c lies between greys c and c + 1. */
  private static final class Row {
    final byte[] greys;

    /** The squares whose side in this row is crossed, and the number of the first such point. */
    final IntList crossed = new IntList();

    int firstPoint;

    Row(int width) {
      greys = new byte[width + 2];
    }

    int square(int index) {
      return index < crossed.size() ? crossed.get(index) : Integer.MAX_VALUE;
    }
  }

  PictureTracer(Path file, Display display) {
    this.file = file;
    this.display = display;
    width = display.columns();
    above = new Row(width);
    below = new Row(width);
  }

  @Override
  public void add(int grey, int count) {
    for (int left = count; left > 0; ) {
      int length = Math.min(left, width - column);
      Arrays.fill(below.greys, column + 1, column + 1 + length, (byte) grey);
      if (cured != grey >= CURED) {
        cured = !cured;
        below.crossed.add(column);
      }
      column += length;
      left -= length;
      if (column == width) {
        endRow();
      }
    }
  }

  /** On the build plate, with outer contours counter-clockwise. */
  Layer toLayer(int index, double top) {
    add(0, width);
    boolean reversed = display.toPixels().determinant() > 0;
    float[] points = new float[places.size()];
    IntList starts = new IntList();
    IntList loop = new IntList();
    int size = 0;
    for (int first = 0; first < places.size() / 2; first++) {
      loop.clear();
      for (int point = first; successors[point] != NONE; ) {
        int next = successors[point];
        successors[point] = NONE;
        if (point == first || bends(loop.get(loop.size() - 1), point, next)) {
          loop.add(point);
        }
        point = next;
      }
      if (loop.size() > 0) {
        starts.add(size / 2);
      }
      for (int i = 0; i < loop.size(); i++) {
        int point = loop.get(reversed ? loop.size() - 1 - i : i);
        Vec3 onPlate = display.toPlate(places.get(2 * point), places.get(2 * point + 1));
        points[size++] = (float) onPlate.x();
        points[size++] = (float) onPlate.y();
      }
    }
    starts.add(size / 2);
    return new Layer(index, top, Arrays.copyOf(points, size), starts.toArray());
  }

  private boolean bends(int before, int point, int after) {
    double x = places.get(2 * point);
    double y = places.get(2 * point + 1);
    return Math.abs(
            (x - places.get(2 * before)) * (places.get(2 * after + 1) - y)
                - (y - places.get(2 * before + 1)) * (places.get(2 * after) - x))
        > 1e-9;
  }

  private void endRow() {
    if (cured) {
      below.crossed.add(width);
    }
    below.firstPoint = places.size() / 2;
    for (int i = 0; i < below.crossed.size(); i++) {
      int square = below.crossed.get(i);
      point(square - 0.5 + share(below.greys[square], below.greys[square + 1]), row + 0.5);
    }
    joinRows();
    Row free = above;
    above = below;
    below = free;
    below.crossed.clear();
    row++;
    column = 0;
    cured = false;
  }

  private void joinRows() {
    int upper = 0;
    int lower = 0;
    int[] sides = {NONE, NONE, NONE, NONE};
    for (int square = 0; ; square++) {
      sides[3] = sides[1];
      if (sides[3] == NONE) {
        square = Math.min(above.square(upper), below.square(lower));
      }
      if (square > width) {
        return;
      }
      byte topRight = above.greys[square + 1];
      byte bottomRight = below.greys[square + 1];
      sides[0] = above.square(upper) == square ? above.firstPoint + upper++ : NONE;
      sides[1] =
          topRight < 0 != bottomRight < 0
              ? point(square + 0.5, row - 0.5 + share(topRight, bottomRight))
              : NONE;
      sides[2] = below.square(lower) == square ? below.firstPoint + lower++ : NONE;
      link(sides, above.greys[square] < 0);
    }
  }

  /**
   * Going round a square from its top left corner, each way into the material leads to the next way
   * out.
   */
  private void link(int[] sides, boolean startsInside) {
    boolean inside = startsInside;
    int entry = NONE;
    for (int i = 0; i < 2 * sides.length; i++) {
      int point = sides[i % sides.length];
      if (point != NONE) {
        if (!inside) {
          entry = point;
        } else if (entry != NONE) {
          successors[entry] = point;
        }
        inside = !inside;
      }
    }
  }

  private static double share(byte from, byte to) {
    return (CURED - 0.5 - (from & 255)) / ((to & 255) - (from & 255));
  }

  private int point(double x, double y) {
    int number = places.size() / 2;
    if (number == successors.length) {
      Limits.LAYER_POINTS.check(file, number);
      successors = Arrays.copyOf(successors, 2 * number);
    }
    places.add(x);
    places.add(y);
    return number;
  }
}
