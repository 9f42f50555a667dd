package org.strutwork.formats.internal.scalar;

import java.util.List;
import java.util.function.Supplier;

/**
 * Values at points, a tuple at each.
 *
 * @param components what the file calls each number of a tuple; blank where it does not say
 * @param values may refuse, if the array has a fault that only matters once it is chosen
 * @param points x, y and z for each tuple
 * @param place what a tuple belongs to, such as "point" or "cell"
 */
public record ValueArray(
    String name,
    List<String> components,
    Supplier<double[]> values,
    Supplier<double[]> points,
    String place) {
  private static final List<String> VECTOR = List.of("x", "y", "z");
  private static final List<String> SYMMETRIC = List.of("xx", "yy", "zz", "xy", "yz", "xz");
  private static final List<String> FULL =
      List.of("xx", "xy", "xz", "yx", "yy", "yz", "zx", "zy", "zz");

  /** CalculiX results follow a stress's six components with von Mises and the principal ones. */
  private static final int CALCULIX_TENSOR = 10;

  int width() {
    return components.size();
  }

  boolean isTensor() {
    return width() == SYMMETRIC.size() || width() == FULL.size() || width() == CALCULIX_TENSOR;
  }

  /** The file's name for a component, or else the usual one, or else its number. */
  String component(int index) {
    List<String> usual =
        width() == FULL.size()
            ? FULL
            : isTensor() ? SYMMETRIC : width() <= VECTOR.size() ? VECTOR : List.of();
    if (!components.get(index).isEmpty()) {
      return components.get(index);
    }
    return index < usual.size() ? usual.get(index) : Integer.toString(index);
  }

  /** The length of the tuple that starts at an index. */
  double magnitude(double[] all, int at) {
    double sum = 0;
    for (int i = at; i < at + width(); i++) {
      sum += all[i] * all[i];
    }
    return Math.sqrt(sum);
  }

  /** The von Mises stress of the tensor that starts at an index. */
  double vonMises(double[] all, int at) {
    boolean full = width() == FULL.size();
    double xx = all[at];
    double yy = all[at + (full ? 4 : 1)];
    double zz = all[at + (full ? 8 : 2)];
    double first = full ? (all[at + 1] + all[at + 3]) / 2 : all[at + 3];
    double second = full ? (all[at + 5] + all[at + 7]) / 2 : all[at + 4];
    double third = full ? (all[at + 2] + all[at + 6]) / 2 : all[at + 5];
    double normal = (xx - yy) * (xx - yy) + (yy - zz) * (yy - zz) + (zz - xx) * (zz - xx);
    return Math.sqrt(normal / 2 + 3 * (first * first + second * second + third * third));
  }
}
