package org.strutwork.ui.views.internal.layer;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.strutwork.render.internal.Palette;
import org.strutwork.render.internal.Scales;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.Preferences;
import org.strutwork.ui.views.internal.canvas.GcPen;
import org.strutwork.ui.views.internal.canvas.Screens;

/** The area of each layer against its height. A click or a drag goes to a layer. */
final class AreaPlot extends Canvas {
  /** Taller stacks are sampled at this many layers. */
  private static final int SAMPLES = 400;

  /** A rough plot of this many comes first. */
  private static final int FIRST_SAMPLES = 25;

  /** Measuring waits this long, so that it does not hold up the first layer after an edit. */
  private static final int PAUSE_MILLIS = 300;

  /** Measuring leaves the processor to a layer that was just asked for. */
  private static final long YIELD_NANOS = TimeUnit.MILLISECONDS.toNanos(150);

  private static final int MARGIN = 10;

  private final BackgroundTask measuring = BackgroundTask.hidden("Measuring the layers");
  private final Runnable afterPause = () -> measure(FIRST_SAMPLES);
  private Optional<LayerStack> stack = Optional.empty();
  private double[] areas = new double[0];
  private String title = "";
  private int current;
  private volatile long yieldsUntil = System.nanoTime();

  AreaPlot(Composite parent, IntConsumer chosen) {
    super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults().grab(true, false).hint(SWT.DEFAULT, 84).applyTo(this);
    addPaintListener(event -> paint(new GcPen(event.gc)));
    Listener scrub =
        event -> {
          if (stack.isPresent() && (event.button == 1 || (event.stateMask & SWT.BUTTON1) != 0)) {
            double share =
                Math.max(0, Math.min(1, (event.x - MARGIN) / (getSize().x - 2.0 * MARGIN)));
            LayerStack layers = stack.get();
            chosen.accept(
                IntStream.range(0, layers.count())
                    .filter(layer -> shareOf(layers, layer) >= share - 0.5 / layers.count())
                    .findFirst()
                    .orElse(layers.count() - 1));
          }
        };
    addListener(SWT.MouseDown, scrub);
    addListener(SWT.MouseMove, scrub);
    Preferences.onChange(this, this::redraw);
  }

  void show(LayerStack layers) {
    stop();
    stack = Optional.of(layers);
    title = subject(layers) + " against height: measuring…";
    getDisplay().timerExec(PAUSE_MILLIS, afterPause);
    redraw();
  }

  void select(int layer) {
    current = layer;
    yieldsUntil = System.nanoTime() + YIELD_NANOS;
    redraw();
  }

  void stop() {
    Display.getCurrent().timerExec(-1, afterPause);
    measuring.cancel();
    stack = Optional.empty();
    areas = new double[0];
  }

  private void measure(int samples) {
    stack.ifPresent(
        layers ->
            measuring.start(
                progress -> {
                  double[] measured = new double[Math.min(samples, layers.count())];
                  for (int sample = 0; sample < measured.length; sample++) {
                    LockSupport.parkNanos(yieldsUntil - System.nanoTime());
                    progress.checkCancelled();
                    measured[sample] = layers.area(layerOf(layers, sample, measured.length));
                  }
                  return measured;
                },
                measured -> {
                  areas = measured;
                  title =
                      subject(layers)
                          + " against height: up to "
                          + Scales.text(largest(), 4)
                          + (layers.hasOnlyPaths() ? " mm" : " mm²")
                          + (layers.count() > samples ? " in " + samples + " samples" : "");
                  if (samples < Math.min(SAMPLES, layers.count())) {
                    measure(SAMPLES);
                  }
                  redraw();
                },
                cause -> {
                  title = cause;
                  redraw();
                }));
  }

  private void paint(GcPen pen) {
    Palette palette = Screens.palette(this);
    Point size = getSize();
    pen.rectangle(Palette.mix(palette.sky(), palette.ground(), 0.5), 1, 0, 0, size.x, size.y);
    if (stack.isEmpty()) {
      return;
    }
    LayerStack layers = stack.get();
    int muted = palette.muted();
    double top = pen.lineHeight() + 4;
    double base = size.y - pen.lineHeight() - 1;
    double width = size.x - 2.0 * MARGIN;
    pen.text(muted, title, MARGIN, 2 + pen.lineHeight() / 2);
    if (largest() > 0) {
      double[] outline = new double[2 * areas.length + 4];
      for (int sample = 0; sample < areas.length; sample++) {
        outline[2 * sample] =
            MARGIN + width * shareOf(layers, layerOf(layers, sample, areas.length));
        outline[2 * sample + 1] = base - (base - top) * areas[sample] / largest();
      }
      System.arraycopy(
          new double[] {MARGIN + width, base, MARGIN, base}, 0, outline, 2 * areas.length, 4);
      pen.fill(palette.outer(), 0.22, outline);
      pen.line(palette.outer(), 1.2, Arrays.copyOf(outline, 2 * areas.length));
    }
    pen.line(palette.faint(), 1, MARGIN, base, MARGIN + width, base);
    double low = layers.top(0);
    double range = layers.top(layers.count() - 1) - low;
    if (range > 0 && width > 0) {
      for (double tick : Scales.ticks(low, low + range, Scales.stepAbove(range * 70 / width))) {
        double x = MARGIN + width * (tick - low) / range;
        String label = Scales.text(tick, 6) + " mm";
        pen.line(palette.faint(), 1, x, base, x, base + 3);
        pen.text(
            muted,
            label,
            Math.max(2, Math.min(x - pen.widthOf(label) / 2, size.x - 2 - pen.widthOf(label))),
            base + 1 + pen.lineHeight() / 2);
      }
    }
    double x = MARGIN + width * shareOf(layers, Math.min(current, layers.count() - 1));
    pen.line(palette.accent(), 1.5, x, top, x, base);
  }

  private static String subject(LayerStack layers) {
    return layers.hasOnlyPaths() ? "Scanned length" : "Area";
  }

  private double largest() {
    return Arrays.stream(areas).max().orElse(0);
  }

  private static int layerOf(LayerStack layers, int sample, int samples) {
    return (int) ((long) sample * (layers.count() - 1) / Math.max(1, samples - 1));
  }

  private static double shareOf(LayerStack layers, int layer) {
    double range = layers.top(layers.count() - 1) - layers.top(0);
    return range > 0 ? (layers.top(layer) - layers.top(0)) / range : 0.5;
  }
}
