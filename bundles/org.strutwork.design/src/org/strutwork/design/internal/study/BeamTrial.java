package org.strutwork.design.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.strutwork.analysis.internal.statics.CaseResult;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Solid;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.model.AnalysisModel;
import org.strutwork.model.LoadCase;
import org.strutwork.model.Pressure;

/**
 * Whether beams would do for a design, which only their solution can show.
 *
 * @param results present if they do
 * @param verdict why they do not, as a clause
 */
record BeamTrial(Optional<StudyResults> results, String verdict) {
  /**
   * Beams are tried only if the model is left open, and no voxel size says that a solid is meant.
   */
  static BeamTrial ifWanted(
      CompiledDesign compiled,
      AnalysisModel asked,
      OptionalDouble voxelSize,
      List<LoadCase> loadCases,
      Progress progress) {
    if (asked != AnalysisModel.AUTO) {
      return new BeamTrial(Optional.empty(), "");
    }
    if (voxelSize.isPresent()) {
      return new BeamTrial(Optional.empty(), "beams were not tried, as a voxel size is given");
    }
    Optional<String> omitted = omitted(compiled, loadCases);
    if (omitted.isPresent()) {
      return new BeamTrial(Optional.empty(), "beams would leave out " + omitted.get());
    }
    try {
      BeamModel model = BeamModel.of(compiled, progress.silent());
      List<CaseResult> cases = model.analyse(loadCases, progress);
      Optional<String> doubt = model.doubt(cases, progress.silent());
      return doubt.isPresent()
          ? new BeamTrial(Optional.empty(), doubt.get())
          : new BeamTrial(
              Optional.of(
                  results(
                      model,
                      cases,
                      "The struts are slender, and beams are within 10% of their stiffness.")),
              "");
    } catch (StrutworkException e) {
      // A solid may still take it, as when a zone holds material but no node.
      return new BeamTrial(
          Optional.empty(),
          "the beam model fails ("
              + String.valueOf(e.getMessage()).replaceFirst("\\.( .*)?$", "")
              + ")");
    }
  }

  /** The beam model for one who has asked for it by name. */
  static StudyResults named(CompiledDesign compiled, List<LoadCase> loadCases, JobMonitor monitor) {
    BeamModel model = BeamModel.of(compiled, monitor.preparation("Joining"));
    return results(model, model.analyse(loadCases, monitor.progress("Solving")), "");
  }

  private static StudyResults results(BeamModel model, List<CaseResult> cases, String reason) {
    return new StudyResults(
        AnalysisModel.BEAM,
        reason,
        model.material(),
        model.frame().strutCount(),
        model.frame().nodeCount(),
        List.copyOf(cases),
        Optional.empty(),
        model.warnings(cases));
  }

  private static Optional<String> omitted(CompiledDesign compiled, List<LoadCase> loadCases) {
    Solid solid = compiled.solid();
    if (SolidWalls.hasSheets(solid)) {
      return Optional.of("the sheets");
    }
    if (SolidWalls.hasAny(solid)) {
      return Optional.of("the skins and solid regions");
    }
    if (solid.bodies().stream()
        .flatMap(body -> body.struts().stream())
        .anyMatch(source -> compiled.latticeOf(source).isEmpty())) {
      return Optional.of("the balls at the nodes");
    }
    return loadCases.stream()
        .flatMap(each -> each.getConditions().stream())
        .filter(Pressure.class::isInstance)
        .findAny()
        .map(any -> "the pressure");
  }
}
