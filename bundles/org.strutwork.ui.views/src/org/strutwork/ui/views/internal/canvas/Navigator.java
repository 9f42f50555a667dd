package org.strutwork.ui.views.internal.canvas;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.internal.Camera;
import org.strutwork.render.internal.Viewport;

/** Moves a canvas's camera with the mouse and the keys, and keeps its subject in the picture. */
public final class Navigator {
  private static final double DEGREES_A_POINT = 0.4;
  private static final double ZOOM_A_NOTCH = 1.2;

  /** A press that moves no further than this many points is a click. */
  private static final int CLICK_SLACK = 3;

  private final SceneCanvas canvas;
  private Optional<Function<Point, Vec3>> pivots = Optional.empty();
  private Consumer<Event> clicked = event -> {};
  private Consumer<Event> menu = event -> {};
  private Function<Event, Optional<Grab>> grabs = event -> Optional.empty();
  private Optional<Grab> grab = Optional.empty();
  private List<Vec3> subject = List.of();
  private Box fittedBounds = Box.EMPTY;

  /** Until the user moves the camera, it follows the size of the canvas and of the subject. */
  private boolean following = true;

  private boolean legend;
  private Optional<Drag> drag = Optional.empty();

  /** A drag orbits if it has a pivot, and pans otherwise. */
  private record Drag(Point last, Optional<Vec3> pivot, boolean moved) {}

  public Navigator(SceneCanvas canvas) {
    this.canvas = canvas;
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(
        SWT.MouseWheel, event -> zoom(Math.pow(ZOOM_A_NOTCH, event.count / 3.0), event.x, event.y));
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    canvas.addListener(
        SWT.Resize,
        event -> {
          if (following) {
            fit();
          }
        });
  }

  /** Lets the left button orbit, around the point that a function finds for a screen position. */
  public void orbitAround(Function<Point, Vec3> pivot) {
    pivots = Optional.of(pivot);
  }

  public void onClick(Consumer<Event> action) {
    clicked = action;
  }

  /** For a click of the right button, which pans when it is dragged. */
  public void onMenu(Consumer<Event> action) {
    menu = action;
  }

  /** Offers each press of the left button to a function, before the camera gets it. */
  public void onPress(Function<Event, Optional<Grab>> taker) {
    grabs = taker;
  }

  /** Sets the points that {@link #fit} shows. A small change of their bounds moves nothing. */
  public void setSubject(List<Vec3> outline, Box bounds) {
    subject = outline;
    double slack = bounds.diagonal() / 30;
    boolean near =
        !fittedBounds.isEmpty()
            && bounds.min().distanceTo(fittedBounds.min()) < slack
            && bounds.max().distanceTo(fittedBounds.max()) < slack;
    if (!near && grab.isEmpty()) {
      // A design that has been turned or moved as a whole may have left the picture.
      boolean gone =
          pivots.isPresent()
              && !fittedBounds.isEmpty()
              && !fittedBounds.contains(bounds.centre())
              && !bounds.contains(fittedBounds.centre());
      fittedBounds = bounds;
      if (following || gone) {
        fit();
      }
    }
  }

  /** Sets whether a fitted picture leaves room for a legend. */
  public void setLegend(boolean shown) {
    if (shown != legend) {
      legend = shown;
      if (following) {
        fit();
      }
    }
  }

  /** Forgets the subject. The next one is fitted, unless there is a camera to return to. */
  public void restart(Optional<Camera> remembered) {
    cancelGrab();
    subject = List.of();
    fittedBounds = Box.EMPTY;
    following = true;
    remembered.ifPresent(this::moveTo);
  }

  /** The camera, if the user has moved it since the last fit. */
  public Optional<Camera> chosenCamera() {
    return following ? Optional.empty() : Optional.of(canvas.viewport().camera());
  }

  public void fit() {
    following = true;
    canvas.setCamera(canvas.viewport().fitted(subject, legend));
  }

  public void look(Camera.Standard standard) {
    following = true;
    canvas.setCamera(canvas.viewport().through(standard.camera()).fitted(subject, legend));
  }

  public void moveTo(Camera camera) {
    following = false;
    canvas.setCamera(camera);
  }

  private void press(Event event) {
    canvas.setFocus();
    Point at = new Point(event.x, event.y);
    cancelGrab();
    boolean plain = event.button == 1 && (event.stateMask & SWT.SHIFT) == 0;
    grab = plain ? grabs.apply(event) : Optional.empty();
    boolean orbits = plain && grab.isEmpty();
    drag =
        Optional.of(
            new Drag(at, orbits ? pivots.map(pivot -> pivot.apply(at)) : Optional.empty(), false));
  }

  private void move(Event event) {
    if ((event.stateMask & SWT.BUTTON_MASK) == 0) {
      return;
    }
    drag.ifPresent(
        current -> {
          int right = event.x - current.last().x;
          int down = event.y - current.last().y;
          if (current.moved() || Math.hypot(right, down) > CLICK_SLACK) {
            drag = Optional.of(new Drag(new Point(event.x, event.y), current.pivot(), true));
            if (grab.isPresent()) {
              grab.get().move(event);
              return;
            }
            Viewport viewport = canvas.viewport();
            moveTo(
                current.pivot().isPresent()
                    ? viewport
                        .camera()
                        .orbited(
                            -DEGREES_A_POINT * right, DEGREES_A_POINT * down, current.pivot().get())
                    : viewport.panned(right, down));
          }
        });
  }

  private void release(Event event) {
    // The moves of a quick drag may be reported only after the button is up.
    boolean still =
        drag.filter(
                current ->
                    !current.moved()
                        && Math.hypot(event.x - current.last().x, event.y - current.last().y)
                            <= CLICK_SLACK)
            .isPresent();
    Optional<Grab> ended = grab;
    drag = Optional.empty();
    grab = Optional.empty();
    if (ended.isPresent()) {
      if (!still) {

        ended.get().move(event);
      }
      ended.get().release(!still);
    } else if (still && event.button == 1) {
      clicked.accept(event);
    } else if (still && event.button == 3) {
      menu.accept(event);
    }
  }

  private void cancelGrab() {
    if (grab.isPresent()) {
      grab.get().cancel();
      grab = Optional.empty();
      drag = Optional.empty();
    }
  }

  private void key(Event event) {
    if (event.keyCode == SWT.ESC) {
      cancelGrab();
    }
    if ((event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0) {
      return;
    }
    Viewport viewport = canvas.viewport();
    if (Character.toLowerCase(event.character) == 'f') {
      fit();
    } else if ("+=-".indexOf(event.character) >= 0) {
      zoom(
          event.character == '-' ? 1 / ZOOM_A_NOTCH : ZOOM_A_NOTCH,
          viewport.width() / 2.0,
          viewport.height() / 2.0);
    } else if (pivots.isPresent()) {
      int standard = event.character - '1';
      int right = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
      int down = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
      if (standard >= 0 && standard < Camera.Standard.values().length) {
        look(Camera.Standard.values()[standard]);
      } else if (right != 0 || down != 0) {
        Vec3 pivot = pivots.get().apply(new Point(viewport.width() / 2, viewport.height() / 2));
        moveTo(
            (event.stateMask & SWT.SHIFT) == 0
                ? viewport.camera().orbited(-5 * right, 5 * down, pivot)
                : viewport.panned(30 * right, 30 * down));
      }
    }
  }

  private void zoom(double factor, double x, double y) {
    moveTo(canvas.viewport().zoomed(factor, x, y));
  }
}
