package org.strutwork.ui.analysis.internal;

import org.strutwork.analysis.internal.solid.SolidResult;
import org.strutwork.analysis.internal.statics.CaseFigures;
import org.strutwork.analysis.internal.statics.CaseResult;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.study.ShownSolid;
import org.strutwork.design.internal.study.StaticStudy;
import org.strutwork.design.internal.study.StudyResults;
import org.strutwork.render.internal.Surface;
import org.strutwork.render.internal.preview.Previews;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.forms.ElementLabels;

/**
 * All load cases of one state of the design.
 *
 * @param surface on which a solid model's results are shown; none for beams
 */
record Solution(StudyResults results, Surface surface) {
  /** Up to here a solution takes seconds, and is made after each change without asking. */
  private static final double QUICK_VOXELS = 250_000;

  private static final long TRIANGLES = 1_500_000;

  /**
   * Solves the design by its own settings. Unless it was {@code asked} for, a slow solution is
   * refused.
   */
  static Solution of(CompiledDesign compiled, boolean asked, StudyProgress progress) {
    Computing computing = OsgiServices.computing();
    StudyResults results =
        StaticStudy.of(compiled, computing)
            .runWithin(
                asked ? Double.POSITIVE_INFINITY : QUICK_VOXELS,
                compiled.design().getLoadCases(),
                progress.inStages())
            .orElseThrow(
                () ->
                    new StrutworkException(
                        "The solid model of this design is large, so it is solved only when you"
                            + " ask."));
    if (results.resolution().isEmpty()) {
      return new Solution(results, Surface.NONE);
    }
    ShownSolid shown =
        ShownSolid.of(compiled, results, computing.slicer(), TRIANGLES, progress.silent());
    return new Solution(
        results,
        computing.run(
            shown.solid(),
            shown.voxelSize(),
            evaluator ->
                Previews.mesh(
                        shown.solid(),
                        shown.voxelSize(),
                        computing.slicer(),
                        evaluator,
                        progress.silent())
                    .surface()));
  }

  ResultPicture pictureOf(int loadCase, Shading shading, double scale) {
    CaseFigures result = results.cases().get(loadCase);
    return result instanceof SolidResult solid
        ? new SolidPicture(solid, surface, shading, scale)
        : new BeamPicture((CaseResult) result, shading, scale);
  }

  void list(int loadCase, FigureList figures) {
    CaseFigures result = results.cases().get(loadCase);
    figures.add("Model", ElementLabels.capitalised(results.describeModel()));
    figures.add("Peak displacement", Shading.DISPLACEMENT.text(result.maxDisplacement().value()));
    figures.add("Stiffness", FigureList.text(result.stiffness()) + " N/mm");
    figures.add("Peak stress", Shading.STRESS.text(result.peakStress().value()));
    figures.add("Safety factor", FigureList.text(result.safetyFactor()));
    figures.add(
        "Buckling factor",
        results.struts() == 0 ? "no struts" : FigureList.text(result.buckling().value()));
    for (CaseFigures.Reaction reaction : result.reactions()) {
      figures.add("Force on " + reaction.name(), FigureList.text(reaction.force().length()) + " N");
    }
    results
        .resolution()
        .ifPresent(
            grid ->
                figures.addSentence("Voxel error: " + grid.errors().get(loadCase).inWords() + "."));
    figures.addSentence(results.reason());
    results.warnings().forEach(figures::addWarning);
  }
}
