package org.strutwork.ui.analysis.internal.overview;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.lattice.Profile;
import org.strutwork.design.internal.variants.Sweep;
import org.strutwork.model.Analysis;
import org.strutwork.model.Design;
import org.strutwork.model.Gradation;
import org.strutwork.model.Identified;
import org.strutwork.model.Lattice;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Material;
import org.strutwork.model.Parameter;
import org.strutwork.model.Part;
import org.strutwork.model.SheetFill;
import org.strutwork.model.internal.meta.AllowedRange;
import org.strutwork.model.internal.meta.Expression;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Units;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.NumberPlace;
import org.strutwork.model.internal.support.Parameters;
import org.strutwork.ui.internal.forms.ElementLabels;
import org.strutwork.ui.internal.forms.Quantities;
import org.strutwork.ui.internal.forms.Slot;

/**
 * A value of a design that a sweep can vary.
 *
 * @param path as an override names it
 * @param unit that its numbers are in; none if it is no number
 * @param choices the words for each literal, if it is one of a few
 * @param suggestion values around the present one, as they are typed
 */
record Variable(
    String label,
    String path,
    Optional<String> unit,
    AllowedRange range,
    Map<String, String> choices,
    String suggestion) {
  /** A semicolon, or a comma that is not a decimal one. */
  private static final Pattern SEPARATOR = Pattern.compile(";|,(?!\\d)");

  /** What is varied most often comes first among an element's values. */
  private static final List<String> USUAL =
      List.of("radius", "wall", "density", "cellSize", "spacing", "cell", "surface", "skin");

  private static final List<Double> SUGGESTED_FACTORS = List.of(0.8, 0.9, 1.0, 1.1, 1.2);

  /**
   * The parameters, then the values of fills and skeletons, then the rest of what shapes the solid.
   */
  static List<Variable> of(Design design) {
    List<Variable> all = new ArrayList<>();
    design.getParameters().forEach(parameter -> ofParameter(design, parameter).ifPresent(all::add));
    List<EObject> elements = Settings.elementsOf(design);
    for (Class<?> kind :
        List.of(
            Lattice.class,
            SheetFill.class,
            Gradation.class,
            Profile.class,
            Part.class,
            Material.class,
            Analysis.class)) {
      for (EObject element : elements.stream().filter(kind::isInstance).toList()) {
        element.eClass().getEAllAttributes().stream()
            .filter(attribute -> canVary(element, attribute))
            .sorted(
                Comparator.comparingInt(
                    attribute ->
                        Math.floorMod(USUAL.indexOf(attribute.getName()), USUAL.size() + 1)))
            .forEach(attribute -> all.add(of(element, attribute)));
      }
    }
    return all.stream().filter(each -> each.namesOneValue(design)).toList();
  }

  /** The sweep that some text asks for, or a refusal in words. */
  Sweep sweep(String text) {
    List<String> values = new ArrayList<>();
    for (String item : SEPARATOR.split(text)) {
      if (!item.isBlank()) {
        values.addAll(unit.isPresent() ? numbers(item.strip()) : List.of(literal(item.strip())));
      }
    }
    if (values.isEmpty()) {
      throw new StrutworkException(
          unit.isPresent()
              ? "Enter values, such as 1; 1.5; 2 or FROM:TO:STEP"
              : "Enter values, with ; between them");
    }
    return new Sweep(path, values.stream().distinct().toList());
  }

  /** Its label without the element, unless one of some others would then read the same. */
  String briefAmong(List<Variable> swept) {
    return swept.stream().filter(each -> each.brief().equals(brief())).count() > 1
        ? label
        : brief();
  }

  /** One of a sweep's values, as a form shows it. */
  String inWords(String value) {
    return choices.getOrDefault(value, value);
  }

  /** One of several parts without ids has no path. */
  private boolean namesOneValue(Design design) {
    try {
      Parameters.requireEffect(design, path);
      return true;
    } catch (StrutworkException ambiguous) {
      return false;
    }
  }

  private String brief() {
    return label.replaceFirst(" of [^,]*", "");
  }

  private List<String> numbers(String item) {
    if (!item.contains(":") && item.matches("[^,(]*,.*,.*")) {
      throw new StrutworkException("Put ; between values, since a comma may be a decimal one");
    }
    ToDoubleFunction<String> reader = term -> Quantities.number(term.strip(), unit.orElseThrow());
    List<String> numbers =
        item.contains(":")
            ? Sweep.range(item, reader)
            : List.of(Values.format(reader.applyAsDouble(item)));
    for (String number : numbers) {
      if (!range.contains(Double.parseDouble(number))) {
        throw new StrutworkException(number + " is not " + range.describe());
      }
    }
    return numbers;
  }

  private String literal(String item) {
    return choices.isEmpty()
        ? item
        : choices.keySet().stream()
            .filter(each -> item.equalsIgnoreCase(each) || item.equalsIgnoreCase(choices.get(each)))
            .findFirst()
            .orElseThrow(
                () ->
                    new StrutworkException(
                        "\"" + item + "\" is none of " + String.join("; ", choices.values())));
  }

  private static Optional<Variable> ofParameter(Design design, Parameter parameter) {
    String name = ElementLabels.name(parameter);
    try {
      Parameters.requireEffect(design, name);
      String present = Parameters.get(design, name);
      String first = present.split(" ")[0];
      boolean numeric = Expression.isPlain(first);
      return Optional.of(
          new Variable(
              name,
              name,
              numeric ? Optional.of(Units.ANY) : Optional.empty(),
              AllowedRange.ANY,
              Map.of(),
              numeric ? around(Values.parseNumber(first), AllowedRange.ANY) : present));
    } catch (StrutworkException unusedOrAtFault) {
      return Optional.empty();
    }
  }

  private static boolean canVary(EObject element, EAttribute attribute) {
    boolean vector = attribute.getEType() == Literals.VECTOR;
    boolean cellSize =
        attribute == Literals.CELL_FILL__CELL_SIZE || attribute == Literals.SHEET_FILL__CELL_SIZE;
    return Meta.isValue(attribute)
        && (attribute.getEType() instanceof EEnum
            || NumberPlace.isNumeric(attribute) && (!vector || cellSize))
        && new Slot(attribute, element).applies();
  }

  private static Variable of(EObject element, EAttribute attribute) {
    String label = Settings.label(element, attribute);
    String path = pathOf(element) + "." + attribute.getName();
    if (attribute.getEType() instanceof EEnum type) {
      Map<String, String> choices = new LinkedHashMap<>();
      type.getELiterals()
          .forEach(
              each -> choices.put(each.getLiteral(), ElementLabels.choice(each.getInstance())));
      return new Variable(
          label,
          path,
          Optional.empty(),
          AllowedRange.ANY,
          choices,
          String.join("; ", choices.values()));
    }
    Object value = element.eGet(attribute);
    double[] present = Values.numbers(value);
    String suggestion =
        present.length == 0 || present[0] == 0
            ? ""
            : value instanceof Integer whole
                ? whole + ":" + (whole + 3L) + ":1"
                : around(present[0], Meta.range(attribute));
    return new Variable(
        label,
        path,
        Optional.of(Units.of(element, attribute)),
        Meta.range(attribute),
        Map.of(),
        suggestion);
  }

  private static String around(double present, AllowedRange range) {
    return SUGGESTED_FACTORS.stream()
        .map(factor -> factor == 1 ? present : Values.rounded(factor * present, 2))
        .filter(range::contains)
        .distinct()
        .map(Values::format)
        .collect(Collectors.joining("; "));
  }

  private static String pathOf(EObject element) {
    if (element instanceof Identified named && named.getId() != null) {
      return named.getId();
    }
    EObject parent = element.eContainer();
    if (parent instanceof Design) {
      return Meta.elementName(element.eClass());
    }
    return pathOf(parent)
        + "."
        + (parent.eContents().stream()
                .filter(each -> each.eContainmentFeature().isMany())
                .toList()
                .indexOf(element)
            + 1);
  }
}
