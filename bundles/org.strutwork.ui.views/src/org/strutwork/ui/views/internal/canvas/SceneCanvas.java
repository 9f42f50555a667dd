package org.strutwork.ui.views.internal.canvas;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.strutwork.render.internal.Camera;
import org.strutwork.render.internal.Palette;
import org.strutwork.render.internal.Pixels;
import org.strutwork.render.internal.Scene;
import org.strutwork.render.internal.Viewport;
import org.strutwork.render.internal.annotate.Annotations;
import org.strutwork.render.internal.gl.Quality;
import org.strutwork.render.internal.gl.Target;
import org.strutwork.ui.internal.FailureMessages;
import org.strutwork.ui.internal.Preferences;
import org.strutwork.ui.internal.UiThread;

/**
 * Shows a scene that the render thread draws, and never waits for it. While the scene changes it
 * asks for one quick frame after another, and for a fine one when it has come to rest.
 */
public final class SceneCanvas extends Canvas {
  private static final int REST_MILLIS = 160;
  private static final int LONG_REST_MILLIS = 1000;
  private static final int MARGIN = 10;
  private static final int STALE_COLOUR = 0xC9302C;

  private final Target target = SharedRenderer.get().newTarget();
  private final Function<Viewport, Optional<Scene>> scenes;
  private final Runnable atRest = this::drawFine;
  private final WhenVisible quick = new WhenVisible(this, this::drawQuick);
  private final WhenVisible fine = new WhenVisible(this, this::drawFine);
  private Camera camera;
  private Optional<Shown> shown = Optional.empty();
  private Optional<String> failure = Optional.empty();
  private BiConsumer<GcPen, Scene> decoration = (pen, scene) -> {};
  private String note = "";

  /** Counts requests, so that a frame knows whether it is the newest. */
  private long requested;

  private int restMillis = REST_MILLIS;
  private boolean drawingQuickly;
  private boolean settled;
  private boolean stale;

  private record Shown(Scene scene, Image image) {}

  /**
   * Makes a canvas that asks {@code scenes} what to draw. While there is none it shows its note.
   */
  public SceneCanvas(Composite parent, Camera camera, Function<Viewport, Optional<Scene>> scenes) {
    super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
    this.camera = camera;
    this.scenes = scenes;
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.Resize, event -> changing());
    addDisposeListener(
        event -> {
          getDisplay().timerExec(-1, atRest);
          show(Optional.empty());
          target.close();
        });
    Preferences.onChange(this, this::changed);
  }

  public Viewport viewport() {
    Rectangle area = getClientArea();
    return new Viewport(camera, Math.max(2, area.width), Math.max(2, area.height));
  }

  public void setCamera(Camera next) {
    camera = next;
    changing();
  }

  /** The scene has changed, and may well change again at once. */
  public void changing() {
    requested++;
    restMillis = REST_MILLIS;
    settled = false;
    getDisplay().timerExec(-1, atRest);
    quick.request();
  }

  /** The scene has changed in a way that can wait for a fine frame. */
  public void changed() {
    if (settled) {
      settled = false;
      fine.request();
    } else if (drawingQuickly) {
      requested++;
    } else {
      requested++;
      getDisplay().timerExec(restMillis, atRest);
    }
  }

  /** Puts off a fine frame that is due, which in software would starve more urgent work. */
  public void postponeFineFrame() {
    if (!settled) {
      restMillis = LONG_REST_MILLIS;
      if (!drawingQuickly) {
        requested++;
        target.abandon();
        getDisplay().timerExec(restMillis, atRest);
      }
    }
  }

  /** Sets the text in the top left corner, or in the middle while there is no scene. */
  public void setNote(String text) {
    if (!text.equals(note)) {
      note = text;
      redraw();
    }
  }

  /** Fades the picture, and makes a warning of the note. */
  public void setStale(boolean outdated) {
    if (outdated != stale) {
      stale = outdated;
      redraw();
    }
  }

  /** What the canvas says: why it cannot draw, or else its note. */
  public String note() {
    return failure.orElse(note);
  }

  /** False once a picture has failed, until one succeeds. */
  public boolean canDraw() {
    return failure.isEmpty();
  }

  /** Sets what is drawn over each picture, after its annotations. */
  public void setDecoration(BiConsumer<GcPen, Scene> drawing) {
    decoration = drawing;
  }

  /** The scene of the picture on the screen. */
  public Optional<Scene> scene() {
    return shown.map(Shown::scene);
  }

  /** Whether the picture on the screen is the last one that the present scene will get. */
  public boolean isSettled() {
    return settled;
  }

  private void drawQuick() {
    if (!drawingQuickly) {
      draw(Quality.QUICK);
    }
  }

  private void drawFine() {
    if (!isVisible()) {
      quick.request();
    } else if (!drawingQuickly) {
      draw(Quality.FINE);
    }
  }

  private void draw(Quality quality) {
    Optional<Scene> scene = scenes.apply(viewport());
    long request = ++requested;
    if (scene.isEmpty()) {
      show(Optional.empty());
      target.close();
      settled = true;
      return;
    }
    drawingQuickly = quality == Quality.QUICK;
    CompletableFuture<Pixels> picture = target.draw(scene.get(), Screens.zoom(this), quality);
    picture.whenComplete(
        (pixels, error) ->
            UiThread.later(this, () -> arrived(picture, scene.get(), quality, request)));
  }

  private void arrived(
      CompletableFuture<Pixels> picture, Scene scene, Quality quality, long request) {
    boolean newest = request == requested;
    if (quality == Quality.QUICK) {
      drawingQuickly = false;
      if (newest) {
        getDisplay().timerExec(restMillis, atRest);
      } else {
        // The render thread starts on the next frame while this one is being shown.
        drawQuick();
      }
    } else if (newest) {
      settled = true;
    } else {
      return;
    }
    try {
      Pixels pixels = picture.join();
      failure = Optional.empty();
      if (newest || drawingQuickly) {
        show(Optional.of(new Shown(scene, Screens.image(this, pixels))));
      }
    } catch (CancellationException overtaken) {
      redraw();
    } catch (CompletionException e) {
      failure =
          Optional.of(
              "Nothing can be drawn here. "
                  + FailureMessages.explain(e.getCause())
                  + " You can still edit, slice and export.");
      show(Optional.empty());
    }
  }

  private void show(Optional<Shown> next) {
    shown.ifPresent(old -> old.image().dispose());
    shown = next;
    redraw();
  }

  private void paint(GC gc) {
    Palette palette = Screens.palette(this);
    Rectangle area = getClientArea();
    gc.setBackground(Screens.colour(palette.sky()));
    gc.fillRectangle(area);
    GcPen pen = new GcPen(gc);
    if (shown.isEmpty()) {
      List<String> lines = pen.wrapped(note(), Math.min(420, area.width - 2 * MARGIN));
      for (int line = 0; line < lines.size(); line++) {
        pen.centredText(
            palette.text(),
            lines.get(line),
            area.width / 2.0,
            area.height / 2.0 + (line - (lines.size() - 1) / 2.0) * pen.lineHeight());
      }
      return;
    }
    Scene scene = shown.get().scene();
    Screens.draw(
        gc,
        shown.get().image(),
        new Rectangle(0, 0, scene.viewport().width(), scene.viewport().height()));
    Annotations.draw(scene, pen);
    if (stale) {
      pen.rectangle(palette.ground(), 0.68, 0, 0, area.width, area.height);
    }
    decoration.accept(pen, scene);
    double y = MARGIN;
    // The legend has the top right corner.
    for (String line : pen.wrapped(note, Math.max(160, area.width - 140))) {
      pen.rectangle(
          stale ? STALE_COLOUR : palette.sky(),
          stale ? 1 : 0.8,
          MARGIN - 4,
          y,
          pen.widthOf(line) + 8,
          pen.lineHeight());
      pen.text(stale ? 0xFFFFFF : palette.muted(), line, MARGIN, y + pen.lineHeight() / 2);
      y += pen.lineHeight();
    }
  }
}
