package org.strutwork.model.internal.support;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.strutwork.model.Bindable;
import org.strutwork.model.Design;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Strut;
import org.strutwork.model.values.Binding;

/**
 * Binds numbers to expressions. A bound attribute holds a plain number like any other, so nothing
 * that reads a design need know of this. {@link #update} brings those numbers up to date.
 */
public final class Bindings {
  private Bindings() {}

  /** The expression that a number follows. */
  public static Optional<String> expression(NumberPlace place) {
    return Optional.ofNullable(of(place.element()).get(place));
  }

  /** The bound numbers of one element, with their expressions. */
  public static Map<NumberPlace, String> of(EObject element) {
    if (!element.eIsSet(Literals.BINDABLE__BINDINGS)) {
      return Map.of();
    }
    Map<NumberPlace, String> bound = new LinkedHashMap<>();
    for (Binding binding : listOf(element)) {
      placeOf(element, binding).ifPresent(place -> bound.put(place, binding.expression()));
    }
    return bound;
  }

  /** The bound numbers at and under an element. */
  public static Map<NumberPlace, String> under(EObject root) {
    Map<NumberPlace, String> bound = new LinkedHashMap<>();
    holders(root).forEach(element -> bound.putAll(of(element)));
    return bound;
  }

  public static boolean isBound(EObject element, EStructuralFeature feature) {
    Map<NumberPlace, String> bound = of(element);
    return !bound.isEmpty()
        && bound.keySet().stream().anyMatch(place -> place.attribute() == feature);
  }

  /** Binds a number that is there. It keeps its value until the next {@link #update}. */
  public static void bind(NumberPlace place, String expression) {
    Binding binding =
        new Binding(
            place.attribute().getName(),
            place.index(),
            expression.strip(),
            place.number().orElseThrow());
    if (!listOf(place.element()).contains(binding)) {
      unbind(place);
      listOf(place.element()).add(binding);
    }
  }

  public static void unbind(NumberPlace place) {
    remove(
        place.element(),
        each ->
            each.attribute().equals(place.attribute().getName()) && each.index() == place.index());
  }

  public static void unbind(EObject element, EStructuralFeature feature) {
    remove(element, each -> each.attribute().equals(feature.getName()));
  }

  /** Leaves plain numbers in an element that goes where its parameters are not. */
  public static <T extends EObject> T unbound(T root) {
    holders(root).forEach(element -> remove(element, any -> true));
    return root;
  }

  /**
   * Drops the bindings whose numbers something else has set, and works out the rest. A number whose
   * expression is at fault stays as it is, for validation to report. A design that is up to date is
   * only read.
   */
  public static void update(Design design) {
    ParameterValues values = new ParameterValues(design);
    for (EObject element : holders(design)) {
      remove(element, each -> placeOf(element, each).isEmpty());
      of(element)
          .forEach(
              (place, expression) -> {
                OptionalDouble number = values.ifSound(place);
                if (number.isPresent() && !number.equals(place.number())) {
                  element.eSet(place.attribute(), place.valueWith(number.getAsDouble()));
                  bind(place, expression);
                }
              });
    }
  }

  private static Optional<NumberPlace> placeOf(EObject element, Binding binding) {
    return element.eClass().getEStructuralFeature(binding.attribute())
            instanceof EAttribute attribute
        ? Optional.of(new NumberPlace(element, attribute, binding.index()))
            .filter(place -> place.number().equals(OptionalDouble.of(binding.number())))
        : Optional.empty();
  }

  private static void remove(EObject element, Predicate<Binding> unwanted) {
    if (element.eIsSet(Literals.BINDABLE__BINDINGS)) {
      List<Binding> bindings = listOf(element);
      for (int i = bindings.size() - 1; i >= 0; i--) {
        if (unwanted.test(bindings.get(i))) {
          bindings.remove(i);
        }
      }
    }
  }

  private static List<Binding> listOf(EObject element) {
    return ((Bindable) element).getBindings();
  }

  private static List<EObject> holders(EObject root) {
    List<EObject> found = new ArrayList<>();
    collect(root, found);
    return found;
  }

  /** It runs after every edit, so it makes no list for each of a skeleton's many struts. */
  private static void collect(EObject element, List<EObject> found) {
    if (element.eIsSet(Literals.BINDABLE__BINDINGS)) {
      found.add(element);
    }
    if (!Elements.isNodeOrStrut(element)
        || element instanceof Strut && element.eIsSet(Literals.STRUT__SEGMENTS)) {
      element.eContents().forEach(child -> collect(child, found));
    }
  }
}
