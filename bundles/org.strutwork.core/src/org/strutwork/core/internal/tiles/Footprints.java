package org.strutwork.core.internal.tiles;

import java.util.Arrays;

/**
 * What segments leave on one plane: for each, a rectangle of samples and the floats that a kernel
 * needs there. field.cl in the OpenCL bundle reads the same layout.
 *
 * <p>The sample i columns and j rows into the rectangle lies h = H + i H_COLUMN + j H_ROW along the
 * segment, and a and b across it, all in support radii. These numbers stay small however far the
 * design is from the origin. The frame is turned so that b does not change along a row.
 */
public final class Footprints {
  public static final int H = 0;
  public static final int H_COLUMN = 1;
  public static final int H_ROW = 2;
  public static final int A = 3;
  public static final int A_COLUMN = 4;
  public static final int A_ROW = 5;
  public static final int B = 6;
  public static final int B_ROW = 7;
  public static final int LENGTH = 8;
  public static final int WEIGHT = 9;
  public static final int UNION_FROM = 13;
  public static final int UNION_TO = 14;
  public static final int STRIDE = 16;

  private static final double LEVEL = 1e-6;

  public int count;
  public float[] terms = new float[STRIDE * 64];

  /** First column, first row, last column and last row of each rectangle. */
  public int[] rectangles = new int[4 * 64];

  /** Adds those of the segments that reach some bands. A footprint is the same in any bands. */
  public void add(PackedSegments segments, Bands bands, double z) {
    float[] heights = segments.heights;
    for (int segment = 0; segment < segments.count; segment++) {
      if (z > heights[2 * segment] && z < heights[2 * segment + 1]) {
        add(segments, segment, bands, z);
      }
    }
  }

  private void add(PackedSegments segments, int segment, Bands bands, double z) {
    if (4 * count == rectangles.length) {
      terms = Arrays.copyOf(terms, 2 * terms.length);
      rectangles = Arrays.copyOf(rectangles, 2 * rectangles.length);
    }
    if (findRectangle(segments, segment, bands.grid(), z)
        && rectangles[4 * count + 1] < bands.endRow()
        && rectangles[4 * count + 3] >= bands.firstRow()) {
      putTerms(segments, segment, bands.grid(), z);
      count++;
    }
  }

  private boolean findRectangle(PackedSegments segments, int segment, Grid grid, double z) {
    float[] shapes = segments.shapes;
    int at = PackedSegments.STRIDE * segment;
    double support = shapes[at + PackedSegments.SUPPORT];
    double length = shapes[at + PackedSegments.LENGTH];
    double climb = shapes[at + PackedSegments.DIRECTION + 2];
    double height = (z - segments.starts[3 * segment + 2]) / support;
    boolean level = Math.abs(climb) < LEVEL;
    double perClimb = 1 / climb;
    double pierce = level ? 0 : height * perClimb;
    double slack = level ? length : Math.abs(perClimb);
    double from = larger(0, pierce - slack);
    double to = smaller(length, pierce + slack);
    double gap = height - climb * larger(0, smaller(length, pierce));
    double radius = Math.sqrt(larger(0, 1 + 1e-4 - gap * gap));
    double scale = support / grid.step();
    for (int axis = 0; axis < 2; axis++) {
      double run = shapes[at + PackedSegments.DIRECTION + axis];
      double middle = run * (from + to) / 2;
      double half = Math.abs(run) * (to - from) / 2 + radius;
      // The plane cuts the endless cylinder in an ellipse, which is often the tighter bound.
      double ellipse = level ? length + 1 : Math.sqrt(1 + run * run * slack * slack);
      double start =
          (segments.starts[3 * segment + axis] - (axis == 0 ? grid.x() : grid.y())) / grid.step();
      double low = start + scale * larger(middle - half, run * pierce - ellipse);
      double high = start + scale * smaller(middle + half, run * pierce + ellipse);
      int first = (int) larger(0, low + 1);
      int last = Math.min(axis == 0 ? grid.columns() : grid.rows(), (int) (high + 1)) - 1;
      if (first > last) {
        return false;
      }
      rectangles[4 * count + axis] = first;
      rectangles[4 * count + 2 + axis] = last;
    }
    return true;
  }

  private void putTerms(PackedSegments segments, int segment, Grid grid, double z) {
    float[] shapes = segments.shapes;
    int from = PackedSegments.STRIDE * segment;
    double scale = 1.0 / shapes[from + PackedSegments.SUPPORT];
    double pitch = grid.step() * scale;
    double dx =
        (grid.x() + rectangles[4 * count] * grid.step() - segments.starts[3 * segment]) * scale;
    double dy =
        (grid.y() + rectangles[4 * count + 1] * grid.step() - segments.starts[3 * segment + 1])
            * scale;
    double dz = (z - segments.starts[3 * segment + 2]) * scale;
    double tx = shapes[from + PackedSegments.DIRECTION];
    double ty = shapes[from + PackedSegments.DIRECTION + 1];
    double tz = shapes[from + PackedSegments.DIRECTION + 2];
    // (0, uy, uz) is the direction of the segment as seen along x.
    double side = Math.sqrt(ty * ty + tz * tz);
    double uy = side > 0 ? ty / side : 1;
    double uz = side > 0 ? tz / side : 0;
    int at = STRIDE * count;
    terms[at + H] = (float) (dx * tx + dy * ty + dz * tz);
    terms[at + H_COLUMN] = (float) (pitch * tx);
    terms[at + H_ROW] = (float) (pitch * ty);
    terms[at + A] = (float) (dx * side - tx * (dy * uy + dz * uz));
    terms[at + A_COLUMN] = (float) (pitch * side);
    terms[at + A_ROW] = (float) (-pitch * tx * uy);
    terms[at + B] = (float) (dy * uz - dz * uy);
    terms[at + B_ROW] = (float) (pitch * uz);
    terms[at + LENGTH] = shapes[from + PackedSegments.LENGTH];
    System.arraycopy(shapes, from + PackedSegments.WEIGHT, terms, at + WEIGHT, 6);
  }

  // Math's own are calls until the JIT has optimised their caller, which a short job never sees.
  private static double larger(double a, double b) {
    return a > b ? a : b;
  }

  private static double smaller(double a, double b) {
    return a < b ? a : b;
  }
}
