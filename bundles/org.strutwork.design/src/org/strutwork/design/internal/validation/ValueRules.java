package org.strutwork.design.internal.validation;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.design.Finding.Code;
import org.strutwork.model.LatticePackage;
import org.strutwork.model.Node;
import org.strutwork.model.internal.meta.AllowedRange;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.BoundText;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.internal.support.References;

/** Holds each value to what the metamodel says of it: present if required, and within its range. */
final class ValueRules {
  private final Findings findings;
  private final Map<EStructuralFeature, AllowedRange> ranges = new HashMap<>();

  ValueRules(Findings findings) {
    this.findings = findings;
  }

  /** Whether all of the element's own values are sound. */
  boolean check(EObject element) {
    boolean sound = true;
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      if (!feature.isMany()) {
        sound &= check(element, feature, element.eGet(feature));
      }
    }
    return sound;
  }

  private boolean check(EObject element, EStructuralFeature feature, @Nullable Object value) {
    if (value == null || value instanceof String text && text.isBlank()) {
      boolean needed = feature.isRequired() || feature.getDefaultValue() != null;
      if (needed) {
        findings.error(Code.MISSING_VALUE, element, feature, missing(feature));
      }
      return !needed;
    }
    if (value instanceof EObject target
        && Meta.isValue(feature)
        && feature instanceof EReference reference
        && !References.canReach(element, reference, target)) {
      String where = target instanceof Node ? "among the strut's own nodes" : "in this design";
      findings.error(
          Code.BAD_REFERENCE,
          element,
          feature,
          feature.getName()
              + " is "
              + Elements.describe(target)
              + ", which is not "
              + where
              + ". Choose another.");
      return false;
    }
    for (double number : Values.numbers(value)) {
      AllowedRange range = ranges.computeIfAbsent(feature, Meta::range);
      if (!range.contains(number)) {
        Code code =
            feature == LatticePackage.Literals.PROFILE_SEGMENT__SHARE
                ? Code.BAD_SHARES
                : Code.OUT_OF_RANGE;
        String unit = Double.isFinite(range.max()) ? " " + Meta.unit(feature) : "";
        String wanted =
            Double.isFinite(number)
                ? (range.describe() + unit).strip().replace(" °", "°")
                : "a finite number";
        findings.error(
            code,
            element,
            feature,
            feature.getName()
                + " is "
                + BoundText.of(element, feature).map(text -> text + ", which comes to ").orElse("")
                + Values.format(value)
                + ". It must be "
                + wanted
                + ".");
        return false;
      }
    }
    return true;
  }

  private static String missing(EStructuralFeature feature) {
    if (feature instanceof EReference holder && holder.isContainment()) {
      return "it has no "
          + feature.getName()
          + ". Add one of: "
          + Meta.concreteTypes(holder.getEReferenceType()).stream()
              .map(Meta::elementName)
              .collect(Collectors.joining(", "))
          + ".";
    }
    return "'" + feature.getName() + "' is empty. Fill it in. " + Meta.documentation(feature);
  }
}
