package org.strutwork.cli.internal.analysis;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.strutwork.cli.internal.frame.Choices;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.internal.study.StressGrader;
import org.strutwork.model.FileUnit;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.SampleSource;
import picocli.CommandLine.Option;

/** The options for grading density by another solver's stresses. */
final class StressOptions {
  @Option(
      names = "--stress",
      paramLabel = "FILE",
      order = 10,
      description = "Grade the density by this field: a .csv table, or .vtk, .vtu or .vti.")
  private Optional<Path> file = Optional.empty();

  @Option(
      names = "--array",
      paramLabel = "NAME",
      order = 11,
      description = "The field's array or column; 'strutwork info FILE' lists them.")
  private Optional<String> array = Optional.empty();

  @Option(
      names = "--component",
      paramLabel = "NAME",
      order = 12,
      description = "A name, a number from 0, mises or magnitude.")
  private Optional<String> component = Optional.empty();

  @Option(
      names = "--field-unit",
      paramLabel = "UNIT",
      order = 13,
      description = "The field's unit of length: mm, cm, m or inch.")
  private Optional<String> unit = Optional.empty();

  @Option(
      names = "--min-density",
      paramLabel = "D",
      order = 14,
      converter = NumberArgument.Share.class,
      description = "The least relative density (default: a third of the mean).")
  private Optional<Double> minDensity = Optional.empty();

  @Option(
      names = "--max-density",
      paramLabel = "D",
      order = 15,
      converter = NumberArgument.Share.class,
      description = "The greatest (default: three times the mean, up to about 0.7).")
  private Optional<Double> maxDensity = Optional.empty();

  Optional<StressGrader.Request> request(Path designFile) {
    if (file.isEmpty()) {
      if (Stream.of(array, component, unit, minDensity, maxDensity).anyMatch(Optional::isPresent)) {
        throw new UsageException(
            "--array, --component, --field-unit, --min-density and --max-density need --stress"
                + " FILE.");
      }
      return Optional.empty();
    }
    SampleSource source = LatticeFactory.eINSTANCE.createSampleSource();
    source.setFile(DesignFiles.relativePath(designFile, file.get()));
    array.ifPresent(source::setArray);
    component.ifPresent(source::setComponent);
    unit.ifPresent(name -> source.setUnit(Choices.named("--field-unit", name, FileUnit.VALUES)));
    return Optional.of(new StressGrader.Request(source, minDensity, maxDensity));
  }
}
