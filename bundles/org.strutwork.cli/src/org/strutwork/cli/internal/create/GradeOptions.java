package org.strutwork.cli.internal.create;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.strutwork.cli.internal.frame.FieldOptions;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.NewDesign;
import org.strutwork.model.AxisSource;
import org.strutwork.model.GradedValue;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.Source;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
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
          "Vary the radius or wall along x, y or z, with depth below the surface, or from the"
              + " lowest to the highest value of a field.")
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
      description = "The field for --grade field: a .csv table, or .frd, .vtk, .vtu or .vti.")
  private Optional<Path> field = Optional.empty();

  @Mixin private FieldOptions samples = new FieldOptions();

  void applyTo(NewDesign recipe, Path designFile) {
    if (field.isPresent() != grade.filter(chosen -> chosen.source.equals("field")).isPresent()) {
      throw new UsageException("--field FILE and --grade field:FROM:TO go together.");
    }
    if (field.isEmpty() && samples.isSet()) {
      throw new UsageException("--array, --component and --field-unit need --field FILE.");
    }
    if (density && grade.isEmpty()) {
      throw new UsageException("--grade-density needs --grade SOURCE:FROM:TO.");
    }
    GradedValue target = density ? GradedValue.DENSITY : GradedValue.RADIUS;
    grade.ifPresent(
        chosen -> recipe.grade(target, source(chosen.source, designFile), chosen.from, chosen.to));
  }

  private Source source(String name, Path designFile) {
    if (field.isPresent()) {
      return samples.source(field.get(), designFile);
    }
    if (name.equals("surface")) {
      return LatticeFactory.eINSTANCE.createSurfaceSource();
    }
    AxisSource axis = LatticeFactory.eINSTANCE.createAxisSource();
    axis.setDirection(
        new Vec3(name.equals("x") ? 1 : 0, name.equals("y") ? 1 : 0, name.equals("z") ? 1 : 0));
    return axis;
  }
}
