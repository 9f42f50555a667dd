package org.strutwork.ui.analysis.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.PlacedDesign;

/** The plate from above, with the footprint of each design. One can be clicked, and dragged. */
final class PlatePlan {
  private static final Color FOOTPRINT = new Color(0x3b, 0x8e, 0xea);
  private static final Color EDGE = new Color(0x80, 0x8a, 0x96);
  private static final int MARGIN = 6;

  /** A hand that moves fewer pixels than this has only clicked. */
  private static final int STEADY = 4;

  private final Canvas canvas;
  private Vec3 space = new Vec3(1, 1, 1);
  private List<PlacedDesign> placed = List.of();
  private Optional<PlacedDesign> held = Optional.empty();
  private Point grip = new Point(0, 0);
  private Vec3 shift = Vec3.ZERO;

  PlatePlan(Composite parent, Consumer<PlacedDesign> picked, BiConsumer<PlacedDesign, Vec3> moved) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          grip = new Point(event.x, event.y);
          held = at(event).filter(any -> event.button == 1);
          held.ifPresent(picked);
        });
    canvas.addListener(SWT.MouseMove, this::drag);
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          drag(event);
          held.filter(any -> shift.length() > 0)
              .ifPresent(each -> moved.accept(each, centreOf(each.bounds())));
          held = Optional.empty();
          shift = Vec3.ZERO;
          canvas.redraw();
        });
  }

  Control control() {
    return canvas;
  }

  void show(Vec3 plate, List<PlacedDesign> designs) {
    space = plate;
    placed = designs;
    canvas.redraw();
  }

  private void drag(Event event) {
    if (held.isEmpty()) {
      canvas.setToolTipText(at(event).map(PlacedDesign::label).orElse(""));
    } else if (shift.length() > 0 || Math.hypot(event.x - grip.x, event.y - grip.y) > STEADY) {
      shift = new Vec3(event.x - grip.x, grip.y - event.y, 0).times(1 / scale());
      canvas.redraw();
    }
  }

  /** In whole millimetres. */
  private Vec3 centreOf(Box box) {
    Vec3 centre = box.centre().plus(shift);
    return new Vec3(Math.rint(centre.x()), Math.rint(centre.y()), 0);
  }

  private Optional<PlacedDesign> at(Event event) {
    return placed.stream()
        .filter(each -> onScreen(each.bounds()).contains(event.x, event.y))
        .findFirst();
  }

  private void paint(GC gc) {
    gc.setForeground(EDGE);
    gc.drawRectangle(onScreen(new Box(Vec3.ZERO, space)));
    for (PlacedDesign each : placed) {
      Vec3 by = held.map(PlacedDesign::label).equals(Optional.of(each.label())) ? shift : Vec3.ZERO;
      Rectangle area =
          onScreen(new Box(each.bounds().min().plus(by), each.bounds().max().plus(by)));
      gc.setBackground(FOOTPRINT);
      gc.setAlpha(90);
      gc.fillRectangle(area);
      gc.setAlpha(255);
      gc.setForeground(FOOTPRINT);
      gc.drawRectangle(area);
      Point text = gc.textExtent(each.label());
      if (text.x < area.width && text.y < area.height) {
        gc.setForeground(canvas.getForeground());
        gc.drawText(
            each.label(),
            area.x + (area.width - text.x) / 2,
            area.y + (area.height - text.y) / 2,
            true);
      }
    }
  }

  private double scale() {
    Point size = canvas.getSize();
    return Math.min((size.x - 2 * MARGIN) / space.x(), (size.y - 2 * MARGIN) / space.y());
  }

  private Rectangle onScreen(Box box) {
    double scale = scale();
    Point size = canvas.getSize();
    return new Rectangle(
        (int) Math.round(size.x / 2.0 + scale * (box.min().x() - space.x() / 2)),
        (int) Math.round(size.y / 2.0 - scale * (box.max().y() - space.y() / 2)),
        (int) Math.max(2, Math.round(scale * box.size().x())),
        (int) Math.max(2, Math.round(scale * box.size().y())));
  }
}
