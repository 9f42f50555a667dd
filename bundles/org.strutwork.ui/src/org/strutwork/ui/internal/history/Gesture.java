package org.strutwork.ui.internal.history;

/** A run of edits, such as a drag, that everything shows at once and that is undone as one step. */
public interface Gesture {
  /** Changes the model. Does nothing once the gesture is over, which any other command causes. */
  void update(Runnable change);

  boolean isOpen();

  /** Ends the gesture and keeps its changes. */
  void commit();

  /** Ends the gesture and takes its changes back. */
  void cancel();
}
