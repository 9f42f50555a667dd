package org.strutwork.cli.internal.create;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.core.geometry.Vec3;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Positive lengths, with commas between them. */
public record Lengths(double[] values) {
  private static final String COMMAS = "Commas separate the values, so write decimals with a point";

  /** Reads any number of lengths. */
  public static final class Several implements ITypeConverter<Lengths> {
    @Override
    @NonNullByDefault(DefaultLocation.RETURN_TYPE)
    public Lengths convert(String text) {
      return parse(text);
    }
  }

  /** Reads a size along x, y and z, or one that serves for all three. */
  public static final class Size implements ITypeConverter<Vec3> {
    @Override
    @NonNullByDefault(DefaultLocation.RETURN_TYPE)
    public Vec3 convert(String text) {
      double[] values = parse(text).values;
      return switch (values.length) {
        case 1 -> new Vec3(values[0], values[0], values[0]);
        case 3 -> new Vec3(values[0], values[1], values[2]);
        default ->
            throw new TypeConversionException(
                "'" + text + "' has " + values.length + " values, not 1 or 3. " + COMMAS);
      };
    }
  }

  private static Lengths parse(String text) {
    if (text.matches("(.*,)?0,\\d.*")) {
      throw new TypeConversionException("'" + text + "' has a length of 0. " + COMMAS);
    }
    return new Lengths(
        Stream.of(text.split(",", -1))
            .mapToDouble(new NumberArgument.Positive()::convert)
            .toArray());
  }
}
