package org.strutwork.model.values;

import java.util.Arrays;
import java.util.List;
import org.strutwork.model.internal.meta.Values;

/** A strut's radius at even steps from its start to its end; one value for a constant radius. */
public record Radii(List<Double> values) {
  public Radii {
    values = List.copyOf(values);
    if (values.isEmpty()) {
      throw new IllegalArgumentException("A strut needs at least one radius.");
    }
  }

  public static Radii of(double... values) {
    return new Radii(Arrays.stream(values).boxed().toList());
  }

  public double[] toArray() {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  @Override
  public String toString() {
    return Values.format(this);
  }
}
