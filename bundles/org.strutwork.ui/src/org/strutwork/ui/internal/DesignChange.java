package org.strutwork.ui.internal;

/** What about an {@link OpenDesign} has changed. */
public enum DesignChange {
  /** The model: told once for a command, undo or redo, and for each update of a gesture. */
  MODEL,
  /** The command stack: what can be undone, and whether there is anything to save. */
  HISTORY,
  SELECTION,
  /** A snapshot or a failure to compile has arrived, with the problems that were found. */
  SNAPSHOT,
  /** A sketch has arrived, ahead of its snapshot. */
  SKETCH,
  /** Which elements are hidden. */
  VISIBILITY,
  LAYER,
  /** The findings, or which of them has the focus. */
  FINDINGS
}
