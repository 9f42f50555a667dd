package org.strutwork.cli.internal.analysis;

import com.google.gson.JsonObject;
import java.util.stream.Collectors;
import org.strutwork.analysis.internal.Places;
import org.strutwork.analysis.internal.statics.CaseResult;
import org.strutwork.cli.internal.frame.Facts;
import org.strutwork.cli.internal.frame.Json;

/** The figures of a solved load case. */
final class CaseFacts {
  private final Facts facts = new Facts();

  private CaseFacts() {}

  static Facts of(CaseResult result) {
    CaseFacts made = new CaseFacts();
    made.facts.text("name", "Load case", result.name());
    made.peak("maxDisplacement", "  Displacement", result.maxDisplacement(), " mm");
    made.figure("stiffness", "  Stiffness", result.stiffness(), " N/mm");
    made.figure("compliance", "  Compliance", result.compliance(), " N mm");
    made.peak("peakStress", "  Peak stress", result.peakStress(), " MPa");
    made.figure("safetyFactor", "  Safety factor", result.safetyFactor(), "");
    made.peak("bucklingFactor", "  Buckling factor", result.buckling(), "");
    made.facts.add(
        "reactions",
        Reports.array(result.reactions().stream().map(CaseFacts::json)),
        "  Reactions",
        result.reactions().stream()
            .map(reaction -> reaction.name() + " (" + Reports.figures(reaction.force()) + ") N")
            .collect(Collectors.joining("; ")));
    return made.facts;
  }

  private void figure(String key, String label, double value, String unit) {
    facts.add(key, Reports.finite(value), label, Reports.figure(value) + unit);
  }

  private void peak(String key, String label, CaseResult.Peak peak, String unit) {
    boolean occurs = Double.isFinite(peak.value());
    figure(key, label, peak.value(), occurs ? unit + " at " + Places.of(peak.position()) : "");
    facts.json().add(key + "At", occurs ? Json.of(peak.position()) : null);
  }

  private static JsonObject json(CaseResult.Reaction reaction) {
    JsonObject json = new JsonObject();
    json.addProperty("name", reaction.name());
    json.add("force", Json.of(reaction.force()));
    return json;
  }
}
