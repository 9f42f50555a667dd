package org.strutwork.core.internal.tiles;

/**
 * Numbers at the whole points of a box that starts at the origin, with trilinear values between.
 */
public final class ValueGrid {
  /** Along x, then y, then z. Not to be changed. */
  public final float[] values;

  /** The cubes along each axis. There is one more point than cubes. */
  public final int cubesX;

  public final int cubesY;
  public final int cubesZ;

  /**
   * Whether it repeats, so that opposite faces are equal. Otherwise it holds its outermost values.
   */
  public final boolean periodic;

  public final Interval range;

  /** The most that neighbours differ by. */
  public final double steepest;

  public ValueGrid(float[] values, int cubesX, int cubesY, int cubesZ, boolean periodic) {
    this.values = values;
    this.cubesX = cubesX;
    this.cubesY = cubesY;
    this.cubesZ = cubesZ;
    this.periodic = periodic;
    float low = values[0];
    float high = low;
    float step = 0;
    int row = cubesX + 1;
    int plane = row * (cubesY + 1);
    for (int line = 0; line < values.length; line += row) {
      int front = line % plane == 0 ? 0 : row;
      int below = line < plane ? 0 : plane;
      for (int at = line; at < line + row; at++) {
        float value = values[at];
        low = value < low ? value : low;
        high = value > high ? value : high;
        step = larger(step, value - values[at == line ? at : at - 1]);
        step = larger(larger(step, value - values[at - front]), value - values[at - below]);
      }
    }
    range = new Interval(low, high);
    steepest = step;
  }

  private static float larger(float size, float difference) {
    return Math.abs(difference) > size ? Math.abs(difference) : size;
  }

  /** A coordinate brought into the grid, from 0 to some cubes. */
  public double within(double coordinate, int cubes) {
    double own = periodic ? coordinate - cubes * Math.floor(coordinate / cubes) : coordinate;
    return own < 0 ? 0 : own > cubes ? cubes : own;
  }

  /** The value. Its gradient goes into an array of three. */
  public double at(double x, double y, double z, double[] gradient) {
    double u = within(x, cubesX);
    double v = within(y, cubesY);
    double w = within(z, cubesZ);
    int i = Math.min(cubesX - 1, (int) u);
    int j = Math.min(cubesY - 1, (int) v);
    int k = Math.min(cubesZ - 1, (int) w);
    int row = cubesX + 1;
    int low = (k * (cubesY + 1) + j) * row + i;
    int high = low + row * (cubesY + 1);
    double up = w - k;
    double first = values[low] + up * (values[high] - values[low]);
    double second = values[low + 1] + up * (values[high + 1] - values[low + 1]);
    double third = values[low + row] + up * (values[high + row] - values[low + row]);
    double fourth = values[low + row + 1] + up * (values[high + row + 1] - values[low + row + 1]);
    double front = first + (u - i) * (second - first);
    double back = third + (u - i) * (fourth - third);
    gradient[0] =
        periodic || u == x ? second - first + (v - j) * (fourth - third - second + first) : 0;
    gradient[1] = periodic || v == y ? back - front : 0;
    gradient[2] = periodic || w == z ? level(high, u - i, v - j) - level(low, u - i, v - j) : 0;
    return front + (v - j) * (back - front);
  }

  private double level(int at, double u, double v) {
    int behind = at + cubesX + 1;
    double front = values[at] + u * (values[at + 1] - values[at]);
    return front + v * (values[behind] + u * (values[behind + 1] - values[behind]) - front);
  }
}
