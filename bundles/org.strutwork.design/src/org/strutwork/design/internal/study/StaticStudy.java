package org.strutwork.design.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.strutwork.analysis.internal.Places;
import org.strutwork.analysis.internal.fractions.VolumeFractions;
import org.strutwork.analysis.internal.solid.SolidResult;
import org.strutwork.analysis.internal.solid.SolidState;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.model.Analysis;
import org.strutwork.model.AnalysisModel;
import org.strutwork.model.LoadCase;

/**
 * The job that solves load cases, by the model that is asked for or else by one that is valid.
 *
 * @param voxelSize for a solid model; without it, one is chosen and made smaller while that pays
 */
public record StaticStudy(
    CompiledDesign compiled, Computing computing, AnalysisModel model, OptionalDouble voxelSize) {
  /**
   * Voxels are made smaller while the stiffness may be further off, unless they are many already.
   */
  private static final double WANTED_ERROR = 0.05;

  /** Beyond this a figure is not to be trusted. */
  private static final double WORST_ERROR = 0.1;

  /** Takes the design as it is used, without the supports that it is printed on. */
  public StaticStudy {
    compiled = compiled.withoutSupports();
  }

  /** The study that the design itself asks for. */
  public static StaticStudy of(CompiledDesign compiled, Computing computing) {
    Analysis settings = compiled.design().getAnalysis();
    Double size = settings.getVoxelSize();
    return new StaticStudy(
        compiled,
        computing,
        settings.getModel(),
        size == null ? OptionalDouble.empty() : OptionalDouble.of(size));
  }

  /** This study with other settings, where they are given. */
  public StaticStudy with(Optional<AnalysisModel> otherModel, Optional<Double> otherSize) {
    return new StaticStudy(
        compiled,
        computing,
        otherModel.orElse(model),
        otherSize.map(OptionalDouble::of).orElse(voxelSize));
  }

  /** Refuses, with the remedy, where no model is valid and fits in memory. */
  public StudyResults run(List<LoadCase> loadCases, JobMonitor monitor) {
    return runWithin(Double.POSITIVE_INFINITY, loadCases, monitor).orElseThrow();
  }

  /**
   * As {@link #run}, but gives nothing if a solid model would start with more voxels than these.
   */
  public Optional<StudyResults> runWithin(
      double mostVoxels, List<LoadCase> loadCases, JobMonitor monitor) {
    ModelChoice.requireSingle(compiled);
    if (model == AnalysisModel.BEAM) {
      return Optional.of(BeamTrial.named(compiled, loadCases, monitor));
    }
    Progress choosing = monitor.preparation("Choosing a model");
    BeamTrial beams = BeamTrial.ifWanted(compiled, model, voxelSize, loadCases, choosing);
    if (beams.results().isPresent()) {
      return beams.results();
    }
    VoxelPlan plan = VoxelPlan.of(compiled, model, voxelSize, beams.verdict(), choosing);
    Loadings.requireSome(loadCases);
    if (plan.budget().countAt(plan.voxelSize()) > mostVoxels) {
      return Optional.empty();
    }
    return Optional.of(
        computing.run(
            compiled.solid(),
            plan.voxelSize() / VolumeFractions.USUAL_SAMPLES,
            evaluator ->
                onVoxels(plan, plan.explained(beams.verdict()), loadCases, evaluator, monitor)));
  }

  private StudyResults onVoxels(
      VoxelPlan plan,
      String reason,
      List<LoadCase> loadCases,
      FieldEvaluator evaluator,
      JobMonitor monitor) {
    double size = plan.voxelSize();
    List<GridError.Reading> coarse =
        readings(plan, GridError.RATIO * size, loadCases, evaluator, monitor);
    while (true) {
      SolidModel solid =
          VoxelPlan.build(plan.model(), compiled, size, evaluator, monitor.preparation("Sampling"));
      Progress solving =
          monitor.progress("Solving " + Numbers.count(solid.mesh().voxelCount(), "voxel"));
      List<SolidResult> cases =
          solid.solve(loadCases, solving).stream()
              .map(state -> solid.resultWithBuckling(state, solving.silent()))
              .toList();
      List<GridError> errors = new ArrayList<>();
      for (int index = 0; index < cases.size(); index++) {
        errors.add(GridError.between(coarse.get(index), GridError.Reading.of(cases.get(index))));
      }
      double worst = errors.stream().mapToDouble(GridError::stiffness).max().orElseThrow();
      VoxelBudget budget = new VoxelBudget(plan.budget().box(), size, solid.mesh().voxelCount());
      double finer = size / GridError.RATIO;
      boolean wanted =
          worst > WORST_ERROR
              || worst > WANTED_ERROR && budget.countAt(finer) < VoxelPlan.MANY_VOXELS / 2;
      if (voxelSize.isEmpty() && wanted && budget.fits(finer)) {
        coarse = cases.stream().map(GridError.Reading::of).toList();
        size = finer;
      } else if (voxelSize.isEmpty() && worst > WORST_ERROR) {
        throw new StrutworkException(
            "No valid model of the design fits in memory: with voxels of "
                + Numbers.rounded(size, 3)
                + " mm the stiffness may be "
                + GridError.percent(worst)
                + " off, and a finer model "
                + budget.need(finer)
                + ". Give Java more memory with -Xmx, or name a voxel size to accept the error.");
      } else {
        StudyResults.Resolution resolution =
            new StudyResults.Resolution(
                size, solid.mesh().voxelCount(), GridError.RATIO * size, List.copyOf(errors));
        return new StudyResults(
            plan.model(),
            reason,
            solid.part().material(),
            SolidModel.strutCount(compiled, solving),
            solid.mesh().nodeCount(),
            List.copyOf(cases),
            Optional.of(resolution),
            warnings(plan, cases, errors));
      }
    }
  }

  private List<GridError.Reading> readings(
      VoxelPlan plan,
      double size,
      List<LoadCase> loadCases,
      FieldEvaluator evaluator,
      JobMonitor monitor) {
    SolidModel solid =
        VoxelPlan.build(plan.model(), compiled, size, evaluator, monitor.preparation("Sampling"));
    return solid
        .solve(loadCases, 10 * SolidState.TOLERANCE, monitor.progress("Solving a coarser grid"))
        .stream()
        .map(solid::result)
        .map(GridError.Reading::of)
        .toList();
  }

  private List<String> warnings(VoxelPlan plan, List<SolidResult> cases, List<GridError> errors) {
    List<String> warnings = new ArrayList<>();
    if (plan.model() == AnalysisModel.HOMOGENISED) {
      Homogenisable.tooFewCells(compiled)
          .ifPresent(
              few ->
                  warnings.add("The homogenised model may be more than 10% off, as " + few + "."));
    }
    for (int index = 0; index < cases.size(); index++) {
      SolidResult result = cases.get(index);
      warnings.addAll(result.warnings());
      if (errors.get(index).stiffness() > WORST_ERROR) {
        warnings.add(
            result
                .state()
                .loading()
                .about(
                    "the stiffness may be "
                        + GridError.percent(errors.get(index).stiffness())
                        + " off. Use smaller voxels."));
      }
      if (errors.get(index).peakStress() > 2 * WORST_ERROR) {
        warnings.add(
            result
                .state()
                .loading()
                .about(
                    "the peak stress at "
                        + Places.of(result.peakStress().position())
                        + " still changes with the voxel size. Use smaller voxels; at a sharp notch"
                        + " or the edge of a support it never settles."));
      }
    }
    return warnings;
  }
}
