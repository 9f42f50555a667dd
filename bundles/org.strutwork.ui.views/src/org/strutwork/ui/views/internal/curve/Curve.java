package org.strutwork.ui.views.internal.curve;

import org.eclipse.emf.ecore.EObject;
import org.strutwork.render.internal.Scales;

/** A curve in the live model, as the editor reads and writes it. */
interface Curve {
  /** The element to select for this curve. */
  EObject owner();

  /** What is being edited, such as "Profile 'waist'". */
  String title();

  /** What an edit is called, as in "Undo Edit Profile". */
  String editLabel();

  /** What x stands for, from 0 to 1. */
  String across();

  /** What the values of a piece stand for, with their unit. */
  String valuesOf(Spline.Piece piece);

  /** The curve as it is now, or a refusal in words. */
  Spline read();

  /** Changes the model from one spline to another, and leaves alone what is the same in both. */
  void write(Spline before, Spline after);

  /** The nearest value that a piece can have. */
  double allowed(Spline.Piece piece, double value);

  /** The value that is written on the axis for one of the curve's own. */
  default double shown(double value) {
    return value;
  }

  /** The same for an x. */
  default double shownAcross(double x) {
    return x;
  }

  /** Whether the spline covers half of x, and is mirrored for the rest. */
  default boolean isMirrored() {
    return false;
  }

  /** Whether the two ends at a joint may differ. */
  boolean canBreak();

  /** The values at an end, in words. */
  default String describe(Spline spline, int index) {
    Spline.End end = spline.end(index);
    Spline.Piece piece = spline.pieceOf(index);
    double slope =
        canBreak()
            ? piece.tilt(end)
            : end.slope() * (shown(1) - shown(0)) / (shownAcross(1) - shownAcross(0));
    String tilt = Scales.text(Math.abs(slope) < 1e-9 ? 0 : slope, 3);
    return "At "
        + Scales.text(shownAcross(end.x()), 4)
        + ": "
        + Scales.text(shown(end.y()), 4)
        + (piece.isWeight() ? ", θ " + tilt + "°" : ", slope " + tilt);
  }
}
