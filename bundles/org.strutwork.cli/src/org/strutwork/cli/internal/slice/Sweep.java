package org.strutwork.cli.internal.slice;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.core.internal.io.Numbers;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The values that one parameter takes in turn. */
public record Sweep(String name, List<String> values) {
  /** Far more than anyone slices on purpose; a slip in a step gives millions. */
  static final int MOST_RUNS = 10_000;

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

  /** Every combination of the sweeps' values, with the last sweep changing fastest. */
  public static List<Map<String, String>> combinations(List<Sweep> sweeps) {
    List<Map<String, String>> combinations = List.of(Map.of());
    for (Sweep sweep : sweeps) {
      if (combinations.get(0).containsKey(sweep.name)) {
        throw new UsageException(
            sweep.name + " is swept twice. List all its values in one --sweep.");
      }
      if ((long) combinations.size() * sweep.values.size() > MOST_RUNS) {
        throw new UsageException(
            "The sweeps make more than "
                + Numbers.count(MOST_RUNS)
                + " combinations. Use fewer values.");
      }
      List<Map<String, String>> longer = new ArrayList<>();
      for (Map<String, String> combination : combinations) {
        for (String value : sweep.values) {
          Map<String, String> next = new LinkedHashMap<>(combination);
          next.put(sweep.name, value);
          longer.add(next);
        }
      }
      combinations = longer;
    }
    return combinations;
  }

  /** A combination as a piece of a file's name, such as {@code radius-0.4_skin-1}. */
  public static String inName(Map<String, String> values) {
    return values.entrySet().stream()
        .map(each -> (each.getKey() + "-" + each.getValue()).replaceAll("[^\\p{L}\\p{N}.+-]", "-"))
        .collect(Collectors.joining("_"));
  }

  /** A sentence to follow a failure's, or nothing if no value is swept. */
  public static String inWords(Map<String, String> values) {
    return values.isEmpty()
        ? ""
        : values.entrySet().stream()
            .map(Object::toString)
            .collect(Collectors.joining(", ", " This was the run with ", "."));
  }

  /** Counts in decimals, so that 0.1:0.3:0.1 ends on 0.3 and names its files so. */
  private static List<String> range(String text) {
    String[] parts = text.split(":", -1);
    if (parts.length != 3) {
      throw new TypeConversionException("'" + text + "' is not FROM:TO:STEP");
    }
    NumberArgument numbers = new NumberArgument();
    BigDecimal from = BigDecimal.valueOf(numbers.convert(parts[0]));
    BigDecimal span = BigDecimal.valueOf(numbers.convert(parts[1])).subtract(from);
    BigDecimal step = BigDecimal.valueOf(Math.abs(numbers.convert(parts[2])));
    if (step.signum() == 0 || span.abs().doubleValue() / step.doubleValue() >= MOST_RUNS) {
      throw new TypeConversionException(
          "'" + text + "' has more than " + Numbers.count(MOST_RUNS) + " steps");
    }
    return IntStream.rangeClosed(0, span.abs().divide(step, 0, RoundingMode.FLOOR).intValue())
        .mapToObj(
            i ->
                from.add(step.multiply(BigDecimal.valueOf((long) i * span.signum())))
                    .stripTrailingZeros()
                    .toPlainString())
        .toList();
  }
}
