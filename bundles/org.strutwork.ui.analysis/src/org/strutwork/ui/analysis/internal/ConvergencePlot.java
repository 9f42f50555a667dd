package org.strutwork.ui.analysis.internal;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.strutwork.ui.internal.forms.Widgets;

/** The compliance at each step of an optimisation, as a share of that at the start. */
final class ConvergencePlot {
  private static final Color CURVE = new Color(0x3b, 0x8e, 0xea);
  private static final Color GRID = new Color(0x80, 0x8a, 0x96);
  private static final int HEIGHT = 140;
  private static final int GAP = 5;
  private static final int ROUND_STEPS = 10;

  private final Canvas canvas;
  private List<Double> compliances = List.of();

  ConvergencePlot(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    Widgets.span(canvas);
    ((GridData) canvas.getLayoutData()).heightHint = HEIGHT;
    canvas.addPaintListener(event -> paint(event.gc));
  }

  void show(List<Double> trace) {
    compliances = trace;
    canvas.redraw();
  }

  private void paint(GC gc) {
    double[] shares =
        compliances.stream().mapToDouble(value -> value / compliances.get(0)).toArray();
    double top = Math.ceil(Arrays.stream(shares).max().orElse(1) - 0.05);
    int steps = ROUND_STEPS * (Math.max(0, shares.length - 2) / ROUND_STEPS + 1);
    Point label = gc.textExtent(percent(top));
    Point size = canvas.getSize();
    Rectangle area =
        new Rectangle(
            label.x + GAP,
            label.y + 2 * GAP,
            size.x - label.x - 2 * GAP,
            size.y - 2 * label.y - 3 * GAP);
    gc.setAntialias(SWT.ON);
    gc.setForeground(GRID);
    for (int half = 0; half <= 2; half++) {
      int y = area.y + area.height * (2 - half) / 2;
      gc.setAlpha(half == 0 ? 255 : 70);
      gc.drawLine(area.x, y, area.x + area.width, y);
      gc.setAlpha(255);
      textLeftOf(gc, percent(top * half / 2), area.x - GAP, y - label.y / 2);
    }
    gc.drawText("Compliance", area.x, 0, true);
    gc.drawText("0", area.x, size.y - label.y, true);
    textLeftOf(gc, steps + " steps", area.x + area.width, size.y - label.y);
    if (shares.length > 0) {
      int[] points = new int[2 * shares.length];
      for (int step = 0; step < shares.length; step++) {
        points[2 * step] = area.x + area.width * step / steps;
        points[2 * step + 1] = area.y + (int) Math.round(area.height * (1 - shares[step] / top));
      }
      gc.setForeground(CURVE);
      gc.setLineWidth(2);
      gc.drawPolyline(points);
      textLeftOf(
          gc,
          percent(shares[shares.length - 1]) + " at step " + (shares.length - 1),
          area.x + area.width,
          0);
    }
  }

  private static void textLeftOf(GC gc, String text, int x, int y) {
    gc.drawText(text, x - gc.textExtent(text).x, y, true);
  }

  private static String percent(double share) {
    return FigureList.text(100 * share) + "%";
  }
}
