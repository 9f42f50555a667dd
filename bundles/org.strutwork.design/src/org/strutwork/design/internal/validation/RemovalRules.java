package org.strutwork.design.internal.validation;

import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.internal.trim.Removals;
import org.strutwork.design.Finding.Code;
import org.strutwork.model.Lattice;
import org.strutwork.model.LatticePackage.Literals;

/** Tells when a rule of trimming takes more than the crumbs and stubs that it is meant for. */
public final class RemovalRules {
  /** Floating pieces go by default, so the user may not expect it. */
  private static final double FLOATING_SHARE = 0.05;

  /** The other rules were asked for, and take a good share of any lattice. */
  private static final double ASKED_SHARE = 0.5;

  private RemovalRules() {}

  public static void check(Lattice element, Removals removed, Findings findings) {
    if (removed.cut().share() > ASKED_SHARE) {
      findings.warn(
          Code.REMOVED_STRUTS,
          element,
          Literals.LATTICE__TRIM,
          "keeping only whole struts leaves out "
              + amount(removed, removed.cut())
              + example(removed.cut())
              + ". Let the part cut them, or use smaller cells.");
    }
    if (removed.dangling().share() > ASKED_SHARE) {
      findings.warn(
          Code.REMOVED_STRUTS,
          element,
          Literals.LATTICE__REMOVE_DANGLING,
          "removeDangling leaves out "
              + amount(removed, removed.dangling())
              + example(removed.dangling())
              + ". Turn it off, or hold their ends with a skin.");
    }
    Removals.Piece largest = removed.largest();
    if (removed.floating().share() > FLOATING_SHARE || !largest.crumb()) {
      boolean known = removed.complete() || removed.floating().share() > FLOATING_SHARE;
      findings.warn(
          Code.REMOVED_STRUTS,
          element,
          element.eClass().getEStructuralFeature("removeFloating"),
          "removeFloating leaves out "
              + (known ? amount(removed, removed.floating()) + ", in " : "")
              + (removed.complete() ? "" : "at least ")
              + Numbers.count(removed.pieces(), "piece")
              + ". One of "
              + Numbers.rounded(largest.volume(), 2)
              + " mm³ lies at "
              + WallRules.place(largest.place())
              + ". Turn it off, add a skin, or use smaller cells.");
    }
  }

  private static String amount(Removals removed, Removals.Loss loss) {
    return (removed.complete() ? "" : "about ")
        + Numbers.rounded(100 * loss.share(), 2)
        + "% of its struts, or "
        + Numbers.rounded(loss.volume(), 2)
        + " mm³";
  }

  private static String example(Removals.Loss loss) {
    return ", such as the one at " + WallRules.place(loss.place());
  }
}
