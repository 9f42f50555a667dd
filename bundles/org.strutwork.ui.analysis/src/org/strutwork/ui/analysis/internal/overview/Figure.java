package org.strutwork.ui.analysis.internal.overview;

import java.util.function.ToDoubleFunction;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.variants.CaseColumns;
import org.strutwork.design.internal.variants.Summary;

/**
 * A number that sums up a design, as a column and as an axis. Of several load cases, the worst
 * counts.
 */
enum Figure {
  MASS("Mass, g", Summary::mass),
  DENSITY("Density", Summary::density),
  STIFFNESS("Stiffness, N/mm", each -> each.least(CaseColumns.STIFFNESS)),
  PER_GRAM("N/mm per g", each -> each.least(CaseColumns.STIFFNESS) / each.mass()),
  SAFETY("Safety", each -> each.least(CaseColumns.SAFETY));

  final String label;
  private final ToDoubleFunction<Summary> value;

  Figure(String label, ToDoubleFunction<Summary> value) {
    this.label = label;
    this.value = value;
  }

  /** NaN if it is not known. */
  double of(Candidate candidate) {
    return value.applyAsDouble(candidate.summary());
  }

  String text(Candidate candidate) {
    double number = of(candidate);
    boolean measured = this == MASS || this == DENSITY;
    if (Double.isNaN(number)) {
      return !candidate.settled()
          ? "…"
          : this == STIFFNESS && candidate.summary().solvesOnRequest() ? "on request" : "–";
    }
    return (measured && candidate.summary().estimated() ? "≈ " : "")
        + (Double.isFinite(number) ? Numbers.rounded(number, 3) : "unlimited");
  }
}
