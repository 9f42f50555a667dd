package org.strutwork.core.internal.tiles;

import java.util.Arrays;

/**
 * Narrows a list of {@link TriangleFrames} to those that may be nearest somewhere in a square.
 *
 * <p>Comparing distances at the square's centre alone would keep all triangles of a wide patch, as
 * they are about equally far. But with e the way from a triangle to the centre, its squared
 * distance at d from the centre is at least |e|² + 2 e·d, being convex, and at most that plus |d|².
 * So only triangles that lie in about the same direction as the nearest one are kept.
 */
public final class TriangleSieve {
  /** In squared steps, and as a share: more than floats can be wrong by. */
  private static final float SLACK = 0.02f;

  private static final float SHARE = 1.0001f;

  /** Places of frames. The result of {@link #narrow} follows on the list that it was given. */
  public int[] list = new int[256];

  /** After {@link #narrow}, the most that the squared distance can be within the square. */
  public float farthest;

  /** For each triangle in hand: |e|², and x and y of e. */
  private float[] ways = new float[3 * 64];

  /** Starts the list with the frames in a stretch of numbers, and returns how many they are. */
  public int listAll(int from, int to) {
    int count = (to - from) / TriangleFrames.STRIDE;
    if (list.length < count) {
      list = new int[2 * count];
    }
    for (int i = 0; i < count; i++) {
      list[i] = from + i * TriangleFrames.STRIDE;
    }
    return count;
  }

  /**
   * Appends those of {@code list[from..to)} that may be nearest, and nearer than {@code reach},
   * within {@code half} columns and rows of (x, y). Returns where they end.
   */
  public int narrow(float[] frames, int from, int to, float x, float y, float half, float reach) {
    int count = to - from;
    if (ways.length < 3 * count || list.length < to + count) {
      ways = new float[Math.max(ways.length, 6 * count)];
      list = Arrays.copyOf(list, Math.max(list.length, 2 * (to + count)));
    }
    int nearest = 0;
    for (int i = 0; i != count; i++) {
      measure(frames, list[from + i], x, y, 3 * i);
      nearest = ways[3 * i] < ways[nearest] ? 3 * i : nearest;
    }
    float limit = SHARE * ways[nearest] + 2 * half * half + SLACK;
    float bestX = ways[nearest + 1];
    float bestY = ways[nearest + 2];
    farthest = limit + 2 * half * (Math.abs(bestX) + Math.abs(bestY));
    int end = to;
    for (int i = 0; i != count; i++) {
      float squared = ways[3 * i];
      float wayX = ways[3 * i + 1];
      float wayY = ways[3 * i + 2];
      float loses = squared - 2 * half * (Math.abs(wayX - bestX) + Math.abs(wayY - bestY)) - limit;
      float tooFar =
          squared
              - half * (Math.abs(wayX) + Math.abs(wayY))
              - reach * (float) Math.sqrt(squared)
              - SLACK;
      list[end] = list[from + i];
      // Counts on if both are negative, with no branch to mispredict.
      end += Floats.isNegative(loses) & Floats.isNegative(tooFar);
    }
    return end;
  }

  private void measure(float[] frames, int at, float x, float y, int to) {
    float u = TriangleFrames.along(frames, at + TriangleFrames.U, x, y);
    float v = TriangleFrames.along(frames, at + TriangleFrames.V, x, y);
    float s = TriangleFrames.along(frames, at + TriangleFrames.S, x, y);
    float base = frames[at + TriangleFrames.BASE];
    float apex = frames[at + TriangleFrames.APEX];
    float height = frames[at + TriangleFrames.HEIGHT];
    if (v <= 0) {
      u = Floats.positive(u - base) - Floats.positive(-u);
    } else {
      // The right side is the left one of the mirror image.
      boolean left = u < apex;
      float run = left ? apex : base - apex;
      float w = left ? u : base - u;
      if (v * run < w * height) {
        u = 0;
        v = 0;
      } else {
        float share =
            (w * run + v * height)
                * frames[at + (left ? TriangleFrames.PER_LEFT : TriangleFrames.PER_RIGHT)];
        share = Floats.share(share);
        u = left ? w - share * run : share * run - w;
        v -= share * height;
      }
    }
    ways[to] = u * u + v * v + s * s;
    ways[to + 1] = toGrid(frames, at + TriangleFrames.COLUMN, u, v, s);
    ways[to + 2] = toGrid(frames, at + TriangleFrames.ROW, u, v, s);
  }

  private static float toGrid(float[] frames, int at, float u, float v, float s) {
    return u * frames[at + TriangleFrames.U]
        + v * frames[at + TriangleFrames.V]
        + s * frames[at + TriangleFrames.S];
  }
}
