package org.strutwork.ui.internal.forms;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.StrutworkException;
import org.strutwork.model.Design;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Parameter;
import org.strutwork.model.internal.meta.AllowedRange;
import org.strutwork.model.internal.meta.Expression;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.Bindings;
import org.strutwork.model.internal.support.BoundText;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.internal.support.NumberPlace;
import org.strutwork.model.internal.support.ParameterEdits;
import org.strutwork.model.internal.support.ParameterValues;

/**
 * What text in a field for numbers asks for: a plain value, which unbinds the field; an expression
 * in parameters, which binds it; or, as in {@code wall = 0.8}, a parameter for it to follow.
 *
 * @param axis the one number of a vector that is typed; empty for the whole value
 */
record NumberEntry(Slot slot, OptionalInt axis) {
  private static final Pattern DEFINITION = Pattern.compile("\\s*([^=\\s]+)\\s*=(.*)");

  /** The change to make within a command, or a refusal in words. It changes nothing itself. */
  Runnable change(String text) {
    if (text.isBlank()) {
      Object nothing = Slot.parse(attribute(), text);
      return () -> slot.owners().forEach(owner -> assign(owner, nothing, List.of()));
    }
    Matcher definition = DEFINITION.matcher(text);
    return definition.matches()
        ? define(definition.group(1), definition.group(2))
        : bind(terms(text));
  }

  private Runnable bind(List<String> terms) {
    double[] numbers = new double[terms.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = inRange(number(place(slot.first(), i), terms.get(i)), terms.get(i));
    }
    List<String> bound = terms.stream().map(term -> usesParameters(term) ? term : "").toList();
    Object whole = NumberPlace.valueOf(attribute(), numbers);
    return () ->
        slot.owners()
            .forEach(
                owner ->
                    assign(
                        owner,
                        axis.isPresent() ? place(owner, 0).valueWith(numbers[0]) : whole,
                        bound));
  }

  private Runnable define(String name, String text) {
    if (text.isBlank() || slot.feature() == Literals.PARAMETER__VALUE) {
      throw new StrutworkException(
          text.isBlank() ? "Enter a value for " + name : "Enter only the value here");
    }
    Design design = design();
    Optional<Parameter> existing = ParameterValues.find(design, name);
    if (existing.isEmpty()) {
      ParameterEdits.requireFreeName(design, name, null);
    }
    double number = inRange(number(place(slot.first(), 0), text), text);
    Object value = NumberPlace.valueOf(attribute(), new double[] {number});
    Parameter parameter = existing.orElseGet(LatticeFactory.eINSTANCE::createParameter);
    NumberPlace own = new NumberPlace(parameter, Literals.PARAMETER__VALUE, 0);
    ParameterValues.trial(design, own, text);
    return () -> {
      if (existing.isEmpty()) {
        parameter.setId(name);
        design.getParameters().add(parameter);
      }
      ParameterEdits.setValue(parameter, number);
      Bindings.unbind(own);
      if (usesParameters(text)) {
        Bindings.bind(own, text);
      }
      for (EObject owner : slot.owners()) {
        assign(
            owner,
            axis.isPresent() ? place(owner, 0).valueWith(number) : value,
            Collections.nCopies(axis.isPresent() ? 1 : Values.numbers(value).length, name));
      }
    };
  }

  /** An expression for each number that is typed. */
  private List<String> terms(String text) {
    if (axis.isPresent()) {
      return List.of(text.strip().replaceFirst("^=\\s*", ""));
    }
    boolean list =
        attribute().getEType() == Literals.VECTOR || attribute().getEType() == Literals.RADII;
    if (list && text.matches("[-+−\\d.,;eE\\s\\h]+") && !usesParameters(text)) {
      return DoubleStream.of(Values.numbers(Values.parse(attribute(), text)))
          .mapToObj(Values::format)
          .toList();
    }
    return BoundText.terms(attribute(), text);
  }

  private double number(NumberPlace place, String term) {
    if (Expression.isPlain(term)) {
      return Values.parseNumber(term);
    }
    try {
      return ParameterValues.trial(design(), place, term);
    } catch (StrutworkException refusal) {
      boolean newName =
          Expression.isName(term)
              && ParameterValues.find(design(), term).isEmpty()
              && slot.feature() != Literals.PARAMETER__VALUE;
      throw newName
          ? new StrutworkException(
              refusal.getMessage().replaceFirst("(?<!\\?)$", ".")
                  + " To make one, type "
                  + term
                  + " = and its value",
              refusal)
          : refusal;
    }
  }

  private double inRange(double number, String term) {
    AllowedRange range = Meta.range(attribute());
    if (!range.contains(number)) {
      throw new StrutworkException(
          "Must be "
              + range.describe()
              + (Expression.isPlain(term) ? "" : ", and this comes to " + Values.format(number)));
    }
    return number;
  }

  /** An empty expression leaves its number plain. */
  private void assign(EObject owner, @Nullable Object value, List<String> expressions) {
    Assignments.set(owner, attribute(), value);
    if (axis.isPresent()) {
      Bindings.unbind(place(owner, 0));
    } else {
      Bindings.unbind(owner, attribute());
    }
    for (int i = 0; i < expressions.size(); i++) {
      if (!expressions.get(i).isEmpty()) {
        Bindings.bind(place(owner, i), expressions.get(i));
      }
    }
  }

  private NumberPlace place(EObject owner, int term) {
    return new NumberPlace(owner, attribute(), axis.orElse(term));
  }

  private EAttribute attribute() {
    return (EAttribute) slot.feature();
  }

  private Design design() {
    return EcoreUtil.getRootContainer(slot.first()) instanceof Design design
        ? design
        : Elements.newDesign();
  }

  private static boolean usesParameters(String term) {
    return !new Expression(term).names().isEmpty();
  }
}
