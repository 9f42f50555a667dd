package org.strutwork.model.internal.support;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.values.Radii;

/** One number of a design: an attribute of an element, or one of a vector's or a list's numbers. */
public record NumberPlace(EObject element, EAttribute attribute, int index) {
  private static final Set<Class<?>> NUMERIC =
      Set.of(double.class, Double.class, int.class, Integer.class, Vec3.class, Radii.class);

  public static boolean isNumeric(EStructuralFeature feature) {
    return feature instanceof EAttribute && NUMERIC.contains(feature.getEType().getInstanceClass());
  }

  /** The number, unless the attribute is empty or its list too short. */
  public OptionalDouble number() {
    double[] numbers = Values.numbers(element.eGet(attribute));
    return index < numbers.length ? OptionalDouble.of(numbers[index]) : OptionalDouble.empty();
  }

  /** The attribute's value with another number here. An empty vector has zeros elsewhere. */
  public Object valueWith(double number) {
    double[] numbers = Values.numbers(element.eGet(attribute));
    numbers = Arrays.copyOf(numbers, Math.max(numbers.length, isVector() ? 3 : index + 1));
    numbers[index] = number;
    return valueOf(attribute, numbers);
  }

  public boolean isVector() {
    return attribute.getEType() == Literals.VECTOR;
  }

  public boolean isWhole() {
    Class<?> type = attribute.getEType().getInstanceClass();
    return type == int.class || type == Integer.class;
  }

  /** Such as "Cell size z". */
  public String label() {
    return Meta.label(attribute) + (isVector() ? " " + "xyz".charAt(index) : "");
  }

  /** The value of a numeric attribute that holds these numbers. */
  public static Object valueOf(EAttribute attribute, double[] numbers) {
    return Objects.requireNonNull(
        Values.parse(
            attribute,
            DoubleStream.of(numbers).mapToObj(Values::format).collect(Collectors.joining(" "))));
  }
}
