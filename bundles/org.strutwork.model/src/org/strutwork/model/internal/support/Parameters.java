package org.strutwork.model.internal.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.model.Design;
import org.strutwork.model.Identified;
import org.strutwork.model.Lattice;
import org.strutwork.model.LatticePackage;
import org.strutwork.model.Parameter;
import org.strutwork.model.SheetFill;
import org.strutwork.model.internal.meta.Expression;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Spelling;
import org.strutwork.model.internal.meta.Values;

/**
 * Names every value of a design by a path, for overrides and sweeps.
 *
 * <p>A path starts with an id or at the design, steps through children by id, element name or
 * number, and ends in an attribute and perhaps an axis: {@code threshold}, {@code core.radius},
 * {@code slicing.layerHeight}, {@code block.box.size.z}, {@code waist.2.end}. A bare attribute will
 * do where only one element has it. The id of a {@link Parameter} stands for its value, or for all
 * its targets.
 */
public final class Parameters {
  private static final List<String> AXES = List.of("x", "y", "z");

  private Parameters() {}

  /** One value, or with an axis from 0 to 2 one coordinate of it. */
  private record Target(EObject element, EStructuralFeature feature, int axis) {
    void set(String text) {
      // A sweep of such a radius would give the same slices under different names.
      if (feature == LatticePackage.Literals.LATTICE__RADIUS && !text.isBlank()) {
        Optional<String> source = RadiusSource.insteadOfRadius((Lattice) element);
        if (source.isPresent()) {
          throw new StrutworkException(
              Elements.describe(element)
                  + " is sized by "
                  + source.get()
                  + ", so its radius has no effect.");
        }
      }
      if (feature instanceof EReference reference) {
        element.eSet(
            reference, text.isBlank() ? null : new References().resolve(element, reference, text));
      } else if (isExpression(text)) {
        bind(text);
      } else if (axis < 0) {
        element.eSet(feature, Values.parse((EAttribute) feature, text));
        Bindings.unbind(element, feature);
      } else {
        NumberPlace place = places().get(0);
        element.eSet(feature, place.valueWith(Values.parseNumber(text)));
        Bindings.unbind(place);
      }
    }

    /** The = may be left out where all the names are parameters. */
    private boolean isExpression(String text) {
      List<String> names = new Expression(text).names();
      Design design = (Design) EcoreUtil.getRootContainer(element);
      return BoundText.isMarked(feature, text)
          || NumberPlace.isNumeric(feature)
              && !names.isEmpty()
              && names.stream().allMatch(name -> ParameterValues.find(design, name).isPresent());
    }

    private void bind(String text) {
      if (axis < 0) {
        BoundText.set(element, (EAttribute) feature, text);
      } else {
        NumberPlace place = places().get(0);
        element.eSet(feature, place.valueWith(1));
        Bindings.bind(place, text.strip().replaceFirst("^=", ""));
      }
    }

    /** Its numbers, whether or not they are there; none if it is no number. */
    List<NumberPlace> places() {
      if (!NumberPlace.isNumeric(feature)) {
        return List.of();
      }
      int count =
          feature.getEType() == LatticePackage.Literals.VECTOR
              ? 3
              : Math.max(1, Values.numbers(element.eGet(feature)).length);
      return (axis < 0 ? IntStream.range(0, count) : IntStream.of(axis))
          .mapToObj(index -> new NumberPlace(element, (EAttribute) feature, index))
          .toList();
    }

    String get() {
      Object value = element.eGet(feature);
      if (value instanceof Vec3 vector && axis >= 0) {
        return Values.format(vector.get(axis));
      }
      return Values.format(value instanceof Identified target ? target.getId() : value);
    }
  }

  /**
   * Sets a value from text as a file would hold it, and updates the numbers that follow it. Its
   * range is left to validation.
   */
  public static void set(Design design, String path, String text) {
    requireEffect(design, path);
    for (Target target : targets(design, path)) {
      try {
        target.set(text);
      } catch (StrutworkException e) {
        throw new StrutworkException("Cannot set " + path + ": " + e.getMessage(), e);
      }
    }
    Bindings.update(design);
  }

  /**
   * Refuses a path to no value, and a parameter that nothing follows: a sweep of that would give
   * one design under many names.
   */
  public static void requireEffect(Design design, String path) {
    targets(design, path);
    if (ParameterValues.find(design, path)
        .filter(each -> each.getTargets() == null && ParameterEdits.uses(each).isEmpty())
        .isPresent()) {
      throw new StrutworkException(
          "Cannot set " + path + ": no value of the design uses this parameter.");
    }
  }

  /** The numbers that a parameter's name reads: its value, or those of its first target. */
  static List<NumberPlace> numbersOf(Design design, Parameter parameter) {
    return targets(design, parameter).get(0).places().stream()
        .filter(place -> place.number().isPresent())
        .toList();
  }

  /** The numbers of all of a parameter's targets. It refuses a target that is no number. */
  static List<NumberPlace> placesOfTargets(Design design, Parameter parameter) {
    List<NumberPlace> places = new ArrayList<>();
    for (Target target : targets(design, parameter)) {
      if (target.places().isEmpty()) {
        throw new StrutworkException("Its targets are not all numbers, so it cannot have a value");
      }
      places.addAll(target.places());
    }
    return places;
  }

  /** The value as text; for a named parameter, that of its first target. */
  public static String get(Design design, String path) {
    return targets(design, path).get(0).get();
  }

  private static List<Target> targets(Design design, String path) {
    return ParameterValues.find(design, path)
        .map(parameter -> targets(design, parameter))
        .orElseGet(() -> List.of(target(design, path)));
  }

  private static List<Target> targets(Design design, Parameter parameter) {
    if (parameter.getTargets() == null) {
      return List.of(valueOf(parameter));
    }
    return Arrays.stream(parameter.getTargets().strip().split("\\s+"))
        .map(
            path ->
                ParameterValues.find(design, path)
                    .filter(other -> other.getTargets() == null)
                    .map(Parameters::valueOf)
                    .orElseGet(() -> target(design, path)))
        .toList();
  }

  private static Target valueOf(Parameter parameter) {
    return new Target(parameter, LatticePackage.Literals.PARAMETER__VALUE, -1);
  }

  private static Target target(Design design, String path) {
    List<String> steps = List.of(path.strip().split("\\.", -1));
    EObject element = design;
    for (int i = 0; i < steps.size(); i++) {
      String step = steps.get(i);
      List<String> rest = steps.subList(i + 1, steps.size());
      List<EObject> children = rest.isEmpty() ? List.of() : children(element, step);
      if (children.isEmpty()
          && (rest.isEmpty() || rest.size() == 1 && AXES.contains(rest.get(0)))) {
        return value(element == design ? owner(design, step, path) : element, step, rest, path);
      }
      if (children.size() != 1) {
        throw unknown(
            path,
            children.isEmpty()
                ? Elements.describe(element)
                    + " has no '"
                    + step
                    + "'."
                    + Spelling.suggestion(step, childNames(element))
                : "'"
                    + step
                    + "' could be any of "
                    + children.size()
                    + " elements. Use an id or a number.");
      }
      element = children.get(0);
    }
    throw new IllegalStateException("A path always has a last step");
  }

  private static List<EObject> reachable(EObject parent) {
    return parent instanceof Design ? Elements.outline(parent, EObject.class) : parent.eContents();
  }

  private static List<EObject> children(EObject parent, String step) {
    List<EObject> all = reachable(parent);
    List<EObject> byId =
        all.stream()
            .filter(child -> child instanceof Identified named && step.equals(named.getId()))
            .toList();
    if (!byId.isEmpty()) {
      return byId;
    }
    if (step.matches("[1-9]\\d{0,8}") && !(parent instanceof Design)) {
      return all.stream()
          .filter(child -> child.eContainmentFeature().isMany())
          .skip(Integer.parseInt(step) - 1L)
          .limit(1)
          .toList();
    }
    return all.stream().filter(child -> step.equals(Meta.elementName(child.eClass()))).toList();
  }

  private static List<String> childNames(EObject parent) {
    return reachable(parent).stream().map(Parameters::shortName).toList();
  }

  private static String shortName(EObject element) {
    return element instanceof Identified named && named.getId() != null
        ? named.getId()
        : Meta.elementName(element.eClass());
  }

  /**
   * The element that a bare attribute belongs to. Lattices come first: "radius" rarely means a
   * drain hole's.
   */
  private static EObject owner(Design design, String attribute, String path) {
    List<EObject> all = Elements.outline(design, EObject.class);
    List<EObject> owners = all.stream().filter(each -> names(each).contains(attribute)).toList();
    if (owners.isEmpty()) {
      List<String> known =
          new ArrayList<>(design.getParameters().stream().map(Parameters::shortName).toList());
      all.forEach(each -> known.addAll(names(each)));
      throw unknown(
          path,
          "nothing in the design has a '"
              + attribute
              + "'."
              + Spelling.suggestion(attribute, known));
    }
    List<EObject> preferred =
        owners.stream()
            .filter(each -> each instanceof Lattice || each instanceof SheetFill || each == design)
            .toList();
    owners = preferred.isEmpty() ? owners : preferred;
    // A name that a later format also uses keeps its first meaning.
    ToIntFunction<EObject> since =
        each -> Meta.since(each.eClass().getEStructuralFeature(attribute));
    int oldest = owners.stream().mapToInt(since).min().orElseThrow();
    owners = owners.stream().filter(each -> since.applyAsInt(each) == oldest).toList();
    if (owners.size() > 1) {
      throw unknown(
          path,
          "it could be "
              + owners.stream()
                  .map(each -> shortName(each) + "." + attribute)
                  .collect(Collectors.joining(" or "))
              + ".");
    }
    return owners.get(0);
  }

  private static Target value(EObject element, String name, List<String> axis, String path) {
    List<String> names = names(element);
    if (!names.contains(name)) {
      throw unknown(
          path,
          Elements.describe(element)
              + " has only "
              + String.join(", ", names)
              + "."
              + Spelling.suggestion(name, names));
    }
    EStructuralFeature feature = element.eClass().getEStructuralFeature(name);
    if (!axis.isEmpty() && feature.getEType() != LatticePackage.Literals.VECTOR) {
      throw unknown(path, name + " has no x, y and z.");
    }
    return new Target(element, feature, axis.isEmpty() ? -1 : AXES.indexOf(axis.get(0)));
  }

  private static List<String> names(EObject element) {
    return Meta.values(element.eClass()).stream().map(EStructuralFeature::getName).toList();
  }

  private static StrutworkException unknown(String path, String cause) {
    return new StrutworkException("'" + path + "' names no single value: " + cause);
  }
}
