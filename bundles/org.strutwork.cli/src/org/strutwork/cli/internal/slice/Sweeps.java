package org.strutwork.cli.internal.slice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.internal.variants.Sweep;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Sweeps as the command line reads them and speaks of them. */
public final class Sweeps {
  private Sweeps() {}

  /** Reads "NAME=A,B,C" and "NAME=FROM:TO:STEP". */
  public static final class Argument implements ITypeConverter<Sweep> {
    @Override
    @NonNullByDefault(DefaultLocation.RETURN_TYPE)
    public Sweep convert(String text) {
      String[] parts = text.split("=", 2);
      if (parts.length < 2 || parts[0].isBlank()) {
        throw new TypeConversionException(
            "'" + text + "' is neither NAME=A,B,C nor NAME=FROM:TO:STEP");
      }
      List<String> values = new ArrayList<>();
      for (String item : parts[1].split(",", -1)) {
        values.addAll(item.contains(":") ? range(item) : List.of(item.strip()));
      }
      if (values.contains("") || Set.copyOf(values).size() < values.size()) {
        throw new TypeConversionException(
            "'"
                + text
                + "' has an empty or repeated value. Commas separate values, so write decimals with"
                + " a point");
      }
      return new Sweep(parts[0].strip(), values);
    }
  }

  /** As {@link Sweep#combinations}, whose refusals are bad usage here. */
  public static List<Map<String, String>> combinations(List<Sweep> sweeps) {
    try {
      return Sweep.combinations(sweeps);
    } catch (StrutworkException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  /** A sentence to follow a failure's, or nothing if no value is swept. */
  public static String inWords(Map<String, String> values) {
    return values.isEmpty()
        ? ""
        : values.entrySet().stream()
            .map(Object::toString)
            .collect(Collectors.joining(", ", " This was the run with ", "."));
  }

  private static List<String> range(String text) {
    try {
      return Sweep.range(text, number -> new NumberArgument().convert(number));
    } catch (StrutworkException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
