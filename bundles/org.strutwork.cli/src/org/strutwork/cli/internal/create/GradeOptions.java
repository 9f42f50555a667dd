package org.strutwork.cli.internal.create;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.strutwork.cli.internal.frame.Choices;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.NewDesign;
import org.strutwork.model.Design;
import org.strutwork.model.FileUnit;
import org.strutwork.model.Gradation;
import org.strutwork.model.GradedValue;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.SampleSource;
import org.strutwork.model.internal.support.Elements;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** How the struts of a new design vary from place to place. */
final class GradeOptions {
  private static final List<String> SOURCES = List.of("x", "y", "z", "surface", "field");

  private record Grade(String source, double from, double to) {}

  private static final class Argument implements ITypeConverter<Grade> {
    @Override
    @NonNullByDefault(DefaultLocation.RETURN_TYPE)
    public Grade convert(String text) {
      String[] parts = text.toLowerCase(Locale.ROOT).split(":", -1);
      if (parts.length != 3 || !SOURCES.contains(parts[0])) {
        throw new TypeConversionException(
            "'"
                + text
                + "' is not SOURCE:FROM:TO, such as z:0.3:0.6. The sources are "
                + String.join(", ", SOURCES));
      }
      NumberArgument positive = new NumberArgument.Positive();
      return new Grade(parts[0], positive.convert(parts[1]), positive.convert(parts[2]));
    }
  }

  @Option(
      names = "--grade",
      paramLabel = "SOURCE:FROM:TO",
      order = 20,
      converter = Argument.class,
      description =
          "Vary the radius along x, y or z, with depth below the surface, or from the lowest to the"
              + " highest value of a field.")
  private Optional<Grade> grade = Optional.empty();

  @Option(
      names = "--grade-density",
      order = 21,
      description = "FROM and TO are relative densities, not radii.")
  private boolean density;

  @Option(
      names = "--field",
      paramLabel = "FILE",
      order = 22,
      description = "The field for --grade field: a .csv table, or .vtk, .vtu or .vti.")
  private Optional<Path> field = Optional.empty();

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
  private Optional<String> fieldUnit = Optional.empty();

  void applyTo(NewDesign recipe) {
    if (field.isPresent() != source().equals("field")) {
      throw new UsageException("--field FILE and --grade field:FROM:TO go together.");
    }
    if (field.isEmpty() && (array.isPresent() || component.isPresent() || fieldUnit.isPresent())) {
      throw new UsageException("--array, --component and --field-unit need --field FILE.");
    }
    if (density && grade.isEmpty()) {
      throw new UsageException("--grade-density needs --grade SOURCE:FROM:TO.");
    }
    grade.ifPresent(
        chosen ->
            recipe.grade(Math.min(2, SOURCES.indexOf(chosen.source)), chosen.from, chosen.to));
  }

  /** Gives the gradation its target, and its source if that is no axis. */
  void finish(Design design, Path file) {
    for (Gradation gradation : Elements.outline(design, Gradation.class)) {
      if (density) {
        gradation.setTarget(GradedValue.DENSITY);
      }
      if (source().equals("surface")) {
        gradation.setSource(LatticeFactory.eINSTANCE.createSurfaceSource());
      }
      if (field.isPresent()) {
        SampleSource samples = LatticeFactory.eINSTANCE.createSampleSource();
        samples.setFile(DesignFiles.relativePath(file, field.get()));
        array.ifPresent(samples::setArray);
        component.ifPresent(samples::setComponent);
        fieldUnit.ifPresent(
            unit -> samples.setUnit(Choices.named("--field-unit", unit, FileUnit.VALUES)));
        gradation.setSource(samples);
      }
    }
  }

  private String source() {
    return grade.map(Grade::source).orElse("");
  }
}
