package org.strutwork.design.internal.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.strutwork.analysis.internal.fractions.VolumeFractions;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.design.internal.study.ModelChoice;
import org.strutwork.design.internal.study.SolidModel;

/** The job that writes a design's solid model, resolved or homogenised, for CalculiX or Abaqus. */
public record SolidDeckExport(CompiledDesign compiled, Computing computing, ModelChoice choice) {
  /** Returns the number of voxels. */
  public int write(Path target, JobMonitor monitor) {
    List<String> warnings = new ArrayList<>();
    int voxels =
        computing.run(
            compiled.solid(),
            choice.voxelSize() / VolumeFractions.USUAL_SAMPLES,
            evaluator -> {
              warnings.clear();
              SolidModel model = choice.build(compiled, evaluator, monitor.preparation("Sampling"));
              model.writeDeck(target, warnings::add, monitor.progress("Exporting"));
              return model.mesh().voxelCount();
            });
    warnings.forEach(monitor::warn);
    return voxels;
  }
}
