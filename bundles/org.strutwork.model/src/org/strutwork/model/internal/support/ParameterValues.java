package org.strutwork.model.internal.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.strutwork.core.StrutworkException;
import org.strutwork.model.Design;
import org.strutwork.model.Parameter;
import org.strutwork.model.internal.meta.Expression;
import org.strutwork.model.internal.meta.Spelling;
import org.strutwork.model.internal.meta.Units;
import org.strutwork.model.internal.meta.Values;

/** Works out the expressions of a design whose parameters do not change meanwhile. */
public final class ParameterValues {
  /** Keeps the recursion well within a thread's stack. */
  private static final int LONGEST_CHAIN = 100;

  private final Design design;
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();
  private final Map<String, Double> known = new HashMap<>();

  /** By expression and unit, since thousands of nodes may share one. */
  private final Map<List<String>, Double> results = new HashMap<>();

  /** The numbers that are being worked out, outermost first. */
  private final List<NumberPlace> open = new ArrayList<>();

  /** The numbers whose own expressions caused the last failure. */
  private List<NumberPlace> blamed = List.of();

  public ParameterValues(Design design) {
    this.design = design;
    for (Parameter parameter : design.getParameters()) {
      if (parameter.getId() != null) {
        parameters.putIfAbsent(parameter.getId(), parameter);
      }
    }
  }

  public static Optional<Parameter> find(Design design, String name) {
    return design.getParameters().stream().filter(each -> name.equals(each.getId())).findFirst();
  }

  /** What an expression would give a number, or a refusal in words. It changes nothing. */
  public static double trial(Design design, NumberPlace place, String expression) {
    return new ParameterValues(design).evaluate(place, expression);
  }

  /** What is wrong with a bound number's own expression, and not just with one that it uses. */
  public Optional<String> fault(NumberPlace place) {
    try {
      valueAt(place);
      return Optional.empty();
    } catch (StrutworkException e) {
      return blamed.contains(place)
          ? Optional.of(String.valueOf(e.getMessage()))
          : Optional.empty();
    }
  }

  /** What a bound number should be, if that can be worked out. */
  public OptionalDouble ifSound(NumberPlace place) {
    try {
      return OptionalDouble.of(valueAt(place));
    } catch (StrutworkException reportedByValidation) {
      return OptionalDouble.empty();
    }
  }

  private double valueAt(NumberPlace place) {
    Optional<String> expression = Bindings.expression(place);
    return expression.isPresent() || open.contains(place)
        ? evaluate(place, expression.orElse(""))
        : place.number().orElseThrow();
  }

  private double evaluate(NumberPlace place, String expression) {
    blamed = List.of();
    if (open.contains(place)) {
      blamed = List.copyOf(open.subList(open.indexOf(place), open.size()));
      throw new StrutworkException(
          "it depends on itself: "
              + Stream.concat(blamed.stream(), Stream.of(place))
                  .map(ParameterValues::nameOf)
                  .collect(Collectors.joining(" needs ")));
    }
    open.add(place);
    try {
      if (open.size() > LONGEST_CHAIN) {
        throw new StrutworkException("it is in a chain of over " + LONGEST_CHAIN + " parameters");
      }
      double number = calculate(expression, Units.of(place.element(), place.attribute()));
      if (place.isWhole() && number != (int) number) {
        throw new StrutworkException(
            "\""
                + expression
                + "\" comes to "
                + Values.format(number)
                + ", which is no whole number of up to nine digits. Round it with floor() or"
                + " ceil()");
      }
      return number;
    } catch (StrutworkException e) {
      blamed = blamed.isEmpty() ? List.of(place) : blamed;
      throw e;
    } finally {
      open.remove(open.size() - 1);
    }
  }

  private double calculate(String expression, String unit) {
    List<String> key = List.of(expression, unit);
    Double number = results.get(key);
    if (number == null) {
      number = new Expression(expression).value(unit, this::valueOf);
      results.put(key, number);
    }
    return number;
  }

  private double valueOf(String name) {
    Double number = known.get(name);
    if (number != null) {
      return number;
    }
    Parameter parameter = parameters.get(name);
    if (parameter == null) {
      throw new StrutworkException(
          ("there is no parameter \""
                  + name
                  + "\"."
                  + Spelling.suggestion(name, parameters.keySet()))
              .replaceFirst("\\.$", ""));
    }
    Set<Double> numbers = new HashSet<>();
    for (NumberPlace source : Parameters.numbersOf(design, parameter)) {
      numbers.add(valueAt(source));
    }
    if (numbers.size() != 1) {
      throw new StrutworkException(
          "the parameter \"" + name + "\" is not one number. Give it a value");
    }
    known.put(name, numbers.iterator().next());
    return numbers.iterator().next();
  }

  private static String nameOf(NumberPlace place) {
    return place.element() instanceof Parameter parameter && parameter.getId() != null
        ? parameter.getId()
        : place.label().toLowerCase(Locale.ROOT) + " of " + Elements.describe(place.element());
  }
}
