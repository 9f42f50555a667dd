package org.strutwork.design.internal.variants;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;

/** The values that one parameter takes in turn. */
public record Sweep(String name, List<String> values) {
  /** Far more than anyone slices on purpose; a slip in a step gives millions. */
  private static final int MOST_RUNS = 10_000;

  /** Every combination of the sweeps' values, with the last sweep changing fastest. */
  public static List<Map<String, String>> combinations(List<Sweep> sweeps) {
    List<Map<String, String>> combinations = List.of(Map.of());
    for (Sweep sweep : sweeps) {
      if (combinations.get(0).containsKey(sweep.name)) {
        throw new StrutworkException(
            sweep.name + " is swept twice. List all its values in one sweep.");
      }
      if ((long) combinations.size() * sweep.values.size() > MOST_RUNS) {
        throw new StrutworkException(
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

  /**
   * The values of FROM:TO:STEP. It counts in decimals, so that 0.1:0.3:0.1 ends on 0.3 and names
   * its files so.
   *
   * @param numbers reads each of the three
   */
  public static List<String> range(String text, ToDoubleFunction<String> numbers) {
    String[] parts = text.split(":", -1);
    if (parts.length != 3) {
      throw new StrutworkException("'" + text + "' is not FROM:TO:STEP");
    }
    BigDecimal from = BigDecimal.valueOf(numbers.applyAsDouble(parts[0]));
    BigDecimal span = BigDecimal.valueOf(numbers.applyAsDouble(parts[1])).subtract(from);
    BigDecimal step = BigDecimal.valueOf(Math.abs(numbers.applyAsDouble(parts[2])));
    if (step.signum() == 0 || span.abs().doubleValue() / step.doubleValue() >= MOST_RUNS) {
      throw new StrutworkException(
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
