package org.strutwork.ui.internal;

import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Hands work to the UI thread without waiting for it. */
public final class UiThread {
  private UiThread() {}

  /** Runs an action soon, unless the workbench closes first. */
  public static void later(Runnable action) {
    if (PlatformUI.isWorkbenchRunning()) {
      Display display = PlatformUI.getWorkbench().getDisplay();
      if (!display.isDisposed()) {
        display.asyncExec(action);
      }
    }
  }

  /** Runs an action soon, unless the widget it is meant for goes first. */
  public static void later(Widget owner, Runnable action) {
    later(
        () -> {
          if (!owner.isDisposed()) {
            action.run();
          }
        });
  }
}
