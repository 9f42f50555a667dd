package org.strutwork.cli.internal.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.strutwork.core.StrutworkException;
import org.strutwork.render.internal.Pixels;
import org.strutwork.render.internal.Scene;
import org.strutwork.render.internal.annotate.Annotations;
import org.strutwork.render.internal.annotate.Pen;

/** Makes picture files. It draws with AWT, which the workbench must not start. */
final class Png {
  private Png() {}

  /** The pixels alone. */
  static byte[] of(Pixels pixels) {
    return encode(image(pixels));
  }

  /** The pixels, with their scene's axes, scale and legend on them. */
  static byte[] annotated(Pixels pixels, Scene scene) {
    BufferedImage image = image(pixels);
    Graphics2D graphics = image.createGraphics();
    try {
      double zoom = (double) pixels.width() / scene.viewport().width();
      graphics.scale(zoom, zoom);
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
      Annotations.draw(scene, new ImagePen(graphics, metrics(graphics)));
    } finally {
      graphics.dispose();
    }
    return encode(image);
  }

  private static FontMetrics metrics(Graphics2D graphics) {
    try {
      return graphics.getFontMetrics();
    } catch (LinkageError | InternalError | RuntimeException e) {
      throw new StrutworkException(
          "Java found no font for the picture's labels. Install fontconfig and a font, or leave the"
              + " labels out.",
          e);
    }
  }

  private static BufferedImage image(Pixels pixels) {
    BufferedImage image =
        new BufferedImage(pixels.width(), pixels.height(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < pixels.height(); y++) {
      for (int x = 0; x < pixels.width(); x++) {
        image.setRGB(x, y, pixels.colourAt(x, y));
      }
    }
    return image;
  }

  private static byte[] encode(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private record ImagePen(Graphics2D graphics, FontMetrics metrics) implements Pen {
    @Override
    public void line(int colour, double width, double... points) {
      graphics.setColor(new Color(colour));
      graphics.setStroke(
          new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      graphics.draw(path(points));
    }

    @Override
    public void fill(int colour, double opacity, double... points) {
      graphics.setColor(new Color((int) (255 * opacity) << 24 | colour, true));
      graphics.fill(path(points));
    }

    @Override
    public void disc(int colour, double x, double y, double radius) {
      graphics.setColor(new Color(colour));
      graphics.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    @Override
    public void text(int colour, String text, double x, double y) {
      graphics.setColor(new Color(colour));
      graphics.drawString(
          text, (float) x, (float) (y + (metrics.getAscent() - metrics.getDescent()) / 2.0));
    }

    @Override
    public double widthOf(String text) {
      return metrics.stringWidth(text);
    }

    @Override
    public double lineHeight() {
      return metrics.getHeight();
    }

    private static Path2D path(double[] points) {
      Path2D path = new Path2D.Double();
      path.moveTo(points[0], points[1]);
      for (int i = 2; i < points.length; i += 2) {
        path.lineTo(points[i], points[i + 1]);
      }
      return path;
    }
  }
}
