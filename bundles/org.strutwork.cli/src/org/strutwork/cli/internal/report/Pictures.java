package org.strutwork.cli.internal.report;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;

/** Pictures of layers for the report. They need no display, no OpenGL and no fonts. */
final class Pictures {
  static final Color PAPER = new Color(0xF0F4F8);
  static final Color MATERIAL = new Color(0x1F5F8B);

  private static final int SIDE = 640;
  private static final int MARGIN = 12;

  private Pictures() {}

  /** A layer from above, with x to the right and y upwards, at the same scale for a whole plan. */
  static BufferedImage topView(SlicePlan plan, Layer layer) {
    double perPixel = (double) SIDE / Math.max(plan.columns(), plan.rows());
    int width = (int) Math.ceil(plan.columns() * perPixel) + 2 * MARGIN;
    int height = (int) Math.ceil(plan.rows() * perPixel) + 2 * MARGIN;
    double scale = perPixel / plan.settings().pixelSize();
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.setColor(PAPER);
    pen.fillRect(0, 0, width, height);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.translate(MARGIN, height - MARGIN);
    pen.scale(scale, -scale);
    pen.translate(-plan.originX(), -plan.originY());
    pen.setColor(MATERIAL);
    pen.fill(outline(layer));
    pen.dispose();
    return image;
  }

  static Path2D outline(Layer layer) {
    Path2D path = new Path2D.Float(Path2D.WIND_NON_ZERO, layer.pointCount() + layer.contourCount());
    for (int contour = 0; contour < layer.contourCount(); contour++) {
      int start = layer.start(contour);
      path.moveTo(layer.x(start), layer.y(start));
      for (int point = start + 1; point < layer.end(contour); point++) {
        path.lineTo(layer.x(point), layer.y(point));
      }
      path.closePath();
    }
    return path;
  }

  /** The picture as an address that holds it, so that the report is one file. */
  static String embedded(BufferedImage image) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray());
  }
}
