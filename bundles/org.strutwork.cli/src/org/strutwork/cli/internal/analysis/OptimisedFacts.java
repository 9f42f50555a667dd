package org.strutwork.cli.internal.analysis;

import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import org.strutwork.cli.internal.frame.Facts;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.lattice.Range;
import org.strutwork.design.internal.optimise.Appraisal;
import org.strutwork.design.internal.optimise.Optimised;
import org.strutwork.design.internal.study.StressGrader;
import org.strutwork.design.internal.study.StressRule;

/** The figures of an optimisation. */
final class OptimisedFacts {

  private OptimisedFacts() {}

  static Facts of(Optimised outcome) {
    Appraisal before = outcome.before();
    Appraisal after = outcome.after();
    Facts facts = new Facts();
    facts.add(
        "gain",
        new JsonPrimitive(outcome.gain()),
        "Stiffness",
        Numbers.rounded(outcome.gain(), 3) + " times that before");
    change(facts, "mass", "Mass", before.mass(), after.mass(), " g");
    change(
        facts,
        "compliance",
        "Compliance",
        outcome.complianceBefore(),
        outcome.compliance(),
        " N mm");
    change(
        facts,
        "maxDisplacement",
        "Displacement",
        before.maxDisplacement(),
        after.maxDisplacement(),
        " mm");
    change(facts, "safetyFactor", "Safety factor", before.safetyFactor(), after.safetyFactor(), "");
    change(
        facts,
        "bucklingFactor",
        "Buckling factor",
        before.bucklingFactor(),
        after.bucklingFactor(),
        "");
    if (after.results().struts() == 0) {
      facts.add(
          "bucklingFactor",
          JsonNull.INSTANCE,
          "Buckling factor",
          "not found: it is for struts, and there are none");
    }
    facts.add(
        "model",
        new JsonPrimitive(after.results().model().getLiteral()),
        "Model",
        after.results().describeModel());
    after
        .results()
        .resolution()
        .ifPresent(grid -> facts.json().addProperty("voxelSize", grid.voxelSize()));
    facts.text("method", "Method", outcome.method().getLiteral());
    facts.text("steeredBy", "Steered by", outcome.steeredBy().getLiteral());
    outcome.densities().ifPresent(limits -> range(facts, "Density", "Density limits", limits, ""));
    range(facts, "Radius", "Radius limits", outcome.radii(), " mm");
    facts.count("steps", "Steps", outcome.history().size() - 1);
    facts.json().addProperty("converged", outcome.converged());
    facts.json().add("history", Reports.array(outcome.history().stream().map(JsonPrimitive::new)));
    facts
        .json()
        .add("replaced", Reports.array(outcome.replaced().stream().map(JsonPrimitive::new)));
    return facts;
  }

  static Facts of(StressGrader.Outcome outcome) {
    StressRule rule = outcome.rule();
    Facts facts = new Facts();
    facts.add(
        "mass", new JsonPrimitive(outcome.mass()), "Mass", Reports.figure(outcome.mass()) + " g");
    range(
        facts, "Density", "Relative density", new Range(rule.minDensity(), rule.maxDensity()), "");
    range(facts, "Stress", "At stresses of", new Range(rule.bottomStress(), rule.topStress()), "");
    return facts;
  }

  private static void change(
      Facts facts, String key, String label, double before, double after, String unit) {
    facts.add(
        key,
        Reports.finite(after),
        label,
        Reports.figure(after) + unit + " (was " + Reports.figure(before) + ")");
    facts.json().add(key + "Before", Reports.finite(before));
  }

  private static void range(Facts facts, String key, String label, Range range, String unit) {
    facts.add(
        "min" + key,
        new JsonPrimitive(range.low()),
        label,
        Reports.figure(range.low()) + " to " + Reports.figure(range.high()) + unit);
    facts.json().addProperty("max" + key, range.high());
  }
}
