package org.strutwork.ui.analysis.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.strutwork.design.internal.study.Optimiser;
import org.strutwork.design.internal.study.StressGrader;
import org.strutwork.design.internal.study.StressRule;
import org.strutwork.model.Design;

/**
 * A change to a design that has been worked out, but not yet made.
 *
 * @param name for the Undo menu
 * @param figures values by their labels, in order
 */
record Proposal(
    String name, Consumer<Design> change, Map<String, String> figures, List<String> warnings) {
  static Proposal of(Optimiser.Outcome outcome) {
    Optimiser.State before = outcome.before();
    Optimiser.State after = outcome.after();
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put("Stiffness", "× " + FigureList.text(outcome.gain()));
    figures.put("Mass", fromTo(before.mass(), after.mass()) + " g");
    figures.put("Displacement", fromTo(before.maxDisplacement(), after.maxDisplacement()) + " mm");
    figures.put("Safety factor", fromTo(before.safetyFactor(), after.safetyFactor()));
    figures.put("Buckling factor", fromTo(before.bucklingFactor(), after.bucklingFactor()));
    return new Proposal("Optimise", outcome.skeletons()::applyTo, figures, outcome.warnings());
  }

  static Proposal of(StressGrader.Outcome outcome) {
    StressRule rule = outcome.rule();
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put("Mass", FigureList.text(outcome.mass()) + " g");
    figures.put(
        "Density",
        FigureList.text(rule.minDensity()) + " to " + FigureList.text(rule.maxDensity()));
    figures.put(
        "At stresses of",
        FigureList.text(rule.bottomStress()) + " to " + FigureList.text(rule.topStress()));
    return new Proposal("Grade by Stress", outcome::applyTo, figures, outcome.warnings());
  }

  private static String fromTo(double before, double after) {
    return FigureList.text(before) + " → " + FigureList.text(after);
  }
}
