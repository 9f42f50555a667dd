package org.strutwork.design.internal.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.internal.tree.BodyRule;
import org.strutwork.core.lattice.Range;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.design.internal.study.Optimiser;
import org.strutwork.design.internal.study.PrintCheck;
import org.strutwork.design.internal.study.Thicknesses;
import org.strutwork.design.internal.study.TrialCompiler;
import org.strutwork.model.AnalysisModel;
import org.strutwork.model.Design;
import org.strutwork.model.LoadCase;
import org.strutwork.model.Optimisation;
import org.strutwork.model.OptimisationMethod;

/** The job that optimises a design as its settings say, for the command line and the workbench. */
public final class OptimisationJob {

  private final CompiledDesign compiled;
  private final TrialCompiler compiler;
  private final JobMonitor monitor;
  private final DoubleConsumer listener;
  private final Optimisation settings;

  /**
   * The listener hears the compliance at the start, after each step, and of the finished design.
   */
  public OptimisationJob(
      CompiledDesign compiled,
      TrialCompiler compiler,
      JobMonitor monitor,
      DoubleConsumer listener) {
    this.compiled = compiled;
    this.compiler = compiler;
    this.monitor = monitor;
    this.listener = listener;
    settings = compiled.design().getOptimisation();
  }

  /** Runs without changing the design. */
  public Optimised run() {
    List<LoadCase> cases = compiled.design().getLoadCases();
    CaseWeights.require(cases);
    OptimisationMethod method = method();
    Appraiser appraiser =
        new Appraiser(compiled, Computing.on(compiler.slicer(), compiler.evaluator()), monitor);
    Draft draft =
        method == OptimisationMethod.STRUTS
            ? sizeStruts(appraiser)
            : DensityOptimiser.run(compiled, compiler, appraiser, monitor, listener);
    Appraisal before = appraiser.before(draft.after(), draft.volumeBefore());
    CaseWeights weights = new CaseWeights(cases, before.compliances());
    double compliance = weights.sum(draft.after().compliances());
    double gain = weights.startingSum() / compliance;
    listener.accept(draft.history().get(0) / gain);
    return new Optimised(
        method,
        draft.steeredBy(),
        before,
        draft.after(),
        draft.history(),
        draft.converged(),
        draft.radii(),
        draft.densities(),
        draft.replaced(),
        warnings(draft, before, gain),
        weights.startingSum(),
        compliance,
        draft.change());
  }

  private OptimisationMethod method() {
    Design design = compiled.design();
    boolean hasFills = !Thicknesses.fillsOf(design).isEmpty();
    boolean forDensity =
        settings.getSafetyFactor() != null
            || settings.getMinDensity() != null
            || settings.getMaxDensity() != null;
    boolean forStruts =
        settings.isShapeProfiles() || design.getAnalysis().getModel() == AnalysisModel.BEAM;
    OptimisationMethod method =
        settings.getMethod() != OptimisationMethod.AUTO
            ? settings.getMethod()
            : forDensity || hasFills && !forStruts
                ? OptimisationMethod.DENSITY
                : OptimisationMethod.STRUTS;
    if (settings.getSafetyFactor() != null && settings.getMass() != null) {
      throw new StrutworkException(
          "The optimisation has both a mass and a safety factor. Give one, and it finds the"
              + " other.");
    }
    if (method == OptimisationMethod.STRUTS && forDensity) {
      throw new StrutworkException(
          "A safety factor and limits of density are for optimising a fill's density. Struts are"
              + " sized for a mass, between two radii.");
    }
    if (method == OptimisationMethod.STRUTS && !compiled.sheets().isEmpty()) {
      throw new StrutworkException("A sheet has no struts to size. Optimise its density instead.");
    }
    if (method == OptimisationMethod.DENSITY && !hasFills) {
      throw new StrutworkException(
          "There is no fill or sheet whose density could vary. A skeleton's struts can be sized,"
              + " for a mass.");
    }
    if (method == OptimisationMethod.DENSITY && forStruts) {
      throw new StrutworkException(
          settings.isShapeProfiles()
              ? "Profiles are shaped only where each strut is sized, and not with the density."
              : "The density is optimised on a solid model. Choose auto, solid or homogenised, or"
                  + " else size the struts.");
    }
    return method;
  }

  private Draft sizeStruts(Appraiser appraiser) {
    Optimiser.Outcome sized =
        new Optimiser(compiled.withoutSupports(), compiler, monitor.progress("Optimising"))
            .run(listener);
    List<String> warnings = new ArrayList<>(sized.warnings());
    if (compiled.withoutSupports().solid().bodies().stream()
        .anyMatch(body -> BodyRule.of(body).hasWalls())) {
      warnings.add(
          "Struts are sized as beams, without the skin and solid regions. Optimising the density"
              + " takes those in.");
    }
    Progress checking = monitor.preparation("Checking");
    new PrintFaults(
            PrintCheck.run(sized.finished(), compiler.slicer(), compiler.evaluator(), checking))
        .warning()
        .ifPresent(warnings::add);
    return new Draft(
        AnalysisModel.BEAM,
        sized.volumeBefore(),
        appraiser.of(sized.finished(), sized.volume()),
        sized.compliances(),
        sized.converged(),
        new Range(sized.goal().minRadius(), sized.goal().maxRadius()),
        Optional.empty(),
        sized.skeletons().replacements(compiled.design()),
        warnings,
        (file, replaceable, written) -> sized.skeletons()::applyTo);
  }

  private List<String> warnings(Draft draft, Appraisal before, double gain) {
    List<String> warnings = new ArrayList<>(draft.after().results().warnings());
    warnings.addAll(draft.warnings());
    if (!draft.converged()) {
      warnings.add(
          "The design was still changing after "
              + Numbers.count(settings.getIterations(), "step")
              + ". Allow more for a better one.");
    }
    AnalysisModel judge = draft.after().results().model();
    if (judge != AnalysisModel.SOLID
        && compiled.design().getAnalysis().getModel() != AnalysisModel.BEAM) {
      warnings.add(
          "The design is too large to resolve, so the figures are those of the "
              + judge.getLiteral()
              + " model.");
    }
    if (gain < 1
        && settings.getSafetyFactor() == null
        && draft.after().mass() > 0.99 * before.mass()) {
      warnings.add(
          "The result is less stiff than the design was, and no lighter. Keep the design as it is,"
              + " or widen the limits.");
    }
    return List.copyOf(warnings);
  }
}
