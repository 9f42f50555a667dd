package org.strutwork.ui.views.internal.curve;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.internal.Palette;
import org.strutwork.render.internal.Scales;
import org.strutwork.render.internal.annotate.Pen;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.Preferences;
import org.strutwork.ui.internal.history.Gesture;
import org.strutwork.ui.views.internal.canvas.GcPen;
import org.strutwork.ui.views.internal.canvas.Screens;

/** Lets the user drag a curve's ends and tangents. Each drag is one undoable step. */
public final class CurveCanvas extends Canvas {
  /** A handle can be grabbed from this many points away. */
  private static final double GRIP = 10;

  /** A tangent handle keeps this many points beside its end, or its slope would have no bound. */
  private static final double LEAST_RUN = 3;

  private final Runnable selectionChanged;
  private Optional<Editing> editing = Optional.empty();
  private Optional<Handle> selected = Optional.empty();
  private Optional<Handle> hovered = Optional.empty();
  private Optional<Drag> drag = Optional.empty();

  private record Editing(OpenDesign design, Curve curve, Spline spline) {}

  /** The plot keeps its scale during a drag, so that the handle stays under the cursor. */
  private static final class Drag {
    final Editing from;
    final Plot plot;
    final Vec3 grip;
    final Gesture gesture;
    Spline written;

    Drag(Editing from, Plot plot, Vec3 grip) {
      this.from = from;
      this.plot = plot;
      this.grip = grip;
      gesture = from.design().begin(from.curve().editLabel());
      written = from.spline();
    }
  }

  CurveCanvas(Composite parent, Runnable selectionChanged) {
    super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
    this.selectionChanged = selectionChanged;
    addPaintListener(event -> paint(new GcPen(event.gc)));
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseMove, this::move);
    addListener(SWT.MouseUp, event -> endDrag(Gesture::commit));
    addListener(SWT.Dispose, event -> drag.ifPresent(current -> current.gesture.commit()));
    addListener(SWT.MouseDoubleClick, this::doubleClick);
    addListener(SWT.KeyDown, this::key);
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    Preferences.onChange(this, this::redraw);
  }

  /** Where a handle is on this canvas. */
  public Point positionOf(Handle handle) {
    Editing current = editing.orElseThrow();
    Vec3 at = plot(current).position(current.spline(), handle);
    return new Point((int) Math.round(at.x()), (int) Math.round(at.y()));
  }

  /** The curve on show. */
  public Optional<Spline> spline() {
    return editing.map(Editing::spline);
  }

  void show(OpenDesign design, Curve curve) {
    Spline spline = curve.read();
    editing = Optional.of(new Editing(design, curve, spline));
    selected = selected.filter(handle -> handle.end() < spline.endCount());
    redraw();
  }

  /** Forgets the curve, and keeps what a drag has done to it so far. */
  void clear() {
    endDrag(Gesture::commit);
    editing = Optional.empty();
    selected = Optional.empty();
  }

  /** The values at the selected handle, in words. */
  Optional<String> readOut() {
    return editing.flatMap(
        current ->
            selected.map(handle -> current.curve().describe(current.spline(), handle.end())));
  }

  boolean canRemove() {
    return editing.isPresent()
        && selected.isPresent()
        && editing.get().spline().isRemovable(selected.get().end());
  }

  void removeSelected() {
    if (canRemove()) {
      int end = selected.get().end();
      select(Optional.empty());
      edit(spline -> spline.withoutJoint(end));
    }
  }

  /** Halves the piece of the selected handle, or else the widest. */
  void splitSelected() {
    edit(
        spline -> {
          Spline.Piece piece =
              selected
                  .map(handle -> spline.pieceOf(handle.end()))
                  .orElseGet(
                      () ->
                          Collections.max(
                              spline.pieces(), Comparator.comparingDouble(Spline.Piece::width)));
          return spline.split(piece.start().x() + piece.width() / 2);
        });
  }

  private void press(Event event) {
    setFocus();
    if (event.button == 1 && editing.isPresent()) {
      endDrag(Gesture::commit);
      select(handleAt(event));
      Editing current = editing.get();
      Plot plot = plot(current);
      drag =
          selected.map(
              handle ->
                  new Drag(
                      current,
                      plot,
                      plot.position(current.spline(), handle)
                          .minus(new Vec3(event.x, event.y, 0))));
    }
  }

  private void move(Event event) {
    if (drag.isPresent() && selected.isPresent()) {
      Drag current = drag.get();
      Spline before = current.written;
      Spline after =
          dragged(
              current.from,
              current.plot,
              selected.get(),
              current.grip.plus(new Vec3(event.x, event.y, 0)),
              (event.stateMask & SWT.SHIFT) != 0);
      if (!after.equals(before)) {
        current.written = after;
        current.gesture.update(() -> current.from.curve().write(before, after));
      }
    } else if (!handleAt(event).equals(hovered)) {
      hovered = handleAt(event);
      setCursor(hovered.isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
      redraw();
    }
  }

  private static Spline dragged(Editing from, Plot plot, Handle handle, Vec3 to, boolean shifted) {
    Spline spline = from.spline();
    Spline.Piece piece = spline.pieceOf(handle.end());
    boolean alone = shifted && from.curve().canBreak();
    if (!handle.tangent()) {
      double value =
          from.curve().allowed(piece, snapped(plot.y(piece, to.y()), plot.valuePerPoint(piece)));
      return spline.moved(
          handle.end(), snapped(plot.x(to.x()), 1.0 / plot.area().width), value, alone);
    }
    Vec3 arm = to.minus(plot.position(spline, new Handle(handle.end(), false)));
    double run = handle.inwards() * Math.max(LEAST_RUN, handle.inwards() * arm.x());
    // A handle that is all but level snaps to level.
    double rise = Math.abs(arm.y()) < 1.5 ? 0 : -arm.y();
    return spline.tilted(
        handle.end(),
        rise == 0 ? 0 : rise * plot.valuePerPoint(piece) * plot.area().width / run,
        alone);
  }

  /** A value with no more digits than the mouse can mean. */
  private static double snapped(double value, double perPoint) {
    double step = Scales.stepAbove(perPoint / 2.5);
    return step * Math.rint(value / step);
  }

  private void endDrag(Consumer<Gesture> ending) {
    Optional<Drag> ended = drag;
    drag = Optional.empty();
    ended.ifPresent(current -> ending.accept(current.gesture));
    redraw();
  }

  private void doubleClick(Event event) {
    endDrag(Gesture::commit);
    if (handleAt(event).isPresent()) {
      removeSelected();
    } else if (editing.isPresent()) {
      Plot plot = plot(editing.get());
      edit(spline -> spline.split(snapped(plot.x(event.x), 1.0 / plot.area().width)));
    }
  }

  private void key(Event event) {
    if (event.keyCode == SWT.ESC) {
      endDrag(Gesture::cancel);
    } else if (editing.isEmpty() || drag.isPresent()) {
      return;
    } else if (event.keyCode == SWT.BS) {
      removeSelected();
    } else if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
      List<Handle> all = Handle.of(editing.get().spline());
      int step = event.keyCode == SWT.ARROW_RIGHT ? 1 : -1;
      select(
          Optional.of(
              all.get(
                  selected
                      .map(handle -> Math.floorMod(all.indexOf(handle) + step, all.size()))
                      .orElse(0))));
    } else if ((event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN)
        && selected.isPresent()) {
      Editing current = editing.get();
      Plot plot = plot(current);
      Vec3 to =
          plot.position(current.spline(), selected.get())
              .plus(new Vec3(0, event.keyCode == SWT.ARROW_UP ? -2 : 2, 0));
      edit(
          spline -> dragged(current, plot, selected.get(), to, (event.stateMask & SWT.SHIFT) != 0));
    }
  }

  private void edit(UnaryOperator<Spline> change) {
    editing.ifPresent(
        current -> {
          Spline after = change.apply(current.spline());
          if (!after.equals(current.spline())) {
            current
                .design()
                .edit(
                    current.curve().editLabel(),
                    () -> current.curve().write(current.spline(), after));
          }
        });
  }

  private void select(Optional<Handle> handle) {
    selected = handle;
    selectionChanged.run();
    redraw();
  }

  /** Of two ends at one joint, this takes the one on whose side the cursor is. */
  private Optional<Handle> handleAt(Event event) {
    return editing.flatMap(
        current -> {
          Plot plot = plot(current);
          ToDoubleFunction<Handle> distance =
              handle ->
                  plot.position(current.spline(), handle)
                      .distanceTo(new Vec3(event.x - 0.01 * handle.inwards(), event.y, 0));
          return Handle.of(current.spline()).stream()
              .min(Comparator.comparingDouble(distance))
              .filter(handle -> distance.applyAsDouble(handle) <= GRIP);
        });
  }

  private Plot plot(Editing current) {
    if (drag.isPresent()) {
      return drag.get().plot;
    }
    Point size = getSize();
    int line = (int) Math.ceil(1.9 * getFont().getFontData()[0].getHeight());
    int left = 5 * line / 2 + 4;
    int top = line + 12;
    return Plot.of(
        new Rectangle(
            left, top, Math.max(20, size.x - left - 16), Math.max(20, size.y - top - line - 6)),
        current.spline(),
        !current.curve().canBreak());
  }

  private void paint(Pen pen) {
    Palette palette = Screens.palette(this);
    pen.rectangle(palette.sky(), 1, 0, 0, getSize().x, getSize().y);
    editing.ifPresent(
        current ->
            new CurvePainter(pen, palette, plot(current), current.curve(), current.spline())
                .paint(selected, hovered));
  }
}
