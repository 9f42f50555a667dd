package org.strutwork.ui.views.internal.canvas;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.strutwork.ui.internal.UiThread;

/** Puts work off for as long as nobody can see its result. */
public final class WhenVisible {
  private final Control control;
  private final Runnable work;
  private boolean due;

  public WhenVisible(Control control, Runnable work) {
    this.control = control;
    this.work = work;
    control.addListener(
        SWT.Paint,
        event -> {
          if (due) {
            due = false;
            UiThread.later(control, work);
          }
        });
  }

  /** Does the work now, or when the control is next painted. */
  public void request() {
    due = !control.isVisible();
    if (due) {
      control.redraw();
    } else {
      work.run();
    }
  }
}
