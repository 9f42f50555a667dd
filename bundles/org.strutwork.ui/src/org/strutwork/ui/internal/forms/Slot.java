package org.strutwork.ui.internal.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.StrutworkException;
import org.strutwork.model.Design;
import org.strutwork.model.Identified;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Parameter;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.BoundText;
import org.strutwork.model.internal.support.NumberPlace;
import org.strutwork.model.internal.support.ParameterEdits;
import org.strutwork.model.internal.support.References;

/** One feature of one or more elements: what a field or a table cell shows and edits. */
public record Slot(EStructuralFeature feature, List<EObject> owners) {
  private static final Set<Class<?>> NUMBERS =
      Set.of(double.class, Double.class, int.class, Integer.class);

  public Slot(EStructuralFeature feature, EObject owner) {
    this(feature, List.of(owner));
  }

  /** The value that some text stands for, or a refusal in words. It changes nothing. */
  public static @Nullable Object parse(EAttribute attribute, String text) {
    if (text.isBlank() && (attribute.isRequired() || attribute.getDefaultValue() != null)) {
      throw new StrutworkException("Enter a value");
    }
    boolean numeric = NUMBERS.contains(attribute.getEAttributeType().getInstanceClass());
    Object value =
        Values.parse(attribute, numeric ? Quantities.resolve(text, Meta.unit(attribute)) : text);
    for (double number : Values.numbers(value)) {
      if (!Meta.range(attribute).contains(number)) {
        throw new StrutworkException("Must be " + Meta.range(attribute).describe());
      }
    }
    if (attribute == Literals.IDENTIFIED__ID
        && !text.isEmpty()
        && !org.strutwork.model.internal.support.Ids.isWellFormed(text)) {
      throw new StrutworkException("Use only letters, digits, hyphens and underscores");
    }
    return value;
  }

  /** As {@link #parse(EAttribute, String)}; a reference is given by its target's id. */
  public @Nullable Object parse(String text) {
    if (feature instanceof EAttribute attribute) {
      return parse(attribute, text);
    }
    if (text.isBlank() && !feature.isRequired()) {
      return null;
    }
    EReference reference = (EReference) feature;
    for (Identified candidate : References.candidates(first(), reference)) {
      if (text.strip().equals(candidate.getId())
          && owners.stream().allMatch(owner -> References.canReach(owner, reference, candidate))) {
        return candidate;
      }
    }
    throw new StrutworkException(
        "There is no " + References.kindOf(reference) + " \"" + text + "\" here");
  }

  /** The change that typed text asks for, to be run within a command, or a refusal in words. */
  public Runnable change(String text) {
    if (NumberPlace.isNumeric(feature)) {
      return new NumberEntry(this, OptionalInt.empty()).change(text);
    }
    if (feature == Literals.IDENTIFIED__ID
        && first() instanceof Parameter parameter
        && parameter.eContainer() instanceof Design design
        && (parameter.getTargets() == null || !ParameterEdits.uses(parameter).isEmpty())) {
      ParameterEdits.requireFreeName(design, text, parameter);
    }
    Object value = parse(text);
    return () -> assign(value);
  }

  public String label() {
    return Meta.label(feature);
  }

  /** Whether the value has any effect on the first owner, given its other values. */
  public boolean applies() {
    return FormRules.applies(first(), feature);
  }

  public EObject first() {
    return owners.get(0);
  }

  /** The first owner's value. */
  public @Nullable Object value() {
    return first().eGet(feature);
  }

  /** This slot with just enough of its owners to give the same text, and far more quickly. */
  Slot inBrief() {
    Object value = value();
    boolean bound = NumberPlace.isNumeric(feature) && first().eIsSet(Literals.BINDABLE__BINDINGS);
    List<EObject> unlike = new ArrayList<>(List.of(first()));
    for (int i = 1; i < owners.size(); i++) {
      EObject owner = owners.get(i);
      boolean differs = !Objects.equals(value, owner.eGet(feature));
      // Only a first owner that is bound gives an expression that the others might not share.
      if (differs || bound) {
        unlike.add(owner);
      }
      // Vectors that differ may still share an axis.
      if (differs && !bound && feature.getEType() != Literals.VECTOR) {
        break;
      }
    }
    return new Slot(feature, unlike);
  }

  /** Whether the owners differ. */
  public boolean isMixed() {
    Object value = value();
    return owners.stream().anyMatch(owner -> !Objects.equals(value, owner.eGet(feature)));
  }

  /** What is typed to give the value: its expression, if it is bound. None if the owners differ. */
  public String text() {
    Optional<String> bound = BoundText.of(first(), feature);
    return owners.stream().allMatch(owner -> BoundText.of(owner, feature).equals(bound))
            && bound.isPresent()
        ? bound.get()
        : plainText();
  }

  /** The value as text; none if the owners differ. */
  public String plainText() {
    if (isMixed()) {
      return "";
    }
    return value() instanceof EObject target ? ElementLabels.name(target) : Values.format(value());
  }

  /** Gives every owner the value. Call it within a command. */
  public void assign(@Nullable Object value) {
    for (EObject owner : owners) {
      Assignments.set(owner, feature, value);
    }
  }

  /** The name of the command that changes this slot. */
  public String commandLabel() {
    return "Set " + label();
  }
}
