package org.strutwork.cli.internal.frame;

import java.math.BigDecimal;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads every number on the command line: finite, and with a point, since commas part lists. */
public class NumberArgument implements ITypeConverter<Double> {
  /** For options such as lengths, as their {@code converter}. */
  public static final class Positive extends NumberArgument {
    @Override
    double checked(String text, double value) {
      if (value <= 0) {
        throw new TypeConversionException("'" + text + "' is not above zero");
      }
      return value;
    }
  }

  /** For options that run from 0 to 1. */
  public static final class Share extends NumberArgument {
    @Override
    double checked(String text, double value) {
      if (value < 0 || value > 1) {
        throw new TypeConversionException("'" + text + "' is not from 0 to 1");
      }
      return value;
    }
  }

  @Override
  @NonNullByDefault(DefaultLocation.RETURN_TYPE)
  public final Double convert(String text) {
    try {
      double value = new BigDecimal(text.strip()).doubleValue();
      if (Double.isInfinite(value)) {
        throw new TypeConversionException("'" + text + "' is too large");
      }
      return checked(text, value);
    } catch (NumberFormatException e) {
      String hint =
          text.matches("-?\\d+,\\d+")
              ? ". Commas separate lists, so write " + text.replace(',', '.')
              : text.matches("[\\d.]+ ?[a-zµ%]+")
                  ? ". Leave out the unit: lengths are millimetres, and shares run from 0 to 1"
                  : "";
      throw new TypeConversionException("'" + text + "' is not a number" + hint);
    }
  }

  double checked(String text, double value) {
    return value;
  }
}
