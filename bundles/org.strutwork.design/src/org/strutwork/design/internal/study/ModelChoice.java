package org.strutwork.design.internal.study;

import java.util.List;
import java.util.OptionalDouble;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.design.CompiledDesign;
import org.strutwork.model.AnalysisModel;
import org.strutwork.model.LoadCase;

/**
 * The model that a design would get. No solid model is solved to find it, but beams may be.
 *
 * @param model never {@code AUTO}
 * @param voxelSize that which a solid model starts with; 0 for beams
 * @param voxels about how many it has
 */
public record ModelChoice(AnalysisModel model, double voxelSize, double voxels, String reason) {
  /** Refuses, with the remedy, if no model is valid and fits in memory. */
  public static ModelChoice of(
      CompiledDesign design, AnalysisModel asked, OptionalDouble voxelSize, Progress progress) {
    requireSingle(design);
    CompiledDesign compiled = design.withoutSupports();
    if (asked == AnalysisModel.BEAM) {
      return new ModelChoice(asked, 0, 0, "");
    }
    List<LoadCase> loadCases = compiled.design().getLoadCases();
    BeamTrial beams = BeamTrial.ifWanted(compiled, asked, voxelSize, loadCases, progress);
    if (beams.results().isPresent()) {
      return new ModelChoice(AnalysisModel.BEAM, 0, 0, beams.results().get().reason());
    }
    VoxelPlan plan = VoxelPlan.of(compiled, asked, voxelSize, beams.verdict(), progress);
    return new ModelChoice(
        plan.model(),
        plan.voxelSize(),
        plan.budget().countAt(plan.voxelSize()),
        plan.explained(beams.verdict()));
  }

  /** Builds the solid model, which this must be, within {@code Computing.run}. */
  public SolidModel build(CompiledDesign compiled, FieldEvaluator evaluator, Progress progress) {
    return VoxelPlan.build(model, compiled.withoutSupports(), voxelSize, evaluator, progress);
  }

  static void requireSingle(CompiledDesign compiled) {
    if (!compiled.design().getItems().isEmpty()) {
      throw new StrutworkException(
          "This is a build of several designs. Analyse its designs one by one.");
    }
  }
}
