package org.strutwork.design.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.CompiledDesign;
import org.strutwork.model.Design;
import org.strutwork.model.Fill;
import org.strutwork.model.Gradation;
import org.strutwork.model.GradedValue;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.SampleSource;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.internal.support.MaterialProperties;

/** Grades the density of a design's fills by another solver's stresses, to a mass. */
public final class StressGrader {
  private static final double LIMITS_FROM_MEAN = 3;
  private static final double USUAL_MAX_DENSITY = 0.7;

  /** An even density at which the design is weighed, to learn what its skin and regions take. */
  private static final double TRIAL_DENSITY = 0.15;

  private static final double TOLERANCE = 0.005;
  private static final double NEAR_ENOUGH = 0.02;
  private static final int MOST_TRIALS = 5;

  private final CompiledDesign compiled;
  private final TrialCompiler workshop;
  private final Progress progress;
  private final double gramsAUnit;

  /**
   * What to grade by.
   *
   * @param source its file is relative to the design
   */
  public record Request(
      SampleSource source, Optional<Double> minDensity, Optional<Double> maxDensity) {}

  /**
   * The gradation that was found.
   *
   * @param mass of the sliced solid, skins included
   */
  public record Outcome(
      SampleSource source,
      StressRule rule,
      double mass,
      Consumer<Design> keepCells,
      List<String> warnings) {
    /** Gives each fill the gradation, in place of whatever set its thickness. */
    public void applyTo(Design design) {
      keepCells.accept(design);
      for (Fill fill : Elements.outline(design, Fill.class)) {
        Gradation gradation = LatticeFactory.eINSTANCE.createGradation();
        gradation.setTarget(GradedValue.DENSITY);
        gradation.setSource(EcoreUtil.copy(source));
        gradation.setSourceFrom(rule.bottomStress());
        gradation.setSourceTo(rule.topStress());
        gradation.setFrom(rule.minDensity());
        gradation.setTo(rule.maxDensity());
        Thicknesses.grade(fill, gradation);
      }
      ParameterTargets.dropStale(design);
    }
  }

  public StressGrader(CompiledDesign compiled, TrialCompiler workshop, Progress progress) {
    this.compiled = compiled;
    this.workshop = workshop;
    this.progress = progress;
    gramsAUnit = MaterialProperties.of(compiled.design().getMaterial()).massOf(1);
  }

  /** Aims at the mass in the optimisation settings, or else the present one. Changes nothing. */
  public Outcome run(Request request) {
    List<String> warnings = new ArrayList<>();
    PartStresses stresses =
        PartStresses.read(compiled, request.source, workshop.formats(), warnings::add);
    Double mass = compiled.design().getOptimisation().getMass();
    double target = mass == null ? workshop.slicedVolume(compiled, 0, progress) : mass / gramsAUnit;
    Consumer<Design> keepCells = Thicknesses.keepingCells(compiled, progress.silent());
    double even =
        volumeAfter(
            keepCells.andThen(
                design ->
                    Elements.outline(design, Fill.class)
                        .forEach(fill -> Thicknesses.setEven(fill, TRIAL_DENSITY))));
    double room = (stresses.partVolume() - even) / (1 - TRIAL_DENSITY);
    double mean = TRIAL_DENSITY + (target - even) / room;
    if (!(room > 0 && mean > 0 && mean < 1)) {
      throw new StrutworkException(
          "A mass of "
              + grams(target)
              + " is out of reach: the design weighs about "
              + grams(Math.max(0, stresses.partVolume() - room))
              + " with empty fills, and "
              + grams(stresses.partVolume())
              + " solid.");
    }
    double least = request.minDensity.orElse(Values.rounded(mean / LIMITS_FROM_MEAN, 2));
    double most =
        request.maxDensity.orElse(
            Values.rounded(
                Math.min(LIMITS_FROM_MEAN * mean, Math.max(USUAL_MAX_DENSITY, (mean + 0.9) / 2)),
                2));
    if (!(least > 0 && least < most)) {
      throw new StrutworkException(
          "The least density, "
              + Values.brief(least)
              + ", must be positive and below the greatest, "
              + Values.brief(most)
              + ".");
    }
    for (int trial = 1; ; trial++) {
      progress.report(trial, MOST_TRIALS + 1);
      StressRule rule = StressRule.withMean(mean, least, most, stresses.values());
      double volume =
          volumeAfter(new Outcome(request.source, rule, 0, keepCells, warnings)::applyTo);
      double miss = Math.abs(volume / target - 1);
      boolean atLimit = Math.abs(rule.mean(stresses.values()) / mean - 1) > TOLERANCE;
      if (miss <= TOLERANCE || atLimit || trial == MOST_TRIALS) {
        if (miss > NEAR_ENOUGH) {
          throw outOfReach(target, rule, volume);
        }
        return new Outcome(
            request.source, rule, gramsAUnit * volume, keepCells, List.copyOf(warnings));
      }
      mean += (target - volume) / room;
    }
  }

  private StrutworkException outOfReach(double target, StressRule rule, double nearest) {
    return new StrutworkException(
        "A mass of "
            + grams(target)
            + " is out of reach with densities from "
            + Values.brief(rule.minDensity())
            + " to "
            + Values.brief(rule.maxDensity())
            + ": the nearest is "
            + grams(nearest)
            + ". Change the mass or the limits.");
  }

  private String grams(double volume) {
    return Values.brief(gramsAUnit * volume) + " g";
  }

  private double volumeAfter(Consumer<Design> change) {
    Design trial = EcoreUtil.copy(compiled.design());
    change.accept(trial);
    return workshop.slicedVolume(workshop.compile(trial, progress), 0, progress);
  }
}
