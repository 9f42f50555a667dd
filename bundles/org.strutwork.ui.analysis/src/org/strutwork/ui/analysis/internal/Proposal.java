package org.strutwork.ui.analysis.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.strutwork.design.internal.optimise.Appraisal;
import org.strutwork.design.internal.optimise.Optimised;
import org.strutwork.design.internal.study.StressGrader;
import org.strutwork.design.internal.study.StressRule;
import org.strutwork.model.Design;
import org.strutwork.ui.internal.DesignResources;

/**
 * A change to a design that has been worked out, but not yet made.
 *
 * @param name for the Undo menu
 * @param change writes what must lie beside a design's file, and gives the edit of its model
 * @param notes sentences on what the change does
 * @param figures values by their labels, in order
 */
record Proposal(
    String name,
    Function<Path, Consumer<Design>> change,
    Map<String, String> figures,
    List<String> notes,
    List<String> warnings) {
  static Proposal of(Optimised outcome) {
    Appraisal before = outcome.before();
    Appraisal after = outcome.after();
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put("Stiffness", "× " + FigureList.text(outcome.gain()));
    figures.put("Mass", fromTo(before.mass(), after.mass()) + " g");
    figures.put(
        "Peak displacement", fromTo(before.maxDisplacement(), after.maxDisplacement()) + " mm");
    figures.put("Safety factor", fromTo(before.safetyFactor(), after.safetyFactor()));
    if (after.results().struts() > 0) {
      figures.put("Buckling factor", fromTo(before.bucklingFactor(), after.bucklingFactor()));
    }
    figures.put("Model", after.results().describeModel());
    outcome
        .densities()
        .ifPresent(
            limits ->
                figures.put(
                    "Density limits",
                    FigureList.text(limits.low()) + " to " + FigureList.text(limits.high())));
    List<String> notes =
        outcome.densities().isPresent()
            ? List.of("Apply grades each fill by a new table of densities beside the design.")
            : outcome.replaced();
    // An earlier table is never written over, as Undo may bring back the design that reads it.
    return new Proposal(
        "Optimise",
        file -> outcome.change().prepare(file, table -> false, Proposal::show),
        figures,
        notes,
        outcome.warnings());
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
    return new Proposal(
        "Grade by Stress", file -> outcome::applyTo, figures, List.of(), outcome.warnings());
  }

  private static void show(Path table) {
    ICoreRunnable refresh = monitor -> DesignResources.refresh(table);
    Job.createSystem("Showing " + table.getFileName(), refresh).schedule();
  }

  private static String fromTo(double before, double after) {
    return FigureList.text(before) + " → " + FigureList.text(after);
  }
}
