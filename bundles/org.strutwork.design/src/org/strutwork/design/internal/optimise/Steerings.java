package org.strutwork.design.internal.optimise;

import java.util.OptionalDouble;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.field.DeviceFailure;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.study.HomogenisedModel;
import org.strutwork.design.internal.study.ModelChoice;
import org.strutwork.model.Analysis;
import org.strutwork.model.AnalysisModel;

/** Chooses the model that steers the density. */
final class Steerings {

  /** So many voxels are solved in less time than the cells that the homogenised model needs. */
  private static final double QUICK_VOXELS = 200_000;

  /** Steering asks only where the energy is, which takes fewer voxels than a stress does. */
  private static final double COARSER = 1.3;

  private Steerings() {}

  /**
   * The resolved model for a small design or a fill without cells, and else the homogenised.
   *
   * @param verdict the model that will judge the result
   */
  static Steering choose(
      CompiledDesign compiled,
      ModelChoice verdict,
      DensitySpace space,
      DensityTrials trials,
      Progress progress) {
    Analysis asked = compiled.design().getAnalysis();
    boolean byName = asked.getModel() == AnalysisModel.HOMOGENISED;
    boolean small = verdict.model() == AnalysisModel.SOLID && verdict.voxels() <= QUICK_VOXELS;
    if (byName || asked.getModel() == AnalysisModel.AUTO && !small) {
      OptionalDouble size =
          byName && asked.getVoxelSize() != null
              ? OptionalDouble.of(asked.getVoxelSize())
              : OptionalDouble.empty();
      try {
        double voxel =
            ModelChoice.of(compiled, AnalysisModel.HOMOGENISED, size, progress).voxelSize()
                * (size.isPresent() ? 1 : COARSER);
        return new HomogenisedSteering(
            HomogenisedModel.of(compiled, voxel, trials.evaluator(), progress),
            compiled.design().getLoadCases(),
            space,
            progress);
      } catch (StrutworkException e) {
        if (byName
            || verdict.model() != AnalysisModel.SOLID
            || DeviceFailure.reasonOf(e).isPresent()) {
          throw e;
        }
      }
    }
    return new ResolvedSteering(compiled, trials, space, verdict.voxelSize(), progress);
  }
}
