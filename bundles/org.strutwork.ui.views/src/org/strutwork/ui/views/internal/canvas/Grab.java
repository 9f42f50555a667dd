package org.strutwork.ui.views.internal.canvas;

import org.eclipse.swt.widgets.Event;

/** A drag that something other than the camera has taken. */
public interface Grab {
  void move(Event event);

  /** The button is up, perhaps without having moved. */
  void release(boolean moved);

  void cancel();
}
