package org.strutwork.core.internal.tiles;

import org.strutwork.core.geometry.Vec3;

/**
 * Triangles as one tile sees them, for {@link Op#TRIANGLES}; field.cl has the same layout.
 *
 * <p>In its own frame a triangle has the corners (0, 0), (BASE, 0) and (APEX, HEIGHT). The base is
 * its longest side, so the apex is above it. The sample i columns and j rows into the tile lies at
 * u = U + i U_COLUMN + j U_ROW, at v likewise, and s off the triangle's plane, all in steps.
 */
public final class TriangleFrames {
  public static final int U = 0;
  public static final int V = 3;
  public static final int S = 6;
  public static final int COLUMN = 1;
  public static final int ROW = 2;
  public static final int BASE = 9;
  public static final int APEX = 10;
  public static final int HEIGHT = 11;

  /** One over the squared lengths of the other two sides. Two more words are a kernel's to use. */
  public static final int PER_LEFT = 12;

  public static final int PER_RIGHT = 13;
  public static final int STRIDE = 16;

  /** Keeps a side of no length from being divided by. */
  private static final double TINY = 1e-12;

  private TriangleFrames() {}

  /** Where a point of the tile lies on the axis whose three numbers start at a place. */
  public static float along(float[] frames, int at, float x, float y) {
    return frames[at] + x * frames[at + COLUMN] + y * frames[at + ROW];
  }

  /** From a point of the tile to the triangle whose frame starts at a place. */
  public static float squaredDistance(float[] frames, int at, float x, float y) {
    float u = along(frames, at + U, x, y);
    float v = along(frames, at + V, x, y);
    float s = along(frames, at + S, x, y);
    float base = frames[at + BASE];
    if (v <= 0) {
      u = Floats.positive(u - base) + Floats.positive(-u);
      return u * u + v * v + s * s;
    }
    // The right side is the left one of the mirror image.
    boolean left = u < frames[at + APEX];
    float run = left ? frames[at + APEX] : base - frames[at + APEX];
    float height = frames[at + HEIGHT];
    u = left ? u : base - u;
    if (v * run < u * height) {
      return s * s;
    }
    float share = Floats.share((u * run + v * height) * frames[at + (left ? PER_LEFT : PER_RIGHT)]);
    u -= share * run;
    v -= share * height;
    return u * u + v * v + s * s;
  }

  /** Whether all of a square of the tile lies over a triangle's face. */
  public static boolean covers(float[] frames, int at, float left, float front, float side) {
    for (int corner = 0; corner != 4; corner++) {
      float u = along(frames, at + U, left + (corner & 1) * side, front + (corner >> 1) * side);
      float v = along(frames, at + V, left + (corner & 1) * side, front + (corner >> 1) * side);
      if (v <= 0
          || v * frames[at + APEX] >= u * frames[at + HEIGHT]
          || v * (frames[at + BASE] - frames[at + APEX])
              >= (frames[at + BASE] - u) * frames[at + HEIGHT]) {
        return false;
      }
    }
    return true;
  }

  /** Appends the triangle whose nine coordinates start at {@code from}. */
  static void add(TileData data, double[] corners, int from, Vec3 firstSample, double step) {
    double first = squared(corners, from, from + 3);
    double second = squared(corners, from + 3, from + 6);
    double third = squared(corners, from + 6, from);
    int turn = first >= second && first >= third ? 0 : second >= third ? 1 : 2;
    int a = from + 3 * turn;
    int b = from + 3 * ((turn + 1) % 3);
    int c = from + 3 * ((turn + 2) % 3);
    double length = Math.sqrt(turn == 0 ? first : turn == 1 ? second : third);
    if (!(length > 0)) {
      return;
    }
    // In plain numbers, since this runs for every triangle near every tile.
    double ux = (corners[b] - corners[a]) / length;
    double uy = (corners[b + 1] - corners[a + 1]) / length;
    double uz = (corners[b + 2] - corners[a + 2]) / length;
    double vx = corners[c] - corners[a];
    double vy = corners[c + 1] - corners[a + 1];
    double vz = corners[c + 2] - corners[a + 2];
    double apex = vx * ux + vy * uy + vz * uz;
    vx -= apex * ux;
    vy -= apex * uy;
    vz -= apex * uz;
    double height = Math.sqrt(vx * vx + vy * vy + vz * vz);
    if (!(height > 1e-9 * length)) {
      // Any direction across a triangle with no height will do.
      boolean alongX = Math.abs(ux) >= 0.6;
      vx = alongX ? -uz : 0;
      vy = alongX ? 0 : uz;
      vz = alongX ? ux : -uy;
    }
    double unit = 1 / Math.sqrt(vx * vx + vy * vy + vz * vz);
    vx *= unit;
    vy *= unit;
    vz *= unit;
    int at = data.addNumbers(STRIDE);
    float[] numbers = data.numbers;
    double scale = 1 / step;
    double x = (firstSample.x() - corners[a]) * scale;
    double y = (firstSample.y() - corners[a + 1]) * scale;
    double z = (firstSample.z() - corners[a + 2]) * scale;
    double sx = uy * vz - uz * vy;
    double sy = uz * vx - ux * vz;
    putAxis(numbers, at + U, ux * x + uy * y + uz * z, ux, uy);
    putAxis(numbers, at + V, vx * x + vy * y + vz * z, vx, vy);
    putAxis(numbers, at + S, sx * x + sy * y + (ux * vy - uy * vx) * z, sx, sy);
    length *= scale;
    apex *= scale;
    height *= scale;
    numbers[at + BASE] = (float) length;
    numbers[at + APEX] = (float) apex;
    numbers[at + HEIGHT] = (float) height;
    numbers[at + PER_LEFT] = (float) (1 / (apex * apex + height * height + TINY));
    numbers[at + PER_RIGHT] =
        (float) (1 / ((length - apex) * (length - apex) + height * height + TINY));
  }

  private static void putAxis(float[] numbers, int at, double first, double column, double row) {
    numbers[at] = (float) first;
    numbers[at + COLUMN] = (float) column;
    numbers[at + ROW] = (float) row;
  }

  private static double squared(double[] corners, int a, int b) {
    double x = corners[a] - corners[b];
    double y = corners[a + 1] - corners[b + 1];
    double z = corners[a + 2] - corners[b + 2];
    return x * x + y * y + z * z;
  }
}
