package org.strutwork.cli.internal.analysis;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.stream.Collectors;
import org.strutwork.analysis.internal.Places;
import org.strutwork.analysis.internal.statics.CaseFigures;
import org.strutwork.cli.internal.frame.Facts;
import org.strutwork.cli.internal.frame.Json;
import org.strutwork.design.internal.study.GridError;
import org.strutwork.design.internal.study.StudyResults;

/** The figures of a solved load case. */
final class CaseFacts {
  private final Facts facts = new Facts();

  private CaseFacts() {}

  /** What was solved, and by which model. */
  static Facts ofModel(String name, StudyResults results) {
    Facts facts =
        new Facts()
            .text("name", "Name", name)
            .text("material", "Material", results.material().name())
            .add(
                "model",
                new JsonPrimitive(results.model().getLiteral()),
                "Model",
                results.describeModel());
    if (!results.reason().isEmpty()) {
      facts.text("modelReason", "Why", results.reason());
    }
    results
        .resolution()
        .ifPresent(
            grid -> {
              facts.json().addProperty("voxelSize", grid.voxelSize());
              facts.json().addProperty("voxels", grid.voxels());
              facts.json().addProperty("coarserVoxelSize", grid.coarserVoxelSize());
            });
    return facts
        .count("struts", "Struts", results.struts())
        .count("nodes", "Nodes", results.nodes());
  }

  /** Each load case, with its discretisation error if the model has voxels. */
  static List<Facts> ofEach(StudyResults results) {
    List<Facts> all = results.cases().stream().map(CaseFacts::of).toList();
    for (int index = 0; index < all.size() && results.resolution().isPresent(); index++) {
      GridError error = results.resolution().get().errors().get(index);
      JsonObject json = new JsonObject();
      json.add("stiffness", Reports.finite(error.stiffness()));
      json.add("maxDisplacement", Reports.finite(error.displacement()));
      json.add("peakStress", Reports.finite(error.peakStress()));
      all.get(index).add("discretisationError", json, "  Voxel error", error.inWords());
      if (results.struts() == 0) {
        all.get(index)
            .add(
                "bucklingFactor",
                JsonNull.INSTANCE,
                "  Buckling factor",
                "not found: it is for struts, and there are none");
      }
    }
    return all;
  }

  static Facts of(CaseFigures result) {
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

  private void peak(String key, String label, CaseFigures.Peak peak, String unit) {
    boolean occurs = Double.isFinite(peak.value());
    figure(key, label, peak.value(), occurs ? unit + " at " + Places.of(peak.position()) : "");
    facts.json().add(key + "At", occurs ? Json.of(peak.position()) : null);
  }

  private static JsonObject json(CaseFigures.Reaction reaction) {
    JsonObject json = new JsonObject();
    json.addProperty("name", reaction.name());
    json.add("force", Json.of(reaction.force()));
    return json;
  }
}
