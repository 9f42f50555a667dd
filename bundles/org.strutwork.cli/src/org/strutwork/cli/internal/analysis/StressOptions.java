package org.strutwork.cli.internal.analysis;

import java.nio.file.Path;
import java.util.Optional;
import org.strutwork.cli.internal.frame.FieldOptions;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.design.internal.study.StressGrader;
import org.strutwork.model.Optimisation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options for grading density by another solver's stresses. */
final class StressOptions {
  @Option(
      names = "--stress",
      paramLabel = "FILE",
      order = 22,
      description = "Grade the density by this field: a .csv table, or .frd, .vtk, .vtu or .vti.")
  private Optional<Path> file = Optional.empty();

  @Mixin private FieldOptions samples = new FieldOptions();

  @Option(
      names = "--min-density",
      paramLabel = "D",
      order = 26,
      converter = NumberArgument.Share.class,
      description =
          "The least relative density (default: a quarter of the mean if that prints; a third with"
              + " --stress).")
  private Optional<Double> minDensity = Optional.empty();

  @Option(
      names = "--max-density",
      paramLabel = "D",
      order = 27,
      converter = NumberArgument.Share.class,
      description =
          "The greatest (default: four times the mean, up to about 0.7, with open pores; three"
              + " times with --stress).")
  private Optional<Double> maxDensity = Optional.empty();

  /** The limits are also those of the density that is optimised without a file. */
  void applyLimits(Optimisation settings) {
    minDensity.ifPresent(settings::setMinDensity);
    maxDensity.ifPresent(settings::setMaxDensity);
  }

  Optional<StressGrader.Request> request(Path designFile) {
    if (file.isEmpty()) {
      if (samples.isSet()) {
        throw new UsageException("--array, --component and --field-unit need --stress FILE.");
      }
      return Optional.empty();
    }
    return Optional.of(
        new StressGrader.Request(samples.source(file.get(), designFile), minDensity, maxDensity));
  }
}
