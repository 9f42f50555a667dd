package org.strutwork.design.internal.variants;

import java.util.function.ToDoubleFunction;
import org.strutwork.analysis.internal.statics.CaseFigures;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.study.StudyResults;

/** A figure of a load case, as a column or a row of a table. */
public enum CaseColumns {
  STIFFNESS("Stiffness, N/mm", "stiffness_n_per_mm", CaseFigures::stiffness),
  DISPLACEMENT("Peak displacement, mm", "displacement_mm", each -> each.maxDisplacement().value()),
  STRESS("Peak stress, MPa", "peak_stress_mpa", each -> each.peakStress().value()),
  SAFETY("Safety factor", "safety_factor", CaseFigures::safetyFactor),
  BUCKLING("Buckling factor", "buckling_factor", each -> each.buckling().value());

  public final String label;
  public final String key;
  private final ToDoubleFunction<CaseFigures> figure;

  CaseColumns(String label, String key, ToDoubleFunction<CaseFigures> figure) {
    this.label = label;
    this.key = key;
    this.figure = figure;
  }

  /** A model is good for no more than four digits. */
  public static String inWords(double value) {
    return Double.isNaN(value)
        ? "not found"
        : Double.isFinite(value) ? Numbers.rounded(value, 4) : "unlimited";
  }

  public double of(CaseFigures figures) {
    return figure.applyAsDouble(figures);
  }

  /**
   * Buckling is found for struts alone, so with none it is unknown, which is NaN, and not
   * unlimited.
   */
  public double known(StudyResults results, CaseFigures figures) {
    return this == BUCKLING && results.struts() == 0 ? Double.NaN : of(figures);
  }
}
