package org.strutwork.design.internal.study;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.model.AnalysisModel;
import org.strutwork.model.internal.meta.Values;

/**
 * Which of the two solid models a design gets, and with which voxels.
 *
 * @param model {@code SOLID} or {@code HOMOGENISED}
 * @param reason why, as a clause; empty for the resolved model, which needs none
 */
record VoxelPlan(AnalysisModel model, double voxelSize, VoxelBudget budget, String reason) {
  /** So many voxels are solved in seconds, so no model needs fewer. */
  static final double QUICK_VOXELS = 100_000;

  /** Up to so many are spent on the few struts that are thinnest. */
  private static final double SPARE_VOXELS = 600_000;

  /** Beyond so many, a valid homogenised model is taken in place of the resolved one. */
  static final double MANY_VOXELS = 3_000_000;

  private static final double STEP = 1.1;
  private static final String MORE_MEMORY = "give Java more memory with -Xmx";

  /**
   * Refuses, with the remedy, if no model is valid and fits in memory.
   *
   * @param beams why they are not taken, as a clause; empty if they were not tried
   */
  static VoxelPlan of(
      CompiledDesign compiled,
      AnalysisModel asked,
      OptionalDouble size,
      String beams,
      Progress progress) {
    if (asked == AnalysisModel.HOMOGENISED) {
      Homogenisable.require(compiled);
      return homogenised(compiled, size, "", progress);
    }
    Box box = SolidModel.boxOf(compiled);
    Fineness fineness = Fineness.of(compiled, progress);
    double coarsest = Fineness.ACROSS_STRUT * fineness.bulk();
    boolean resolves = size.orElse(0) <= coarsest;
    double first = resolves ? size.orElse(fineness.bulk()) : fineness.bulk();
    VoxelBudget budget = VoxelBudget.of(compiled.solid(), box, first, progress);
    boolean possible = resolves && budget.fits(first);
    if (possible
        && (asked == AnalysisModel.SOLID || size.isPresent() || budget.count() <= MANY_VOXELS)) {
      return new VoxelPlan(
          AnalysisModel.SOLID, size.orElseGet(() -> refined(budget, fineness)), budget, "");
    }
    Optional<String> obstacle =
        Homogenisable.obstacle(compiled).or(() -> Homogenisable.tooFewCells(compiled));
    if (asked == AnalysisModel.AUTO && obstacle.isEmpty()) {
      return homogenised(
          compiled,
          size,
          resolves
              ? "there are too many cells to resolve"
              : "the voxels are too large to resolve the cells",
          progress);
    }
    if (possible) {
      return new VoxelPlan(AnalysisModel.SOLID, first, budget, "");
    }
    if (!resolves) {
      throw new StrutworkException(
          "Voxels of "
              + Values.brief(size.getAsDouble())
              + " mm are too large for the design's struts and walls. Use at most "
              + Numbers.rounded(0.99 * coarsest, 3)
              + " mm, or better "
              + Numbers.rounded(fineness.bulk(), 2)
              + " mm"
              + (obstacle.isEmpty() ? ", or the homogenised model." : "."));
    }
    if (size.orElse(coarsest) < fineness.bulk() && budget.fits(fineness.bulk())
        || asked == AnalysisModel.SOLID) {
      throw new StrutworkException(
          "The solid model "
              + budget.need(first)
              + ". Use "
              + (first < fineness.bulk()
                  ? "a larger voxel size"
                  : obstacle.isEmpty() ? "the homogenised model" : "larger cells")
              + ", or "
              + MORE_MEMORY
              + ".");
    }
    throw new StrutworkException(
        "No valid model of the design fits in memory: "
            + beams
            + "; the solid model "
            + budget.need(first)
            + "; and it cannot be homogenised, as "
            + obstacle.orElseThrow()
            + ". Use larger cells, analyse a piece of it, or "
            + MORE_MEMORY
            + ".");
  }

  private static double refined(VoxelBudget budget, Fineness fineness) {
    double size = fineness.bulk();
    while (budget.fits(size / STEP)
        && budget.countAt(size / STEP)
            <= (size > fineness.finest() ? SPARE_VOXELS : QUICK_VOXELS)) {
      size /= STEP;
    }
    return size;
  }

  private static VoxelPlan homogenised(
      CompiledDesign compiled, OptionalDouble size, String reason, Progress progress) {
    double voxel = size.orElseGet(() -> HomogenisedModel.usualVoxelSize(compiled));
    VoxelBudget budget =
        VoxelBudget.of(
            Homogenisable.envelope(compiled), SolidModel.boxOf(compiled), voxel, progress);
    if (!budget.fits(voxel)) {
      throw new StrutworkException(
          "No valid model of the design fits in memory: even the homogenised one "
              + budget.need(voxel)
              + ". Use a larger voxel size, or "
              + MORE_MEMORY
              + ".");
    }
    return new VoxelPlan(AnalysisModel.HOMOGENISED, voxel, budget, reason);
  }

  /** Builds either solid model with voxels of any size. */
  static SolidModel build(
      AnalysisModel model,
      CompiledDesign compiled,
      double size,
      FieldEvaluator evaluator,
      Progress progress) {
    if (model == AnalysisModel.SOLID) {
      return SolidModel.resolved(compiled, size, evaluator, progress);
    }
    HomogenisedModel smeared = HomogenisedModel.of(compiled, size, evaluator, progress);
    return smeared.model(smeared.densities());
  }

  /** Why this model and not beams, as a sentence. */
  String explained(String beams) {
    String clauses =
        Stream.of(beams, reason)
            .filter(clause -> !clause.isEmpty())
            .collect(Collectors.joining(", and "));
    return clauses.isEmpty()
        ? ""
        : Character.toUpperCase(clauses.charAt(0)) + clauses.substring(1) + ".";
  }
}
