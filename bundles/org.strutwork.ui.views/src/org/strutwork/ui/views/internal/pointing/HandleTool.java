package org.strutwork.ui.views.internal.pointing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.render.internal.Scales;
import org.strutwork.render.internal.Scene;
import org.strutwork.render.internal.Viewport;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.history.Gesture;
import org.strutwork.ui.views.internal.canvas.GcPen;
import org.strutwork.ui.views.internal.canvas.Grab;
import org.strutwork.ui.views.internal.canvas.SceneCanvas;

/** Shows the selection's handles, and lets them be dragged or typed. A drag is one undo step. */
final class HandleTool {
  private static final double REACH_POINTS = 6;
  private static final double SNAP_POINTS = 4;
  private static final double SNAP_DEGREES = 5;

  private final SceneCanvas canvas;
  private final Probe probe;
  private Optional<OpenDesign> design = Optional.empty();
  private Optional<Handles> handles = Optional.empty();

  /** The place among the handles of the one under the pointer, or -1. */
  private int hot = -1;

  private String reading = "";

  HandleTool(SceneCanvas canvas, Probe probe) {
    this.canvas = canvas;
    this.probe = probe;
  }

  /** Follows a change of the design or its selection. */
  void update(Optional<OpenDesign> open) {
    design = open;
    handles = Optional.empty();
    canvas.redraw();
  }

  /** Whether a handle is under the position. */
  boolean hover(int x, int y) {
    List<HandleLook> looks = looks(canvas.viewport());
    int found =
        IntStream.range(0, looks.size())
            .filter(
                each -> looks.get(each).isUsable() && looks.get(each).miss(x, y) <= REACH_POINTS)
            .reduce((a, b) -> looks.get(b).miss(x, y) < looks.get(a).miss(x, y) ? b : a)
            .orElse(-1);
    if (found != hot) {
      hot = found;
      say("");
    }
    return hot >= 0;
  }

  Optional<Grab> grab(Event press) {
    return hover(press.x, press.y)
        ? Optional.of(
            new Drag(
                design.orElseThrow(),
                looks(canvas.viewport()).get(hot),
                new Point(press.x, press.y)))
        : Optional.empty();
  }

  void draw(GcPen pen, Scene scene) {
    List<HandleLook> looks = looks(scene.viewport());
    handles.ifPresent(
        shown ->
            pen.segments(
                scene.palette().accent(), 1, Sketching.flat(scene.viewport(), shown.lines())));
    for (int each = 0; each < looks.size(); each++) {
      if (looks.get(each).isUsable()) {
        looks.get(each).draw(pen, scene.palette(), each == hot);
      }
    }
    if (hot >= 0 && hot < looks.size()) {
      Handle handle = looks.get(hot).handle();
      Sketching.label(
          pen,
          scene,
          looks.get(hot).grip(),
          !reading.isEmpty()
              ? reading
              : handle instanceof Handle.Dial dial
                  ? words(dial, dial.value()) + "\nDrag, or click to type"
                  : handle.name() + "\nDrag onto a face or a hole");
    }
  }

  private List<HandleLook> looks(Viewport viewport) {
    if (handles.isEmpty()) {
      handles = design.map(Handles::of);
    }
    return handles.stream()
        .flatMap(each -> each.all().stream())
        .map(handle -> new HandleLook(handle, viewport))
        .toList();
  }

  private void say(String text) {
    reading = text;
    canvas.redraw();
  }

  private static String words(Handle.Dial dial, double value) {
    return dial.name()
        + (dial.motion() == Handle.Motion.TURN
            ? value == 0 ? "" : ": " + Scales.text(value, 5) + "°"
            : ": " + Scales.text(value, 5) + " mm");
  }

  private final class Drag implements Grab {
    private final OpenDesign edited;
    private final HandleLook look;
    private final Point start;
    private final Gesture gesture;
    private double last = Double.NaN;

    Drag(OpenDesign edited, HandleLook look, Point start) {
      this.edited = edited;
      this.look = look;
      this.start = start;
      gesture = edited.begin(label());
    }

    @Override
    public void move(Event event) {
      boolean snaps = (event.stateMask & SWT.MOD1) == 0;
      if (look.handle() instanceof Handle.Dial dial) {
        turn(dial, look.dragged(dial, start, new Point(event.x, event.y)), snaps);
      } else if (look.handle() instanceof Handle.Pin pin) {
        Viewport viewport = canvas.viewport();
        Vec3 inPlane =
            pin.origin()
                .plus(
                    viewport
                        .unproject(event.x, event.y)
                        .minus(viewport.unproject(start.x, start.y)));
        probe.ask(event.x, event.y, found -> place(pin, found, inPlane, snaps));
      }
    }

    private void turn(Handle.Dial dial, double exact, boolean snaps) {
      double step =
          (dial.motion() == Handle.Motion.TURN
                  ? SNAP_DEGREES
                  : Scales.stepAbove(SNAP_POINTS * look.viewport().millimetresPerPoint()))
              / (snaps ? 1 : 50);
      double snapped = step * Math.rint(exact / step);
      double value =
          Values.rounded(
                  dial.motion() == Handle.Motion.SIZE ? Math.max(step, snapped) : snapped, 12)
              + 0.0;
      if (value != last) {
        last = value;
        gesture.update(() -> dial.set().accept(value));
        say(words(dial, value));
      }
    }

    private void place(Handle.Pin pin, Probe.Found found, Vec3 inPlane, boolean snaps) {
      Optional<Vec3> target =
          pin.onSurface()
              ? found.mark().map(mark -> mark.spot().point())
              : Optional.of(found.snapped().filter(point -> snaps).orElse(inPlane));
      target.ifPresent(point -> gesture.update(() -> pin.set().accept(point)));
      say(
          found
              .mark()
              .filter(mark -> snaps)
              .map(mark -> mark.spot().describe())
              .orElse(pin.name()));
    }

    @Override
    public void release(boolean moved) {
      // The last place may still be on its way.
      probe.then(gesture::commit);
      say("");
      if (!moved && look.handle() instanceof Handle.Dial dial) {
        say(dial.name() + ", in " + dial.unit());
        ValueBox.open(
            canvas,
            look.viewport().project(look.grip()),
            dial,
            value -> edited.edit(label(), () -> dial.set().accept(value)),
            HandleTool.this::say);
      }
    }

    @Override
    public void cancel() {
      gesture.cancel();
      say("");
    }

    private String label() {
      return look.handle() instanceof Handle.Dial dial && dial.motion() != Handle.Motion.MOVE
          ? dial.motion() == Handle.Motion.TURN ? "Turn" : "Resize"
          : "Move";
    }
  }
}
