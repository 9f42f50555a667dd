package org.strutwork.ui.views.internal.canvas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.strutwork.render.internal.annotate.Pen;

/** A pen on an SWT surface. */
public final class GcPen implements Pen {
  private static final int OPAQUE = 255;

  private final GC gc;

  public GcPen(GC gc) {
    this.gc = gc;
    gc.setAntialias(SWT.ON);
  }

  @Override
  public void line(int colour, double width, double... points) {
    gc.setForeground(Screens.colour(colour));
    gc.setLineAttributes(new LineAttributes((float) width, SWT.CAP_ROUND, SWT.JOIN_ROUND));
    withPath(
        path -> {
          trace(path, points);
          gc.drawPath(path);
        });
  }

  @Override
  public void fill(int colour, double opacity, double... points) {
    gc.setBackground(Screens.colour(colour));
    gc.setAlpha((int) (OPAQUE * opacity));
    withPath(
        path -> {
          trace(path, points);
          gc.fillPath(path);
        });
    gc.setAlpha(OPAQUE);
  }

  @Override
  public void disc(int colour, double x, double y, double radius) {
    gc.setBackground(Screens.colour(colour));
    withPath(
        path -> {
          path.addArc(
              (float) (x - radius),
              (float) (y - radius),
              (float) (2 * radius),
              (float) (2 * radius),
              0,
              360);
          gc.fillPath(path);
        });
  }

  @Override
  public void text(int colour, String text, double x, double y) {
    gc.setForeground(Screens.colour(colour));
    gc.drawString(text, (int) Math.round(x), (int) Math.round(y - lineHeight() / 2), true);
  }

  @Override
  public double widthOf(String text) {
    return gc.stringExtent(text).x;
  }

  @Override
  public double lineHeight() {
    return gc.getFontMetrics().getHeight();
  }

  /** Separate lines, each given by its two ends. */
  public void segments(int colour, double width, double[] ends) {
    gc.setForeground(Screens.colour(colour));
    gc.setLineAttributes(new LineAttributes((float) width));
    withPath(
        path -> {
          traceEach(path, ends, 4);
          gc.drawPath(path);
        });
  }

  /** Triangles that all run the same way round, as one area without seams. */
  public void triangles(int colour, double opacity, double[] corners) {
    gc.setBackground(Screens.colour(colour));
    gc.setAlpha((int) (OPAQUE * opacity));
    gc.setFillRule(SWT.FILL_WINDING);
    withPath(
        path -> {
          traceEach(path, corners, 6);
          gc.fillPath(path);
        });
    gc.setAlpha(OPAQUE);
  }

  /** A text as lines no wider than this, as far as its spaces allow. */
  public List<String> wrapped(String text, double width) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.lines().toList()) {
      String line = "";
      for (String word : paragraph.split(" ")) {
        if (!line.isEmpty() && widthOf(line + " " + word) > width) {
          lines.add(line);
          line = "";
        }
        line = line.isEmpty() ? word : line + " " + word;
      }
      lines.add(line);
    }
    return lines;
  }

  /** A text that ends in an ellipsis if it is wider than this. */
  public String shortened(String text, double width) {
    String shown = text;
    for (int end = text.length() - 1; end > 0 && widthOf(shown) > width; end--) {
      shown = text.substring(0, end) + "…";
    }
    return shown;
  }

  private void withPath(Consumer<Path> drawing) {
    Path path = new Path(gc.getDevice());
    try {
      drawing.accept(path);
    } finally {
      path.dispose();
    }
  }

  private static void traceEach(Path path, double[] points, int stride) {
    for (int first = 0; first < points.length; first += stride) {
      trace(path, Arrays.copyOfRange(points, first, first + stride));
    }
  }

  private static void trace(Path path, double[] points) {
    path.moveTo((float) points[0], (float) points[1]);
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo((float) points[i], (float) points[i + 1]);
    }
  }
}
