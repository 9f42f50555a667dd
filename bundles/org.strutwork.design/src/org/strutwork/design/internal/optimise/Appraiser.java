package org.strutwork.design.internal.optimise;

import java.util.Optional;
import java.util.OptionalDouble;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.design.internal.study.ModelChoice;
import org.strutwork.design.internal.study.StaticStudy;
import org.strutwork.design.internal.study.StudyResults;
import org.strutwork.model.AnalysisModel;

/**
 * Analyses designs for the figures that are reported. It takes the resolved solid, whatever model
 * has steered, unless that is too large or beams are asked for.
 */
final class Appraiser {

  /** Beyond so many, the resolved model has to be asked for by name. */
  private static final double MOST_VOXELS = 3_000_000;

  /** Voxels this much larger than a design would take by itself still resolve it. */
  private static final double SAME_SIZE = 1.25;

  private final CompiledDesign original;
  private final Computing computing;
  private final JobMonitor monitor;
  private final AnalysisModel asked;
  private final OptionalDouble voxelSize;

  /** The model that the original design would get. Settings that no model can meet fail here. */
  final ModelChoice choice;

  Appraiser(CompiledDesign original, Computing computing, JobMonitor monitor) {
    this.original = original;
    this.computing = computing;
    this.monitor = monitor;
    StaticStudy own = StaticStudy.of(original, computing);
    // The homogenised model only steers, so its voxels are not those of the verdict.
    boolean steersOnly = own.model() == AnalysisModel.HOMOGENISED;
    asked = steersOnly ? AnalysisModel.AUTO : own.model();
    voxelSize = steersOnly ? OptionalDouble.empty() : own.voxelSize();
    choice = choose(original.withoutSupports());
  }

  Appraisal of(CompiledDesign finished, double volume) {
    return run(finished, choose(finished.withoutSupports()).model(), voxelSize, volume, "after");
  }

  /** The original design, as nearly as may be on the model of a finished one. */
  Appraisal before(Appraisal after, double volume) {
    AnalysisModel model = after.results().model();
    // On one grid, the two have much the same error, which cancels in the gain.
    OptionalDouble size =
        after.results().resolution().stream()
            .mapToDouble(StudyResults.Resolution::voxelSize)
            .filter(taken -> model != choice.model() || taken <= SAME_SIZE * choice.voxelSize())
            .findFirst();
    return run(original, model, voxelSize.isPresent() ? voxelSize : size, volume, "before");
  }

  private Appraisal run(
      CompiledDesign compiled,
      AnalysisModel model,
      OptionalDouble size,
      double volume,
      String when) {
    StudyResults results =
        new StaticStudy(compiled.withoutSupports(), computing, model, size)
            .run(compiled.design().getLoadCases(), monitor.about("(" + when + ")"));
    return new Appraisal(results.material().massOf(volume), results);
  }

  private ModelChoice choose(CompiledDesign compiled) {
    Progress progress = monitor.preparation("Choosing a model");
    return asked == AnalysisModel.AUTO
        ? resolved(compiled, progress)
            .orElseGet(() -> ModelChoice.of(compiled, asked, voxelSize, progress))
        : ModelChoice.of(compiled, asked, voxelSize, progress);
  }

  private Optional<ModelChoice> resolved(CompiledDesign compiled, Progress progress) {
    try {
      return Optional.of(ModelChoice.of(compiled, AnalysisModel.SOLID, voxelSize, progress))
          .filter(solid -> voxelSize.isPresent() || solid.voxels() <= MOST_VOXELS);
    } catch (StrutworkException tooLarge) {
      return Optional.empty();
    }
  }
}
