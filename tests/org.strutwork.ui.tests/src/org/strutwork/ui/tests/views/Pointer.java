package org.strutwork.ui.tests.views;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.strutwork.ui.tests.driver.Ui;

/** Sends a canvas the events of the mouse and the keyboard. */
public record Pointer(Control canvas) {
  private static final int DRAG_STEPS = 4;

  public void click(Point at, int modifiers) {
    send(SWT.MouseDown, at, modifiers);
    send(SWT.MouseUp, at, modifiers);
  }

  public void doubleClick(Point at) {
    click(at, 0);
    send(SWT.MouseDoubleClick, at, 0);
  }

  public void drag(Point from, int right, int down, int modifiers) {
    send(SWT.MouseUp, hold(from, right, down, modifiers), modifiers);
  }

  /** Drags in a few steps and keeps the button down. */
  public Point hold(Point from, int right, int down, int modifiers) {
    send(SWT.MouseDown, from, modifiers);
    for (int step = 1; step <= DRAG_STEPS; step++) {
      moveTo(
          new Point(from.x + right * step / DRAG_STEPS, from.y + down * step / DRAG_STEPS),
          modifiers);
    }
    return new Point(from.x + right, from.y + down);
  }

  public void moveTo(Point at, int modifiers) {
    send(SWT.MouseMove, at, modifiers | SWT.BUTTON1);
  }

  public void hover(Point at) {
    send(SWT.MouseMove, at, 0);
  }

  public void wheel(Point at) {
    send(SWT.MouseWheel, at, 0);
  }

  public void key(int code) {
    Event event = new Event();
    event.keyCode = code;
    event.character = (code & SWT.KEYCODE_BIT) == 0 ? (char) code : 0;
    Ui.run(() -> canvas.notifyListeners(SWT.KeyDown, event));
  }

  private void send(int type, Point at, int stateMask) {
    Event event = new Event();
    event.x = at.x;
    event.y = at.y;
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.count = 3;
    event.stateMask = stateMask;
    Ui.run(() -> canvas.notifyListeners(type, event));
  }
}
