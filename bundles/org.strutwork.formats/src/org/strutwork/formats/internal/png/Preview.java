package org.strutwork.formats.internal.png;

import java.util.Arrays;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.formats.SliceJob;
import org.strutwork.slicer.Layer;

/**
 * A shaded view of a job from the front and above, for a printer's menu. Some layers are drawn
 * small when they are encoded, and the output stacks those drawings, so shards give the same
 * picture.
 */
public final class Preview {
  private static final int SIDE = 480;
  private static final double FILLED = 0.94;
  private static final double TURN = Math.toRadians(30);
  private static final double SINE = StrictMath.sin(Math.toRadians(35));
  private static final double COSINE = StrictMath.cos(Math.toRadians(35));
  private static final double BACKGROUND = 0.08;

  /** At most so many layers are drawn, which bounds the cost. */
  private static final int MOST_DRAWN = 200;

  private final SliceJob job;
  private final PixelGrid ground;

  /** The rows that a layer is drawn above the one below. */
  private final double rise;

  private final int stride;

  /** For each pixel, the rows by which what it shows is raised over the plate; or -1. */
  private float[] raised = {};

  public Preview(SliceJob job) {
    this.job = job;
    double width = job.columns() * job.pixelSize();
    double depth = job.rows() * job.pixelSize();
    double height = job.top(job.layerCount() - 1);
    double cos = StrictMath.cos(TURN);
    double sin = StrictMath.sin(TURN);
    double scale =
        FILLED
            * SIDE
            / Math.max(
                width * cos + depth * sin, (width * sin + depth * cos) * SINE + height * COSINE);
    Transform view =
        new Transform(
            new Vec3(cos, -sin * SINE, 0).times(scale),
            new Vec3(-sin, -cos * SINE, 0).times(scale),
            Vec3.ZERO,
            new Vec3(SIDE / 2.0, (SIDE + height * COSINE * scale) / 2, 0));
    ground =
        new PixelGrid(
            SIDE,
            SIDE,
            Transform.translation(
                    new Vec3(-job.originX() - width / 2, -job.originY() - depth / 2, 0))
                .then(view),
            1,
            1);
    rise = job.layerHeight() * COSINE * scale;
    stride =
        (int) Math.max(Math.max(1, 1 / rise), Math.ceil((double) job.layerCount() / MOST_DRAWN));
  }

  /**
   * The first pixel, and the one after the last, of each run that a layer covers. Safe on any
   * thread.
   */
  int[] draw(Layer layer) {
    IntList runs = new IntList();
    if ((job.layerCount() - 1 - layer.index()) % stride == 0) {
      int[] at = {0};
      boolean[] inside = {false};
      ground.paint(
          layer,
          (grey, count) -> {
            if (count > 0 && inside[0] != grey >= 100) {
              inside[0] = !inside[0];
              runs.add(at[0]);
            }
            at[0] += count;
          });
    }
    return runs.toArray();
  }

  /** Takes each layer's drawing, from the bottom up. */
  void stack(int layer, int[] edges) {
    if (raised.length == 0) {
      raised = new float[SIDE * SIDE];
      Arrays.fill(raised, -1);
    }
    int top = (int) Math.round((layer + 1) * rise);
    for (int up = Math.min(top, (int) Math.round(Math.max(0, layer + 1 - stride) * rise) + 1);
        up <= top;
        up++) {
      for (int i = 0; i + 1 < edges.length; i += 2) {
        Arrays.fill(
            raised, Math.max(0, edges[i] - up * SIDE), Math.max(0, edges[i + 1] - up * SIDE), up);
      }
    }
  }

  /** Brightnesses from 0 to 1, row by row from the top left. The view fills the height. */
  public double[] shades(int width, int height) {
    double[] shades = new double[width * height];
    double step = (double) SIDE / height;
    int samples = (int) Math.ceil(step);
    for (int at = 0; at < shades.length; at++) {
      for (int i = 0; i < samples * samples; i++) {
        double x = (at % width - width / 2.0 + (i % samples + 0.5) / samples) * step + SIDE / 2.0;
        double y = (at / width + (i / samples + 0.5) / samples) * step;
        shades[at] += shade((int) Math.floor(x), (int) y) / (samples * samples);
      }
    }
    return shades;
  }

  public byte[] png(int width, int height) {
    GreyPng png = new GreyPng(new PixelGrid(width, height, ground.toPixels(), 1, 1));
    double[] shades = shades(width, height);
    for (int at = 0; at < shades.length; at++) {
      if (at % width == 0) {
        png.startRow();
      }
      png.add((int) Math.round(255 * shades[at]), 1);
    }
    return png.finish();
  }

  /** Lit from above and the left. What lies behind an edge is in its shadow. */
  private double shade(int x, int y) {
    double own = at(x, y);
    if (own < 0) {
      return BACKGROUND;
    }
    double left = at(x - 3, y) - own;
    double right = at(x + 3, y) - own;
    double above = at(x, y - 2) - own;
    double below = at(x, y + 2) - own;
    // Both sides together hide the steps of whole rows, unless one lies beyond an edge.
    double across =
        Math.abs(left + right) <= 2
            ? (right - left) / 6
            : (Math.abs(left) < Math.abs(right) ? -left : right) / 3;
    double steep = Math.min(1, Math.min(Math.abs(above), Math.abs(below)) / 2);
    boolean hidden = Math.max(Math.max(left, right), Math.max(above, below)) > 10;
    return (0.95 - 0.35 * steep + 0.18 * steep * Math.max(-1, Math.min(1, across)))
        * (0.7 + 0.3 * own / (job.layerCount() * rise + 1))
        * (hidden ? 0.55 : 1);
  }

  private double at(int x, int y) {
    return x < 0 || y < 0 || x >= SIDE || y >= SIDE ? -1 : raised[y * SIDE + x];
  }
}
