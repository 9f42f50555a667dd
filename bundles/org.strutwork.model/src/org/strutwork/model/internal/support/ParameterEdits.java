package org.strutwork.model.internal.support;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.StrutworkException;
import org.strutwork.model.Design;
import org.strutwork.model.Identified;
import org.strutwork.model.Parameter;
import org.strutwork.model.internal.meta.Expression;
import org.strutwork.model.internal.meta.Values;

/** Changes to parameters that keep the expressions which use them sound. */
public final class ParameterEdits {
  private ParameterEdits() {}

  /** The numbers whose expressions name a parameter. */
  public static List<NumberPlace> uses(Parameter parameter) {
    if (!(parameter.eContainer() instanceof Design design) || !isInForce(design, parameter)) {
      return List.of();
    }
    Map<String, Boolean> using = new HashMap<>();
    return Bindings.under(design).entrySet().stream()
        .filter(
            each ->
                using.computeIfAbsent(
                    each.getValue(),
                    text -> new Expression(text).names().contains(parameter.getId())))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Refuses a name that expressions cannot use, or that another element has. */
  public static void requireFreeName(Design design, String name, @Nullable Parameter renamed) {
    if (!Expression.isName(name)) {
      throw new StrutworkException(
          "A parameter's name starts with a letter, has only letters, digits and underscores, and"
              + " is not pi");
    }
    for (Identified other : Elements.outline(design, Identified.class)) {
      if (other != renamed && name.equals(other.getId())) {
        throw new StrutworkException("That is the name of " + Elements.describe(other));
      }
    }
  }

  /** Gives a parameter another name, in the expressions and targets of its design too. */
  public static void rename(Parameter parameter, String name) {
    if (parameter.eContainer() instanceof Design design && isInForce(design, parameter)) {
      String old = parameter.getId();
      rewrite(design, Map.of(old, name));
      String step =
          "(?<!\\S)"
              + Pattern.quote(old)
              + (parameter.getValue() == null ? "(?=\\.)" : "(?![^\\s.])");
      design.getParameters().stream()
          .filter(other -> other.getTargets() != null)
          .forEach(other -> other.setTargets(other.getTargets().replaceAll(step, name)));
    }
    parameter.setId(name);
  }

  /** Gives a parameter a value. The targets that it had are bound to it instead. */
  public static void setValue(Parameter parameter, double value) {
    if (parameter.getTargets() != null && parameter.eContainer() instanceof Design design) {
      String name = Objects.requireNonNullElse(parameter.getId(), "");
      requireFreeName(design, name, parameter);
      for (NumberPlace place : Parameters.placesOfTargets(design, parameter)) {
        if (place.number().isEmpty()) {
          place.element().eSet(place.attribute(), place.valueWith(1));
        }
        Bindings.bind(place, name);
      }
      parameter.setTargets(null);
    }
    parameter.setValue(value);
  }

  /** Before parameters are deleted: puts their numbers into the expressions that use them. */
  public static void release(Design design, Collection<? extends EObject> doomed) {
    Map<String, String> numbers = new HashMap<>();
    for (EObject element : doomed) {
      if (element instanceof Parameter parameter && isInForce(design, parameter)) {
        numberOf(design, parameter)
            .ifPresent(
                number ->
                    numbers.put(
                        parameter.getId(),
                        number < 0 ? "(" + Values.format(number) + ")" : Values.format(number)));
      }
    }
    if (!numbers.isEmpty()) {
      rewrite(design, numbers);
    }
  }

  /**
   * Copies of the parameters that some elements use, directly or not, and that are not among them.
   */
  public static List<Parameter> neededBy(Design design, List<EObject> elements) {
    if (design.getParameters().isEmpty()) {
      return List.of();
    }
    Set<EObject> seen = new HashSet<>(elements);
    Deque<EObject> waiting = new ArrayDeque<>(elements);
    List<Parameter> copies = new ArrayList<>();
    while (!waiting.isEmpty()) {
      EObject element = waiting.remove();
      for (String name : namesUnder(element)) {
        ParameterValues.find(design, name)
            .filter(seen::add)
            .ifPresent(
                parameter -> {
                  Parameter copy = EcoreUtil.copy(parameter);
                  // Its targets stay behind.
                  if (copy.getValue() == null) {
                    copy.setTargets(null);
                    numberOf(design, parameter).ifPresent(copy::setValue);
                  }
                  copies.add(copy);
                  waiting.add(parameter);
                });
      }
      // A paste brings profiles, cells and nodes along, which may be bound too.
      EcoreUtil.ExternalCrossReferencer.find(element).keySet().stream()
          .filter(seen::add)
          .forEach(waiting::add);
    }
    return copies;
  }

  /**
   * Runs an insertion of copies, and adds those of the spare parameters that the design then lacks.
   * Copies keep following a parameter that was copied with them, whatever name it gets.
   */
  public static void insert(
      Design design, List<EObject> copies, List<Parameter> spare, Runnable insertion) {
    Map<Parameter, String> names = new LinkedHashMap<>();
    for (EObject copy : copies) {
      if (copy instanceof Parameter parameter && parameter.getId() != null) {
        names.put(parameter, parameter.getId());
      }
    }
    Set<NumberPlace> before = Bindings.under(design).keySet();
    insertion.run();
    Deque<String> wanted = new ArrayDeque<>(namesIn(added(design, before).values()));
    while (!wanted.isEmpty()) {
      String name = wanted.remove();
      if (!names.containsValue(name) && ParameterValues.find(design, name).isEmpty()) {
        for (Parameter each : spare) {
          if (name.equals(each.getId())) {
            Parameter brought = EcoreUtil.copy(each);
            Ids.assign(List.of(brought), design);
            design.getParameters().add(brought);
            names.put(brought, name);
            wanted.addAll(namesUnder(brought));
          }
        }
      }
    }
    Map<String, String> renamed = new HashMap<>();
    names.forEach((parameter, name) -> renamed.put(name, parameter.getId()));
    rewrite(added(design, before), renamed);
  }

  /** The one number that a parameter's name stands for now. */
  public static OptionalDouble numberOf(Design design, Parameter parameter) {
    try {
      double[] numbers =
          Parameters.numbersOf(design, parameter).stream()
              .mapToDouble(place -> place.number().orElseThrow())
              .distinct()
              .toArray();
      return numbers.length == 1 ? OptionalDouble.of(numbers[0]) : OptionalDouble.empty();
    } catch (StrutworkException targetIsGone) {
      return OptionalDouble.empty();
    }
  }

  /** Of several with one name, expressions mean the first. */
  private static boolean isInForce(Design design, Parameter parameter) {
    return parameter.getId() != null
        && ParameterValues.find(design, parameter.getId()).equals(Optional.of(parameter));
  }

  private static Map<NumberPlace, String> added(Design design, Set<NumberPlace> before) {
    Map<NumberPlace, String> bound = Bindings.under(design);
    bound.keySet().removeIf(before::contains);
    return bound;
  }

  private static List<String> namesUnder(EObject root) {
    return namesIn(Bindings.under(root).values());
  }

  private static List<String> namesIn(Collection<String> expressions) {
    return expressions.stream()
        .distinct()
        .flatMap(text -> new Expression(text).names().stream())
        .distinct()
        .toList();
  }

  private static void rewrite(Design design, Map<String, String> names) {
    rewrite(Bindings.under(design), names);
  }

  /** An expression that is left without a parameter ends, and its number stays. */
  private static void rewrite(Map<NumberPlace, String> bound, Map<String, String> names) {
    Map<String, String> rewritten = new HashMap<>();
    bound.forEach(
        (place, text) -> {
          String changed =
              rewritten.computeIfAbsent(text, any -> new Expression(text).replacing(names));
          if (!changed.equals(text) && new Expression(changed).names().isEmpty()) {
            Bindings.unbind(place);
          } else {
            Bindings.bind(place, changed);
          }
        });
  }
}
