package org.strutwork.ui.views.internal.pointing;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.ui.internal.UiThread;
import org.strutwork.ui.internal.forms.Quantities;
import org.strutwork.ui.views.internal.canvas.SceneCanvas;

/** A field on a canvas, for typing a handle's value. Enter sets it, and Esc or a click leaves. */
final class ValueBox {
  private static final int WIDTH = 110;

  private ValueBox() {}

  static void open(
      SceneCanvas canvas,
      Vec3 at,
      Handle.Dial dial,
      DoubleConsumer entered,
      Consumer<String> refused) {
    Text box = new Text(canvas, SWT.BORDER);
    box.setText(Values.format(dial.value()));
    box.setToolTipText(dial.name() + ", in " + dial.unit());
    Point size = box.computeSize(WIDTH, SWT.DEFAULT);
    Point room = canvas.getSize();
    box.setBounds(
        Math.max(0, Math.min((int) at.x() + 16, room.x - size.x)),
        Math.max(0, Math.min((int) at.y() + 12 - size.y, room.y - size.y)),
        size.x,
        size.y);
    Runnable close =
        () ->
            UiThread.later(
                box,
                () -> {
                  if (box.isFocusControl()) {
                    canvas.forceFocus();
                  }
                  box.dispose();
                  refused.accept("");
                });
    box.addListener(
        SWT.DefaultSelection,
        event -> {
          try {
            entered.accept(valueOf(box.getText(), dial));
            close.run();
          } catch (StrutworkException mistake) {
            refused.accept(mistake.getMessage());
          }
        });
    box.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            close.run();
          }
        });
    box.addListener(SWT.FocusOut, event -> close.run());
    box.selectAll();
    box.setFocus();
  }

  private static double valueOf(String text, Handle.Dial dial) {
    double value = Quantities.number(text, dial.unit());
    if (!Double.isFinite(value) || dial.motion() == Handle.Motion.SIZE && value <= 0) {
      throw new StrutworkException(dial.name() + " cannot be " + text.strip());
    }
    return value;
  }
}
