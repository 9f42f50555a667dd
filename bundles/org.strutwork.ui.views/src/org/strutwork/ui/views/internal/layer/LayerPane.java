package org.strutwork.ui.views.internal.layer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.Camera;
import org.strutwork.render.Contours;
import org.strutwork.render.HeatMap;
import org.strutwork.render.LayerScene;
import org.strutwork.render.Overlay;
import org.strutwork.render.Palette;
import org.strutwork.render.Scales;
import org.strutwork.render.Scene;
import org.strutwork.render.Viewport;
import org.strutwork.render.annotate.Pen;
import org.strutwork.ui.BackgroundTask;
import org.strutwork.ui.views.internal.canvas.Actions;
import org.strutwork.ui.views.internal.canvas.Navigator;
import org.strutwork.ui.views.internal.canvas.SceneCanvas;
import org.strutwork.ui.views.internal.canvas.Screens;

/** The layer view's picture and controls, for any stack of layers. */
final class LayerPane {
  private static final int PAGE = 10;

  private final SceneCanvas canvas;
  private final Navigator navigator;
  private final LayerBar bar;
  private final IntConsumer chosen;
  private final IntFunction<List<Overlay.Marker>> markers;
  private final BackgroundTask slicing = BackgroundTask.hidden("Slicing a layer");
  private final Action ghost = Actions.remembered("Show Previous Layer", "ghost", true, this::load);
  private final Action heat = Actions.toggle("Show Field", "heat", this::load);
  private Optional<Request> wanted = Optional.empty();
  private Optional<Loaded> shown = Optional.empty();
  private Optional<Point> cursor = Optional.empty();
  private String warning = "";

  private record Request(LayerStack stack, int layer, boolean ghost, boolean heat) {}

  private record Loaded(
      Request request, Contours layer, Contours ghost, Optional<HeatMap> heatMap) {}

  /** Tells {@code chosen} of the layer that the user asks for, and asks for each one's markers. */
  LayerPane(Composite parent, IntConsumer chosen, IntFunction<List<Overlay.Marker>> markers) {
    this.chosen = chosen;
    this.markers = markers;
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    canvas = new SceneCanvas(body, Camera.Standard.TOP.camera(), this::scene);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    bar = new LayerBar(body, chosen);
    navigator = new Navigator(canvas);
    canvas.setDecoration(this::decorate);
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(SWT.MouseMove, event -> pointAt(Optional.of(new Point(event.x, event.y))));
    canvas.addListener(SWT.MouseExit, event -> pointAt(Optional.empty()));
  }

  SceneCanvas canvas() {
    return canvas;
  }

  void contributeTo(IToolBarManager tools) {
    tools.add(Actions.push("Fit (F)", "fit", navigator::fit));
    tools.add(ghost);
    tools.add(heat);
  }

  /** Shows a sentence instead of layers. The next ones are fitted. */
  void clear(String message) {
    stop();
    bar.clear();
    navigator.restart(Optional.empty());
    canvas.setNote(message);
    canvas.changing();
  }

  /** Lets go of the stack, and of all work on it. */
  void stop() {
    slicing.cancel();
    bar.stop();
    wanted = Optional.empty();
    shown = Optional.empty();
    warning = "";
  }

  void show(LayerStack stack, int layer) {
    slicing.cancel();
    wanted = Optional.of(new Request(stack, layer, false, false));
    heat.setEnabled(stack instanceof LayerStack.Sliced);
    Box bounds = stack.bounds();
    navigator.setSubject(
        bounds.isEmpty() ? List.of() : List.of(flat(bounds.min()), flat(bounds.max())), bounds);
    bar.show(stack);
    select(layer);
  }

  void select(int layer) {
    wanted.ifPresent(
        old -> {
          int within = Math.max(0, Math.min(old.stack().count() - 1, layer));
          wanted = Optional.of(new Request(old.stack(), within, old.ghost(), old.heat()));
          bar.select(within);
          load();
        });
  }

  /** Sets what is said under the layer's figures. */
  void setWarning(String text) {
    warning = text;
  }

  void centreOn(Vec3 point) {
    navigator.moveTo(canvas.viewport().camera().centredOn(flat(point)));
  }

  /** A running request is left to finish, or a dragged slider would show nothing until it stops. */
  private void load() {
    wanted =
        wanted.map(
            old -> new Request(old.stack(), old.layer(), ghost.isChecked(), heat.isChecked()));
    if (wanted.isEmpty() || slicing.isRunning() || wanted.equals(shown.map(Loaded::request))) {
      return;
    }
    Request request = wanted.get();
    Optional<Loaded> before = shown;
    slicing.start(
        progress ->
            new Loaded(
                request,
                contours(request.stack(), request.layer(), before),
                request.ghost() && request.layer() > 0
                    ? contours(request.stack(), request.layer() - 1, before)
                    : Contours.NONE,
                request.heat() ? request.stack().heatMap(request.layer()) : Optional.empty()),
        loaded -> {
          shown = Optional.of(loaded);
          navigator.setLegend(loaded.heatMap().isPresent());
          canvas.setNote((describe(loaded) + "\n" + warning).strip());
          canvas.changing();
          load();
        },
        cause -> {
          shown = Optional.empty();
          canvas.setNote(cause);
          canvas.changing();
        });
  }

  /** A step up or down needs only one new layer. */
  private static Contours contours(LayerStack stack, int layer, Optional<Loaded> before) {
    if (before.isPresent() && before.get().request().stack() == stack) {
      Request old = before.get().request();
      if (old.layer() == layer || old.layer() - 1 == layer && old.ghost()) {
        return old.layer() == layer ? before.get().layer() : before.get().ghost();
      }
    }
    return stack.contours(layer);
  }

  private static String describe(Loaded loaded) {
    Request request = loaded.request();
    return "Layer "
        + (request.layer() + 1)
        + " at "
        + Scales.text(request.stack().top(request.layer()), 6)
        + " mm, area "
        + Scales.text(loaded.layer().area(), 4)
        + " mm²";
  }

  private Optional<Scene> scene(Viewport viewport) {
    return shown.map(
        loaded ->
            new LayerScene(
                viewport,
                Screens.palette(canvas),
                loaded.layer(),
                loaded.ghost(),
                loaded.heatMap(),
                markers.apply(loaded.request().layer())));
  }

  /** Writes the key to the colours, and the position under the cursor, between axes and scale. */
  private void decorate(Pen pen, Scene scene) {
    if (!(scene instanceof LayerScene layer)) {
      return;
    }
    Palette palette = scene.palette();
    Map<String, Integer> key = new LinkedHashMap<>();
    key.put(
        layer.layer().outerCount() + " outer",
        layer.heatMap().isPresent() ? palette.text() : palette.outer());
    key.put(
        layer.layer().holeCount() + (layer.layer().holeCount() == 1 ? " hole" : " holes"),
        palette.hole());
    if (layer.ghost() != Contours.NONE) {
      key.put("previous", Palette.mix(palette.faint(), palette.sky(), 0.5));
    }
    double width = key.keySet().stream().mapToDouble(text -> pen.widthOf(text) + 26).sum();
    double x = (scene.viewport().width() - width) / 2;
    double y = scene.viewport().height() - 6 - pen.lineHeight() / 2;
    pen.rectangle(palette.sky(), 0.85, x - 6, y - pen.lineHeight() / 2, width, pen.lineHeight());
    for (Map.Entry<String, Integer> entry : key.entrySet()) {
      pen.rectangle(entry.getValue(), 1, x, y - 5, 10, 10);
      pen.text(palette.text(), entry.getKey(), x + 14, y);
      x += pen.widthOf(entry.getKey()) + 26;
    }
    cursor.ifPresent(
        at -> {
          Vec3 point = scene.viewport().unproject(at.x, at.y);
          String text =
              String.format(Locale.ROOT, "x %.3f   y %.3f mm", point.x(), point.y())
                  + layer
                      .heatMap()
                      .map(
                          map ->
                              String.format(
                                  Locale.ROOT, "   field %.3f", map.at(point.x(), point.y())))
                      .orElse("");
          double left = (scene.viewport().width() - pen.widthOf(text)) / 2;
          pen.rectangle(
              palette.sky(),
              0.85,
              left - 6,
              y - 1.5 * pen.lineHeight(),
              pen.widthOf(text) + 12,
              pen.lineHeight());
          pen.text(palette.text(), text, left, y - pen.lineHeight());
        });
  }

  private void pointAt(Optional<Point> position) {
    cursor = position;
    canvas.redraw();
  }

  private void key(Event event) {
    wanted.ifPresent(
        request -> {
          int last = request.stack().count() - 1;
          int step =
              switch (event.keyCode) {
                case SWT.ARROW_UP, SWT.ARROW_RIGHT -> 1;
                case SWT.ARROW_DOWN, SWT.ARROW_LEFT -> -1;
                case SWT.PAGE_UP -> PAGE;
                case SWT.PAGE_DOWN -> -PAGE;
                case SWT.END -> last;
                case SWT.HOME -> -last;
                default -> 0;
              };
          if (step != 0) {
            chosen.accept(Math.max(0, Math.min(last, request.layer() + step)));
          }
        });
  }

  private static Vec3 flat(Vec3 point) {
    return new Vec3(point.x(), point.y(), 0);
  }
}
