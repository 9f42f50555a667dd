package org.strutwork.cli.internal.frame;

import java.nio.file.Path;
import java.util.Optional;
import org.strutwork.design.DesignFiles;
import org.strutwork.model.FileUnit;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.SampleSource;
import picocli.CommandLine.Option;

/** What to take from a file of samples. The command's own option for the file has order 22. */
public final class FieldOptions {
  @Option(
      names = "--array",
      paramLabel = "NAME",
      order = 23,
      description = "The field's array or column; 'strutwork info FILE' lists them.")
  private Optional<String> array = Optional.empty();

  @Option(
      names = "--component",
      paramLabel = "NAME",
      order = 24,
      description = "A name, a number from 0, mises or magnitude.")
  private Optional<String> component = Optional.empty();

  @Option(
      names = "--field-unit",
      paramLabel = "UNIT",
      order = 25,
      description = "The field's unit of length: mm, cm, m or inch.")
  private Optional<String> unit = Optional.empty();

  /** Whether any of these options was given. */
  public boolean isSet() {
    return array.isPresent() || component.isPresent() || unit.isPresent();
  }

  /** The samples of a file, as a design at {@code designFile} refers to them. */
  public SampleSource source(Path file, Path designFile) {
    SampleSource source = LatticeFactory.eINSTANCE.createSampleSource();
    source.setFile(DesignFiles.relativePath(designFile, file));
    array.ifPresent(source::setArray);
    component.ifPresent(source::setComponent);
    unit.ifPresent(name -> source.setUnit(Choices.named("--field-unit", name, FileUnit.VALUES)));
    return source;
  }
}
