package org.strutwork.design.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.BulkMaterial;
import org.strutwork.analysis.internal.sizing.Objective;
import org.strutwork.analysis.internal.sizing.Sizer;
import org.strutwork.analysis.internal.sizing.SizingGoal;
import org.strutwork.analysis.internal.statics.CaseResult;
import org.strutwork.analysis.internal.statics.Equilibrium;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.model.Design;
import org.strutwork.model.ImportedSkeleton;
import org.strutwork.model.LoadCase;
import org.strutwork.model.Optimisation;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.Elements;

/** Sizes a design's struts for its load cases, as its optimisation settings say. */
public final class Optimiser {
  private static final double LEAST_OF_MEAN = 0.25;
  private static final double MOST_OF_MEAN = 2.5;

  /** At a radius of a fifth of their length, a triangle of struts closes, and can trap powder. */
  private static final double PORES_STAY_OPEN = 0.175;

  private static final double NEAR_ENOUGH = 0.02;

  private final BeamModel model;
  private final Design design;
  private final TrialCompiler workshop;
  private final Progress progress;

  /**
   * A design as it stands.
   *
   * @param mass of the sliced solid, skins included
   * @param compliance the weighted sum over the load cases
   */
  public record State(double mass, double compliance, List<CaseResult> cases) {
    /** The largest in any load case. */
    public double maxDisplacement() {
      return cases.stream().mapToDouble(each -> each.maxDisplacement().value()).max().orElseThrow();
    }

    /** The least in any load case. */
    public double safetyFactor() {
      return cases.stream().mapToDouble(CaseResult::safetyFactor).min().orElseThrow();
    }

    /** The least in any load case. */
    public double bucklingFactor() {
      return cases.stream().mapToDouble(each -> each.buckling().value()).min().orElseThrow();
    }
  }

  /**
   * What an optimisation achieved. {@code after} is the analysis of the finished design.
   *
   * @param compliances at the start and after each step
   */
  public record Outcome(
      SizedSkeletons skeletons,
      SizingGoal goal,
      State before,
      State after,
      List<Double> compliances,
      boolean converged,
      List<String> warnings) {
    /** How many times as stiff the design has become. */
    public double gain() {
      return before.compliance / after.compliance;
    }
  }

  public Optimiser(CompiledDesign compiled, TrialCompiler workshop, Progress progress) {
    this.workshop = workshop;
    this.progress = progress;
    design = compiled.design();
    model = BeamModel.of(compiled, progress.silent());
  }

  /**
   * Runs without changing the design, and tells the listener the compliance at the start, after
   * each step, and of the finished design.
   */
  public Outcome run(DoubleConsumer listener) {
    List<LoadCase> cases = design.getLoadCases();
    List<Equilibrium> start = model.solve(cases, progress.silent());
    if (cases.stream().allMatch(loadCase -> loadCase.getWeight() == 0)) {
      throw new StrutworkException(
          "Every load case has a weight of 0, so there is nothing to optimise for.");
    }
    Objective objective = new Objective(start);
    double thinnest =
        Objects.requireNonNullElse(
            design.getOptimisation().getMinRadius(), LEAST_OF_MEAN * meanRadius());
    double volume = workshop.slicedVolume(model.compiled(), thinnest, progress);
    SizingGoal goal = goal(volume);
    Sizer.Result sized =
        new Sizer(
                start,
                volume,
                goal,
                frame -> workshop.slicedVolume(compile(frame), thinnest, progress),
                progress)
            .run(listener);
    BeamModel finished = BeamModel.of(compile(sized.frame()), progress.silent());
    List<Equilibrium> end =
        finished.solve(finished.compiled().design().getLoadCases(), progress.silent());
    State before = state(model, volume, objective, start);
    State after = state(finished, sized.volume(), objective, end);
    listener.accept(after.compliance);
    requireMass(goal, sized.volume());
    List<String> warnings = new ArrayList<>(finished.warnings(after.cases));
    warnings.addAll(caveats(goal, sized));
    return new Outcome(
        new SizedSkeletons(model, sized.frame()),
        goal,
        before,
        after,
        sized.compliances(),
        sized.converged(),
        List.copyOf(warnings));
  }

  private List<String> caveats(SizingGoal goal, Sizer.Result sized) {
    List<String> caveats = new ArrayList<>();
    if (!sized.converged()) {
      caveats.add(
          "The compliance was still falling after "
              + Numbers.count(goal.iterations(), "step")
              + ". Allow more for a stiffer design.");
    }
    if (goal.minRadius() < printableRadius()) {
      caveats.add(
          "Radii may fall to "
              + Values.brief(goal.minRadius())
              + " mm, and the process prints none under "
              + Values.brief(printableRadius())
              + " mm.");
    }
    if (Elements.outline(design, ImportedSkeleton.class).stream()
        .anyMatch(each -> each.getFile().toLowerCase(Locale.ROOT).endsWith(".3mf"))) {
      caveats.add(
          "Only the beams of a 3MF file are kept. Its balls, triangles and clipping mesh are left"
              + " out.");
    }
    return caveats;
  }

  private double printableRadius() {
    return PrintCheck.limits(design.getPrintability()).minDiameter() / 2;
  }

  private static State state(
      BeamModel model, double volume, Objective objective, List<Equilibrium> solved) {
    return new State(
        model.material().massOf(volume), objective.value(solved), model.results(solved));
  }

  private CompiledDesign compile(BeamFrame sized) {
    Design trial = EcoreUtil.copy(design);
    new SizedSkeletons(model, sized).applyTo(trial);
    return workshop.compile(trial, progress);
  }

  private SizingGoal goal(double presentVolume) {
    Optimisation settings = design.getOptimisation();
    Double mass = settings.getMass();
    double volume = mass == null ? presentVolume : mass / model.material().massOf(1);
    double mean = meanRadius() * Math.sqrt(volume / presentVolume);
    // Struts stay printable, unless that would leave next to no room for sizing them.
    double printable = Math.min(0.75 * mean, printableRadius());
    double least =
        Objects.requireNonNullElse(
            settings.getMinRadius(), Values.rounded(Math.max(LEAST_OF_MEAN * mean, printable), 3));
    double most =
        Objects.requireNonNullElse(
            settings.getMaxRadius(), Values.rounded(usualMaxRadius(Math.max(mean, least)), 3));
    return new SizingGoal(
        volume,
        least,
        most,
        model::trim,
        settings.isShapeProfiles(),
        settings.getIterations(),
        settings.getTolerance());
  }

  /** Struts stay short of closing the pores, unless that would leave no room for sizing them. */
  private double usualMaxRadius(double mean) {
    BeamFrame frame = model.frame();
    double length =
        IntStream.range(0, frame.strutCount())
                .mapToDouble(strut -> frame.length(strut) * frame.volume(strut))
                .sum()
            / frame.volume();
    return Math.max(1.5 * mean, Math.min(MOST_OF_MEAN * mean, PORES_STAY_OPEN * length));
  }

  private double meanRadius() {
    BeamFrame frame = model.frame();
    double length =
        IntStream.range(0, frame.strutCount())
            .mapToDouble(strut -> frame.length(strut) * model.trim(strut) * model.trim(strut))
            .sum();
    return Math.sqrt(frame.volume() / (Math.PI * length));
  }

  private void requireMass(SizingGoal goal, double volume) {
    if (Math.abs(volume - goal.volume()) > NEAR_ENOUGH * goal.volume()) {
      BulkMaterial material = model.material();
      throw new StrutworkException(
          "A mass of "
              + Values.brief(material.massOf(goal.volume()))
              + " g is out of reach with radii from "
              + Values.brief(goal.minRadius())
              + " to "
              + Values.brief(goal.maxRadius())
              + " mm: the nearest is "
              + Values.brief(material.massOf(volume))
              + " g. Change the mass or the limits.");
    }
  }
}
