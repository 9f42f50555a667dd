package org.strutwork.ui.views.internal.curve;

/** A curve in the live model, as the editor reads and writes it. */
interface Curve {
  /** What is being edited, such as "Profile 'waist'". */
  String title();

  /** What an edit is called, as in "Undo Edit Profile". */
  String editLabel();

  /** What x stands for, from 0 to 1. */
  String across();

  /** What the values of a piece stand for, with their unit. */
  String valuesOf(Spline.Piece piece);

  Spline read();

  /** Changes the model from one spline to another, and leaves alone what is the same in both. */
  void write(Spline before, Spline after);

  /** The nearest value that a piece can have. */
  double allowed(Spline.Piece piece, double value);

  /** The value that is written on the axis for one of the curve's own. */
  default double shown(double value) {
    return value;
  }

  /** Whether the spline covers half of x, and is mirrored for the rest. */
  default boolean isMirrored() {
    return false;
  }

  /** Whether the two ends at a joint may differ. */
  boolean canBreak();
}
