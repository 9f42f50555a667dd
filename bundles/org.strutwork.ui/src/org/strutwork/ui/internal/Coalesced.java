package org.strutwork.ui.internal;

import org.eclipse.swt.widgets.Widget;

/** An action that runs once, soon, however often it is asked for in the meantime. */
public final class Coalesced {
  private final Widget owner;
  private final Runnable action;
  private boolean pending;

  public Coalesced(Widget owner, Runnable action) {
    this.owner = owner;
    this.action = action;
  }

  /** For the UI thread. */
  public void request() {
    if (!pending) {
      pending = true;
      UiThread.later(
          owner,
          () -> {
            pending = false;
            action.run();
          });
    }
  }
}
