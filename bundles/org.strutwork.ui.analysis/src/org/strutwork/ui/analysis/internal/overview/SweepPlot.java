package org.strutwork.ui.analysis.internal.overview;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.strutwork.render.internal.Scales;
import org.strutwork.ui.views.internal.canvas.Screens;

/**
 * One figure of a sweep's runs against another, or against a swept value. A click on a point
 * selects its run.
 */
final class SweepPlot {
  private static final List<Color> SERIES =
      Stream.of(0x3b8eea, 0xe8892b, 0x3aa76d, 0xb06ad9, 0xe5534b, 0x20a8b0, 0xa39418, 0xd9609f)
          .map(Screens::colour)
          .toList();
  private static final Color GRID = new Color(0x80, 0x8a, 0x96);
  private static final int GAP = 6;
  private static final int DOT = 4;

  private final Canvas canvas;
  private final Map<String, Point> places = new LinkedHashMap<>();
  private List<Dot> dots = List.of();
  private List<String> categories = List.of();
  private List<String> selected = List.of();

  /** A run, with the name of the line that it lies on. */
  record Dot(String id, String series, double x, double y, String tip) {}

  /** The stretch of values that an axis shows. */
  private record Span(double from, double to) {
    static Span around(DoubleStream values) {
      DoubleSummaryStatistics all = values.summaryStatistics();
      double size = Math.max(Math.abs(all.getMax()), Math.abs(all.getMin()));
      // Values that differ only by rounding are drawn level.
      double margin = size == 0 ? 1 : Math.max(0.07 * (all.getMax() - all.getMin()), 0.005 * size);
      return new Span(all.getMin() - margin, all.getMax() + margin);
    }

    double[] ticks(int pixels, int apart) {
      return Scales.ticks(from, to, Scales.stepAbove((to - from) / Math.max(3, pixels / apart)));
    }

    int place(double value, int start, int length) {
      return start + (int) Math.round(length * (value - from) / (to - from));
    }
  }

  SweepPlot(Composite parent, Consumer<String> clicked) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseDown, event -> near(event.x, event.y).map(Dot::id).ifPresent(clicked));
    canvas.addListener(
        SWT.MouseMove,
        event -> canvas.setToolTipText(near(event.x, event.y).map(Dot::tip).orElse("")));
  }

  Control control() {
    return canvas;
  }

  /**
   * Leaves out the dots that lack a number.
   *
   * @param names for the places 0, 1, 2 and so on along x; none if x is a number
   */
  void show(List<Dot> all, List<String> names, List<String> selectedIds) {
    dots = all.stream().filter(dot -> Double.isFinite(dot.x) && Double.isFinite(dot.y)).toList();
    categories = names;
    selected = selectedIds;
    canvas.redraw();
  }

  private Optional<Dot> near(int x, int y) {
    ToDoubleFunction<Dot> distance =
        dot ->
            Optional.ofNullable(places.get(dot.id))
                .map(at -> Math.hypot(at.x - x, at.y - y))
                .orElse(Double.POSITIVE_INFINITY);
    return dots.stream()
        .min(Comparator.comparingDouble(distance))
        .filter(dot -> distance.applyAsDouble(dot) <= 3 * DOT);
  }

  private void paint(GC gc) {
    places.clear();
    Point size = canvas.getSize();
    gc.setAntialias(SWT.ON);
    gc.setForeground(Screens.colour(Screens.palette(canvas).muted()));
    if (dots.isEmpty()) {
      centred(gc, "No run has these figures yet.", size.x / 2, size.y / 2);
      return;
    }
    Span across =
        categories.isEmpty()
            ? Span.around(dots.stream().mapToDouble(Dot::x))
            : new Span(-0.5, categories.size() - 0.5);
    Span up = Span.around(dots.stream().mapToDouble(Dot::y));
    List<String> series = dots.stream().map(Dot::series).distinct().toList();
    int line = gc.textExtent("0").y;
    int top = GAP + (series.size() > 1 ? paintKey(gc, series, size.x) : GAP);
    int height = size.y - top - line - 2 * GAP;
    double[] levels = up.ticks(height, 2 * line);
    int left =
        2 * GAP
            + DoubleStream.of(levels)
                .mapToInt(level -> gc.textExtent(text(level)).x)
                .max()
                .orElse(0);
    Rectangle area = new Rectangle(left, top, size.x - left - 3 * GAP, height);
    for (double level : levels) {
      int y = up.place(level, top + height, -height);
      gc.drawText(text(level), left - GAP - gc.textExtent(text(level)).x, y - line / 2, true);
      rule(gc, left, y, left + area.width, y);
    }
    paintAcross(gc, across, area);
    dots.forEach(
        dot ->
            places.put(
                dot.id,
                new Point(
                    across.place(dot.x, left, area.width),
                    up.place(dot.y, top + height, -height))));
    for (int index = 0; index < series.size(); index++) {
      paintSeries(gc, series.get(index), SERIES.get(index % SERIES.size()));
    }
  }

  /** A label that would run into the one before is left out. */
  private void paintAcross(GC gc, Span across, Rectangle area) {
    int free = 0;
    for (double tick :
        categories.isEmpty()
            ? across.ticks(area.width, 55)
            : IntStream.range(0, categories.size()).asDoubleStream().toArray()) {
      int x = across.place(tick, area.x, area.width);
      String label =
          categories.isEmpty()
              ? text(tick)
              : cut(gc, categories.get((int) tick), area.width / categories.size() - GAP);
      Point extent = gc.textExtent(label);
      if (x - extent.x / 2 >= free) {
        centred(gc, label, x, area.y + area.height + GAP + extent.y / 2);
        free = x + extent.x / 2 + GAP;
      }
      rule(gc, x, area.y, x, area.y + area.height);
    }
  }

  /** As much of a name as fits a width. */
  private static String cut(GC gc, String name, int width) {
    String shown = name;
    for (int length = name.length() - 1; length > 0 && gc.textExtent(shown).x > width; length--) {
      shown = name.substring(0, length) + "…";
    }
    return shown;
  }

  /** Gives the height that it took. */
  private static int paintKey(GC gc, List<String> series, int width) {
    Point at = new Point(2 * GAP, 0);
    int line = gc.textExtent("0").y;
    for (int index = 0; index < Math.min(series.size(), SERIES.size()); index++) {
      int length = 2 * DOT + 3 * GAP + gc.textExtent(series.get(index)).x;
      if (index > 0 && at.x + length > width) {
        at = new Point(2 * GAP, at.y + line);
      }
      gc.setBackground(SERIES.get(index));
      gc.fillOval(at.x, at.y + line / 2 - DOT, 2 * DOT, 2 * DOT);
      gc.drawText(series.get(index), at.x + 2 * DOT + GAP / 2, at.y, true);
      at.x += length;
    }
    return at.y + line;
  }

  private void paintSeries(GC gc, String name, Color colour) {
    List<Dot> own =
        dots.stream()
            .filter(dot -> dot.series.equals(name))
            .sorted(Comparator.comparingDouble(Dot::x))
            .toList();
    gc.setForeground(colour);
    gc.setBackground(colour);
    gc.setLineWidth(2);
    if (categories.isEmpty()) {
      gc.drawPolyline(
          own.stream().map(this::placeOf).flatMapToInt(at -> IntStream.of(at.x, at.y)).toArray());
    }
    for (Dot dot : own) {
      Point at = placeOf(dot);
      gc.fillOval(at.x - DOT, at.y - DOT, 2 * DOT, 2 * DOT);
      if (selected.contains(dot.id)) {
        gc.drawOval(at.x - 2 * DOT, at.y - 2 * DOT, 4 * DOT, 4 * DOT);
      }
    }
  }

  private Point placeOf(Dot dot) {
    return Objects.requireNonNull(places.get(dot.id));
  }

  private static void rule(GC gc, int fromX, int fromY, int toX, int toY) {
    Color text = gc.getForeground();
    gc.setForeground(GRID);
    gc.setAlpha(70);
    gc.drawLine(fromX, fromY, toX, toY);
    gc.setAlpha(255);
    gc.setForeground(text);
  }

  private static void centred(GC gc, String text, int x, int y) {
    Point extent = gc.textExtent(text);
    gc.drawText(text, x - extent.x / 2, y - extent.y / 2, true);
  }

  private static String text(double tick) {
    return Scales.text(tick, 6);
  }
}
