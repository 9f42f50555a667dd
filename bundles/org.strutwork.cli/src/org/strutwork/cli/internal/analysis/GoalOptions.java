package org.strutwork.cli.internal.analysis;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.cli.internal.frame.Choices;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.model.Analysis;
import org.strutwork.model.AnalysisModel;
import org.strutwork.model.Design;
import org.strutwork.model.Optimisation;
import org.strutwork.model.OptimisationMethod;
import picocli.CommandLine.Option;

/** The options that override a design's optimisation and analysis settings. */
final class GoalOptions {

  @Option(
      names = "--mass",
      paramLabel = "G",
      order = 2,
      converter = NumberArgument.Positive.class,
      description = "The mass in grams, skins included (default: the present mass).")
  private Optional<Double> mass = Optional.empty();

  @Option(
      names = {"--safety-factor", "--min-safety"},
      paramLabel = "F",
      order = 3,
      converter = NumberArgument.Positive.class,
      description = "Find the least mass with this factor on yielding and buckling instead.")
  private Optional<Double> safetyFactor = Optional.empty();

  @Option(
      names = "--method",
      paramLabel = "NAME",
      order = 4,
      description =
          "density grades each fill; struts replaces it with a list of sized struts. auto takes"
              + " density where there is a fill.")
  private Optional<String> method = Optional.empty();

  @Option(
      names = "--model",
      paramLabel = "NAME",
      order = 5,
      converter = ModelArgument.class,
      description =
          "What steers: auto, homogenised or solid; beam sizes the struts, and also reports by"
              + " beams.")
  private Optional<AnalysisModel> model = Optional.empty();

  @Option(
      names = "--voxel",
      paramLabel = "S",
      order = 6,
      converter = NumberArgument.Positive.class,
      description = "The side of the solid model's voxels, or with --model homogenised of its own.")
  private Optional<Double> voxel = Optional.empty();

  @Option(
      names = "--min-radius",
      paramLabel = "R",
      order = 7,
      converter = NumberArgument.Positive.class,
      description = "The thinnest that a strut, or half a wall, may become.")
  private Optional<Double> minRadius = Optional.empty();

  @Option(
      names = "--max-radius",
      paramLabel = "R",
      order = 8,
      converter = NumberArgument.Positive.class,
      description = "The thickest that it may become.")
  private Optional<Double> maxRadius = Optional.empty();

  @Option(
      names = "--shape-profiles",
      order = 9,
      description = "Size the ends and the middle of each strut apart.")
  private boolean shapeProfiles;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      order = 10,
      description = "Stop after this many steps.")
  private Optional<Integer> iterations = Optional.empty();

  /** Refuses options that contradict each other. */
  void check(boolean byStress) {
    if (byStress
        && (shapeProfiles
            || Stream.of(minRadius, maxRadius, iterations, safetyFactor, method, model, voxel)
                .anyMatch(Optional::isPresent))) {
      throw new UsageException(
          "--stress grades the density by the file alone, so it takes --mass, --min-density and"
              + " --max-density, and no options for sizing struts or solving.");
    }
    if (mass.isPresent() && safetyFactor.isPresent()) {
      throw new UsageException("Give --mass or --safety-factor: the one is found from the other.");
    }
    if (voxel.isPresent() && model.equals(Optional.of(AnalysisModel.BEAM))) {
      throw new UsageException("--voxel is for a solid model, so it cannot go with --model beam.");
    }
  }

  void applyTo(Design design) {
    Optimisation settings = design.getOptimisation();
    if (mass.isPresent() || safetyFactor.isPresent()) {
      settings.setMass(mass.isPresent() ? mass.get() : null);
      settings.setSafetyFactor(safetyFactor.isPresent() ? safetyFactor.get() : null);
    }
    method.ifPresent(
        name -> settings.setMethod(Choices.named("--method", name, OptimisationMethod.VALUES)));
    minRadius.ifPresent(settings::setMinRadius);
    maxRadius.ifPresent(settings::setMaxRadius);
    iterations.ifPresent(settings::setIterations);
    if (shapeProfiles) {
      settings.setShapeProfiles(true);
    }
  }

  /** Sets how this run is solved, and gives what undoes that: it is not the result's to keep. */
  Runnable solveAsAsked(Design design) {
    Analysis analysis = design.getAnalysis();
    Analysis own = EcoreUtil.copy(analysis);
    model.ifPresent(analysis::setModel);
    voxel.ifPresent(analysis::setVoxelSize);
    return () -> design.setAnalysis(own);
  }
}
