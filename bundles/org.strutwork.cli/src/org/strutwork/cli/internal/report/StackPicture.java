package org.strutwork.cli.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;

/**
 * The layers piled up and seen from a corner: the part as it will be printed. Each layer is painted
 * over the ones below in a colour that is its height, and the heights are then shaded.
 */
final class StackPicture {
  /** Of the heights; the picture has half as many pixels each way, which smooths its edges. */
  private static final int SIDE = 1280;

  private static final int MARGIN = 24;
  private static final double TURN = Math.toRadians(-30);
  private static final double ELEVATION = Math.toRadians(33);

  /** To the right, upwards and towards the viewer. */
  private static final Vec3 LIGHT = new Vec3(-0.45, 0.6, 0.66).normalized();

  private static final int SHADOW_REACH = 14;
  private static final double TANGENT = Math.tan(ELEVATION);

  private final AffineTransform ground = new AffineTransform();
  private final BufferedImage canvas;
  private final int[] heights;
  private final double rowsPerMillimetre;
  private final int rowsPerLayer;
  private int paintedRows;

  StackPicture(SlicePlan plan) {
    double pixel = plan.settings().pixelSize();
    AffineTransform view = AffineTransform.getScaleInstance(1, -Math.sin(ELEVATION));
    view.rotate(TURN);
    Rectangle2D base =
        view.createTransformedShape(
                new Rectangle2D.Double(
                    plan.originX(), plan.originY(), plan.columns() * pixel, plan.rows() * pixel))
            .getBounds2D();
    double rise = plan.layerCount() * plan.settings().layerHeight() * Math.cos(ELEVATION);
    double scale = SIDE / Math.max(base.getWidth(), base.getHeight() + rise);
    ground.translate(MARGIN, MARGIN + scale * rise);
    ground.scale(scale, scale);
    ground.translate(-base.getX(), -base.getY());
    ground.concatenate(view);
    rowsPerMillimetre = scale * Math.cos(ELEVATION);
    rowsPerLayer = (int) Math.ceil(rowsPerMillimetre * plan.settings().layerHeight());
    canvas =
        new BufferedImage(
            (int) (scale * base.getWidth()) + 2 * MARGIN,
            (int) (scale * (base.getHeight() + rise)) + 2 * MARGIN,
            BufferedImage.TYPE_INT_RGB);
    heights = ((DataBufferInt) canvas.getRaster().getDataBuffer()).getData();
  }

  /** Takes the layers from the bottom up. */
  void add(Layer layer) {
    int top = (int) Math.round(layer.top() * rowsPerMillimetre);
    if (top <= paintedRows) {
      return;
    }
    Path2D outline = Pictures.outline(layer);
    Graphics2D pen = canvas.createGraphics();
    pen.setStroke(new BasicStroke(0));
    while (paintedRows < top) {
      paintedRows++;
      pen.setTransform(AffineTransform.getTranslateInstance(0, -paintedRows));
      pen.transform(ground);
      pen.setColor(new Color(paintedRows));
      // Below a layer's top, only its walls show.
      if (paintedRows < top) {
        pen.draw(outline);
      } else {
        pen.fill(outline);
      }
    }
    pen.dispose();
  }

  BufferedImage shaded() {
    BufferedImage picture =
        new BufferedImage(
            canvas.getWidth() / 2, canvas.getHeight() / 2, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < picture.getHeight(); y++) {
      for (int x = 0; x < picture.getWidth(); x++) {
        double open = 1 - 0.8 * hidden(2 * x, 2 * y);
        int sum = 0;
        for (int corner = 0; corner < 4; corner++) {
          // A quarter of each channel, with no bits spilling into the next.
          sum += (colourAt(2 * x + corner % 2, 2 * y + corner / 2, open) & 0xFCFCFC) >> 2;
        }
        picture.setRGB(x, y, sum);
      }
    }
    return picture;
  }

  private int colourAt(int x, int y, double open) {
    if (heightAt(x, y) == 0) {
      return Pictures.PAPER.getRGB();
    }
    int step = Math.max(3, Math.min(8, 2 * rowsPerLayer));
    Vec3 normal = new Vec3(-slope(x, y, step, 0), slope(x, y, 0, step), 1).normalized();
    double light = (0.35 + 0.65 * Math.max(0, normal.dot(LIGHT))) * open;
    return (int) (150 * light * light + 10) << 16
        | (int) (195 * light) << 8
        | (int) (200 * light + 35);
  }

  /** The share of the surroundings that stands in front of a point, and so shades it. */
  private double hidden(int x, int y) {
    if (heightAt(x, y) == 0) {
      return 0;
    }
    double here = nearness(x, y);
    double hidden = 0;
    for (int way = 0; way < 9; way++) {
      double nearer =
          nearness(x + (way % 3 - 1) * SHADOW_REACH, y + (way / 3 - 1) * SHADOW_REACH) - here;
      hidden += Math.max(0, Math.min(1, nearer / (4 * SHADOW_REACH) - 0.4)) / 8;
    }
    return hidden;
  }

  /** The gentler of the slopes on both sides, since the other may cross a silhouette. */
  private double slope(int x, int y, int stepX, int stepY) {
    double ahead = nearness(x + stepX, y + stepY) - nearness(x, y);
    double behind = nearness(x, y) - nearness(x - stepX, y - stepY);
    double smooth =
        Math.abs(ahead - behind) < 3 * (stepX + stepY)
            ? (ahead + behind) / 2
            : Math.abs(ahead) < Math.abs(behind) ? ahead : behind;
    return smooth / (stepX + stepY);
  }

  /** How far towards the viewer the surface is, in pixels. */
  private double nearness(int x, int y) {
    int rows = heightAt(x, y);
    return rows == 0 ? -SIDE : rows * TANGENT + (y + rows) / TANGENT;
  }

  private int heightAt(int x, int y) {
    boolean inside = x >= 0 && y >= 0 && x < canvas.getWidth() && y < canvas.getHeight();
    return inside ? heights[y * canvas.getWidth() + x] & 0xFFFFFF : 0;
  }
}
