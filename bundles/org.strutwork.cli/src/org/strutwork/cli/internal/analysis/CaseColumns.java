package org.strutwork.cli.internal.analysis;

import java.util.function.ToDoubleFunction;
import org.strutwork.analysis.internal.statics.CaseFigures;
import org.strutwork.design.internal.study.StudyResults;

/** A figure of a load case, as a column or a row of a table. */
enum CaseColumns {
  STIFFNESS("Stiffness, N/mm", "stiffness_n_per_mm", CaseFigures::stiffness),
  DISPLACEMENT("Displacement, mm", "displacement_mm", each -> each.maxDisplacement().value()),
  STRESS("Peak stress, MPa", "peak_stress_mpa", each -> each.peakStress().value()),
  SAFETY("Safety factor", "safety_factor", CaseFigures::safetyFactor),
  BUCKLING("Buckling factor", "buckling_factor", each -> each.buckling().value());

  final String label;
  final String key;
  private final ToDoubleFunction<CaseFigures> figure;

  CaseColumns(String label, String key, ToDoubleFunction<CaseFigures> figure) {
    this.label = label;
    this.key = key;
    this.figure = figure;
  }

  double of(CaseFigures figures) {
    return figure.applyAsDouble(figures);
  }

  /** Buckling is found for struts alone, so with none it is unknown, and not unlimited. */
  String inWords(StudyResults results, CaseFigures figures) {
    return this == BUCKLING && results.struts() == 0 ? "not found" : Reports.figure(of(figures));
  }
}
