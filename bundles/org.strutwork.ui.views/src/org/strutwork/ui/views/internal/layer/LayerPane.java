package org.strutwork.ui.views.internal.layer;

import java.util.List;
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
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.render.internal.Camera;
import org.strutwork.render.internal.Contours;
import org.strutwork.render.internal.HeatMap;
import org.strutwork.render.internal.LayerScene;
import org.strutwork.render.internal.Overlay;
import org.strutwork.render.internal.Scales;
import org.strutwork.render.internal.Scene;
import org.strutwork.render.internal.Viewport;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.views.internal.canvas.Actions;
import org.strutwork.ui.views.internal.canvas.Navigator;
import org.strutwork.ui.views.internal.canvas.SceneCanvas;
import org.strutwork.ui.views.internal.canvas.Screens;

/** The layer view's picture and controls, for any stack of layers. */
final class LayerPane {
  private static final int PAGE = 10;

  /** Millimetres across the picture, at which a strut too thin to print is some points wide. */
  private static final double CLOSE_SPAN = 20;

  private final SceneCanvas canvas;
  private final Navigator navigator;
  private final LayerBar bar;
  private final OrderBar order;
  private final IntConsumer chosen;
  private final Runnable drawing;
  private final IntFunction<List<Overlay.Marker>> markers;
  private final BackgroundTask slicing = BackgroundTask.hidden("Slicing a layer");
  private final BackgroundTask preparing = BackgroundTask.hidden("Slicing the next layers");
  private final Action ghost = Actions.remembered("Show Previous Layer", "ghost", true, this::load);
  private final Action heat = Actions.toggle("Show Field", "heat", this::load);
  private Optional<Request> wanted = Optional.empty();
  private Optional<Loaded> shown = Optional.empty();
  private Optional<Point> cursor = Optional.empty();
  private String warning = "";

  private record Request(RecentLayers layers, int layer, boolean ghost, boolean heat) {
    LayerStack stack() {
      return layers.stack();
    }
  }

  private record Loaded(
      Request request, Contours layer, Contours ghost, Optional<HeatMap> heatMap) {}

  /**
   * Tells {@code chosen} of the layer that the user asks for, and asks for each one's markers.
   *
   * @param drawing told once a layer has gone to the renderer, so that nothing gets ahead of it
   */
  LayerPane(
      Composite parent,
      IntConsumer chosen,
      IntFunction<List<Overlay.Marker>> markers,
      Runnable drawing) {
    this.drawing = drawing;
    this.chosen = chosen;
    this.markers = markers;
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    canvas = new SceneCanvas(body, Camera.Standard.TOP.camera(), this::scene);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    bar = new LayerBar(body, chosen);
    order = new OrderBar(body, canvas::changing);
    navigator = new Navigator(canvas);
    canvas.setDecoration(
        (pen, scene) -> new LayerKey(pen, (LayerScene) scene).draw(ghost.isChecked(), cursor));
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
    order.setShown(false);
    navigator.restart(Optional.empty());
    canvas.setNote(message);
    canvas.changing();
  }

  /** Lets go of the stack, and of all work on it. */
  void stop() {
    slicing.cancel();
    preparing.cancel();
    bar.stop();
    wanted = Optional.empty();
    shown = Optional.empty();
    warning = "";
  }

  void show(LayerStack stack, int layer) {
    slicing.cancel();
    wanted = Optional.of(new Request(new RecentLayers(stack), layer, false, false));
    heat.setEnabled(stack instanceof LayerStack.Sliced);
    Box bounds = stack.bounds();
    navigator.setSubject(
        bounds.isEmpty() ? List.of() : List.of(flat(bounds.min()), flat(bounds.max())), bounds);
    bar.show(stack);
    order.setShown(stack.hasPaths());
    select(layer);
  }

  void select(int layer) {
    wanted.ifPresent(
        old -> {
          int within = Math.max(0, Math.min(old.stack().count() - 1, layer));
          wanted = Optional.of(new Request(old.layers(), within, old.ghost(), old.heat()));
          bar.select(within);
          load();
        });
  }

  /** Sets what is said under the layer's figures. */
  void setWarning(String text) {
    warning = text;
  }

  /** Centres a point, and comes near enough to show a fault there. */
  void closeInOn(Vec3 point) {
    Camera camera = canvas.viewport().camera();
    navigator.moveTo(
        new Camera(
            flat(point),
            camera.azimuth(),
            camera.elevation(),
            Math.min(camera.span(), CLOSE_SPAN)));
  }

  /** A running request is left to finish, or a dragged slider would show nothing until it stops. */
  private void load() {
    wanted =
        wanted.map(
            old -> new Request(old.layers(), old.layer(), ghost.isChecked(), heat.isChecked()));
    if (wanted.isEmpty() || slicing.isRunning() || wanted.equals(shown.map(Loaded::request))) {
      return;
    }
    Request request = wanted.get();
    preparing.cancel();
    slicing.start(
        progress -> loaded(request),
        loaded -> {
          shown = Optional.of(loaded);
          navigator.setLegend(loaded.heatMap().isPresent());
          canvas.setNote((describe(loaded) + "\n" + warning).strip());
          canvas.changing();
          drawing.run();
          load();
          if (!slicing.isRunning()) {
            prepareNeighbours(loaded);
          }
        },
        cause -> {
          shown = Optional.empty();
          canvas.setNote(cause);
          canvas.changing();
        });
  }

  /** The layer does not wait for its ghost. */
  private static Loaded loaded(Request request) {
    RecentLayers layers = request.layers();
    return new Loaded(
        request,
        layers.contours(request.layer()),
        request.ghost() ? layers.known(request.layer() - 1) : Contours.NONE,
        request.heat() ? layers.stack().heatMap(request.layer()) : Optional.empty());
  }

  /** Adds the ghost, and makes the next step up or down quick. */
  private void prepareNeighbours(Loaded loaded) {
    Request request = loaded.request();
    // A layer that cannot be read says so when it is asked for itself.
    preparing.start(
        progress -> request.layers().contours(request.layer() - 1),
        below -> {
          if (request.ghost() && below != loaded.ghost()) {
            shown = Optional.of(new Loaded(request, loaded.layer(), below, loaded.heatMap()));
            canvas.changed();
          }
          preparing.start(
              progress -> request.layers().contours(request.layer() + 1), above -> {}, cause -> {});
        },
        cause -> {});
  }

  private static String describe(Loaded loaded) {
    Request request = loaded.request();
    return "Layer "
        + (request.layer() + 1)
        + " at "
        + Scales.text(request.stack().top(request.layer()), 6)
        + " mm"
        + (request.stack().hasOnlyPaths()
            ? ""
            : ", area " + Scales.text(loaded.layer().area(), 4) + " mm²")
        + (request.stack().hasPaths()
            ? ", " + Numbers.count(loaded.layer().paths().count(), "vector")
            : "");
  }

  private Optional<Scene> scene(Viewport viewport) {
    return shown.map(
        loaded ->
            new LayerScene(
                viewport,
                Screens.palette(canvas),
                order.share() < 1
                    ? loaded.layer().with(loaded.layer().paths().upTo(order.share()))
                    : loaded.layer(),
                loaded.ghost(),
                loaded.heatMap(),
                markers.apply(loaded.request().layer())));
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
