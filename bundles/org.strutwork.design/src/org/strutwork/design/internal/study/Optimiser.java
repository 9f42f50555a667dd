package org.strutwork.design.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.BulkMaterial;
import org.strutwork.analysis.internal.sizing.Sizer;
import org.strutwork.analysis.internal.sizing.SizingGoal;
import org.strutwork.analysis.internal.statics.Equilibrium;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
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

  /** The factor on the radius of a strut of which little more than half is left. */
  private static final double HALVED = 0.8;

  private static final double NEAR_ENOUGH = 0.02;

  private final BeamModel model;
  private final Design design;
  private final TrialCompiler workshop;
  private final Progress progress;

  /**
   * The sized struts.
   *
   * @param finished the design with them
   * @param volumeBefore of the sliced solid, skins included
   * @param compliances by the beam model, at the start and after each step
   */
  public record Outcome(
      SizedSkeletons skeletons,
      CompiledDesign finished,
      SizingGoal goal,
      double volumeBefore,
      double volume,
      List<Double> compliances,
      boolean converged,
      List<String> warnings) {}

  public Optimiser(CompiledDesign compiled, TrialCompiler workshop, Progress progress) {
    this.workshop = workshop;
    this.progress = progress;
    design = compiled.design();
    model = BeamModel.of(compiled, progress.silent());
  }

  /**
   * Runs without changing the design, and tells the compliance at the start and after each step.
   */
  public Outcome run(DoubleConsumer listener) {
    List<LoadCase> cases = design.getLoadCases();
    List<Equilibrium> start = model.solve(cases, progress.silent());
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
    requireMass(goal, sized.volume());
    return new Outcome(
        new SizedSkeletons(model, sized.frame()),
        compile(sized.frame()),
        goal,
        volume,
        sized.volume(),
        sized.compliances(),
        sized.converged(),
        caveats(goal));
  }

  private List<String> caveats(SizingGoal goal) {
    List<String> caveats = new ArrayList<>();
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
        settings.getMinRadius() == null
            ? leastOfCut(Math.sqrt(Math.min(1, volume / presentVolume)))
            : strut -> 0,
        settings.isShapeProfiles(),
        settings.getIterations(),
        settings.getTolerance());
  }

  /**
   * A strut that the part's surface halves is only as thick as its radius. It stays printable, or
   * else keeps its share of the mass.
   */
  private IntToDoubleFunction leastOfCut(double scale) {
    double wall = PrintCheck.limits(design.getPrintability()).minWall();
    double[] least = new double[model.frame().strutCount()];
    Arrays.setAll(
        least,
        strut ->
            model.trim(strut) < HALVED
                ? Math.min(wall, scale * model.frame().meanRadius(strut) / model.trim(strut))
                : 0);
    return strut -> least[strut];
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
