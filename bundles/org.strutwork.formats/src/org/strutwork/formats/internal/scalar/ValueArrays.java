package org.strutwork.formats.internal.scalar;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.skeleton.ScalarSamples;
import org.strutwork.formats.ScalarFile;
import org.strutwork.formats.internal.input.Encodings;

/** The arrays of a file, and the rules by which a user's words choose one scalar. */
public final class ValueArrays implements ScalarFile {
  @FunctionalInterface
  private interface Reduction {
    double of(double[] values, int tupleStart);
  }

  private final Path file;
  private final List<ValueArray> arrays;
  private final String usualName;
  private final Consumer<String> readerWarnings;

  public ValueArrays(Path file, List<ValueArray> arrays, Consumer<String> warnings) {
    this(file, arrays, "", warnings);
  }

  /** For a format in which one of several arrays is the usual choice. */
  public ValueArrays(
      Path file, List<ValueArray> arrays, String usualName, Consumer<String> warnings) {
    if (arrays.isEmpty()) {
      throw StrutworkException.in(file, "The file holds no values, only where they would be.");
    }
    this.file = file;
    this.usualName = usualName;
    readerWarnings = warnings;
    this.arrays = List.copyOf(arrays);
  }

  @Override
  public List<Array> arrays() {
    return arrays.stream().map(array -> new Array(array.name(), choices(array))).toList();
  }

  @Override
  public ScalarSamples select(String array, String component) {
    return select(array, component, readerWarnings);
  }

  @Override
  public ScalarSamples select(String array, String component, Consumer<String> warnings) {
    ValueArray chosen = find(array.strip(), component.strip());
    Reduction reduction = reduction(chosen, component.strip());
    double[] all = chosen.values().get();
    double[] values = new double[all.length / chosen.width()];
    Arrays.setAll(values, i -> reduction.of(all, i * chosen.width()));
    return withoutGaps(chosen, values, warnings);
  }

  /** Solvers leave gaps at mid-side nodes, and where elements have no such result. */
  private ScalarSamples withoutGaps(ValueArray array, double[] values, Consumer<String> warnings) {
    double[] points = array.points().get();
    double[] kept = new double[3 * values.length];
    int count = 0;
    int firstGap = -1;
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        firstGap = firstGap < 0 ? i : firstGap;
      } else if (Double.isFinite(points[3 * i] + points[3 * i + 1] + points[3 * i + 2])) {
        System.arraycopy(points, 3 * i, kept, 3 * count, 3);
        values[count++] = values[i];
      } else {
        throw StrutworkException.in(
            file,
            array.place() + " " + i,
            "A coordinate is not a finite number. Export only the region that has results.");
      }
    }
    String name = Encodings.quote(array.name());
    if (count == 0) {
      throw StrutworkException.in(file, name + " has no values.");
    }
    if (firstGap < 0) {
      return new ScalarSamples(kept, values);
    }
    warnings.accept(
        file
            + ": "
            + name
            + " has no finite value in "
            + Numbers.count(values.length - count)
            + " of "
            + Numbers.count(values.length, array.place())
            + ", first at ("
            + IntStream.range(3 * firstGap, 3 * firstGap + 3)
                .mapToObj(i -> Numbers.rounded(points[i], 4))
                .collect(Collectors.joining(", "))
            + "). The field follows the others.");
    return new ScalarSamples(Arrays.copyOf(kept, 3 * count), Arrays.copyOf(values, count));
  }

  private ValueArray find(String name, String component) {
    List<Predicate<ValueArray>> rules = new ArrayList<>();
    if (!name.isEmpty()) {
      rules.add(array -> array.name().equals(name));
      rules.add(array -> array.name().equalsIgnoreCase(name));
      rules.add(array -> key(array.name()).equals(key(name)));
    } else if (isVonMises(component)) {
      rules.add(array -> key(array.name()).contains(VON_MISES));
      rules.add(ValueArray::isTensor);
    }
    rules.add(array -> name.isEmpty());
    rules.add(array -> name.isEmpty() && !usualName.isEmpty() && array.name().equals(usualName));
    for (Predicate<ValueArray> rule : rules) {
      List<ValueArray> matches = arrays.stream().filter(rule).toList();
      if (matches.size() == 1) {
        return matches.get(0);
      }
    }
    throw StrutworkException.in(
        file,
        (name.isEmpty() ? "There are several arrays" : "There is no array " + Encodings.quote(name))
            + ". Choose one of "
            + listed(arrays.stream().map(ValueArray::name).toList())
            + ".");
  }

  private Reduction reduction(ValueArray array, String component) {
    for (int i = 0; i < array.width(); i++) {
      int index = i;
      if (component.equalsIgnoreCase(array.component(i)) && array.width() > 1
          || component.equals(Integer.toString(i))) {
        return (values, at) -> values[at + index];
      }
    }
    boolean usual = component.isEmpty();
    if (array.width() == 1
        && (usual || isVonMises(component) && key(array.name()).contains(VON_MISES))) {
      return (values, at) -> values[at];
    }
    if (array.isTensor() && (usual || isVonMises(component))) {
      return array::vonMises;
    }
    if (usual && array.width() <= 3 || component.equalsIgnoreCase(MAGNITUDE)) {
      return array::magnitude;
    }
    throw StrutworkException.in(
        file,
        Encodings.quote(array.name())
            + (usual
                ? " has several components"
                : " has no component " + Encodings.quote(component))
            + (array.width() == 1
                ? ": it is a scalar. Leave the component empty."
                : ". Choose one of " + listed(choices(array)) + "."));
  }

  private static List<String> choices(ValueArray array) {
    if (array.width() == 1) {
      return List.of();
    }
    String whole = array.isTensor() ? VON_MISES : MAGNITUDE;
    Stream<String> single = IntStream.range(0, array.width()).mapToObj(array::component);
    return Stream.concat(Stream.of(whole), single.filter(name -> !name.equalsIgnoreCase(whole)))
        .toList();
  }

  private static boolean isVonMises(String component) {
    return key(component).equals(VON_MISES) || key(component).equals("von" + VON_MISES);
  }

  /** Without letter case, punctuation and a unit in brackets at the end. */
  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[(\\[][^(\\[]*[)\\]]$|[^\\p{L}\\p{N}]", "");
  }

  private static String listed(List<String> names) {
    return names.stream().map(Encodings::quote).collect(Collectors.joining(", "));
  }
}
