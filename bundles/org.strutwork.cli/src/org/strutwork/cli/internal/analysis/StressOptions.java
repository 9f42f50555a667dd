package org.strutwork.cli.internal.analysis;

import java.nio.file.Path;
import java.util.Optional;
import org.strutwork.cli.internal.frame.FieldOptions;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.design.internal.study.StressGrader;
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
      description = "The least relative density (default: a third of the mean).")
  private Optional<Double> minDensity = Optional.empty();

  @Option(
      names = "--max-density",
      paramLabel = "D",
      order = 27,
      converter = NumberArgument.Share.class,
      description = "The greatest (default: three times the mean, up to about 0.7).")
  private Optional<Double> maxDensity = Optional.empty();

  Optional<StressGrader.Request> request(Path designFile) {
    if (file.isEmpty()) {
      if (samples.isSet() || minDensity.isPresent() || maxDensity.isPresent()) {
        throw new UsageException(
            "--array, --component, --field-unit, --min-density and --max-density need --stress"
                + " FILE.");
      }
      return Optional.empty();
    }
    return Optional.of(
        new StressGrader.Request(samples.source(file.get(), designFile), minDensity, maxDensity));
  }
}
