package org.strutwork.formats.internal.scalar;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strutwork.core.StrutworkException;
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

  public ValueArrays(Path file, List<ValueArray> arrays) {
    if (arrays.isEmpty()) {
      throw StrutworkException.in(file, "The file holds no values, only where they would be.");
    }
    this.file = file;
    this.arrays = List.copyOf(arrays);
  }

  @Override
  public List<Array> arrays() {
    return arrays.stream().map(array -> new Array(array.name(), choices(array))).toList();
  }

  @Override
  public ScalarSamples select(String array, String component) {
    ValueArray chosen = find(array.strip(), component.strip());
    Reduction reduction = reduction(chosen, component.strip());
    double[] all = chosen.values().get();
    double[] points = chosen.points().get();
    double[] values = new double[all.length / chosen.width()];
    for (int i = 0; i < values.length; i++) {
      values[i] = reduction.of(all, i * chosen.width());
      boolean placed = Double.isFinite(points[3 * i] + points[3 * i + 1] + points[3 * i + 2]);
      if (!placed || !Double.isFinite(values[i])) {
        throw StrutworkException.in(
            file,
            chosen.place() + " " + i,
            (placed ? "The value of " + Encodings.quote(chosen.name()) : "A coordinate")
                + " is not a finite number. Export only the region that has results.");
      }
    }
    if (values.length == 0) {
      throw StrutworkException.in(file, Encodings.quote(chosen.name()) + " has no values.");
    }
    return new ScalarSamples(points, values);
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
