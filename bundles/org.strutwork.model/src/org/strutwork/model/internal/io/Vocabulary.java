package org.strutwork.model.internal.io;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.strutwork.core.StrutworkException;
import org.strutwork.model.LatticePackage;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Spelling;

/**
 * Finds what the names in a file stand for, and says what was probably meant where there is
 * nothing.
 */
final class Vocabulary {
  private final Map<EClass, Map<String, Child>> children = new HashMap<>();

  /** A kind of element, and the feature of its parent that holds it. */
  record Child(EClass type, EReference holder) {}

  /** What an element of this name is in a parent, if it can be there. */
  Optional<Child> child(EClass parent, String name) {
    return Optional.ofNullable(childrenOf(parent).get(name));
  }

  /** Says that a parent cannot hold an element, and what to do instead. */
  String misplaced(EClass parent, String name) {
    String refusal = tag(parent) + " cannot hold <" + name + ">";
    EStructuralFeature feature = parent.getEStructuralFeature(name);
    if (feature != null && Meta.isValue(feature)) {
      return refusal + ". Write it as an attribute: " + name + "=\"...\".";
    }
    List<String> homes =
        LatticePackage.eINSTANCE.getEClassifiers().stream()
            .filter(
                each ->
                    each instanceof EClass type
                        && !type.isAbstract()
                        && child(type, name).isPresent())
            .map(each -> tag((EClass) each))
            .toList();
    if (!homes.isEmpty()) {
      return refusal + ". Move it into " + String.join(" or ", homes) + ".";
    }
    Set<String> known = childrenOf(parent).keySet();
    return refusal
        + "; it holds "
        + (known.isEmpty() ? "no elements" : "only " + String.join(", ", known))
        + "."
        + Spelling.suggestion(name, known);
  }

  static EStructuralFeature attribute(EClass type, String name) {
    EStructuralFeature feature = type.getEStructuralFeature(name);
    if (feature != null && Meta.isValue(feature)) {
      return feature;
    }
    List<String> known = Meta.values(type).stream().map(EStructuralFeature::getName).toList();
    String has = known.isEmpty() ? "none" : String.join(", ", known);
    throw new StrutworkException(
        tag(type)
            + " has no attribute '"
            + name
            + "'; it has "
            + has
            + "."
            + Spelling.suggestion(name, known));
  }

  static String tag(EClass type) {
    return "<" + Meta.elementName(type) + ">";
  }

  private Map<String, Child> childrenOf(EClass parent) {
    Map<String, Child> known = children.get(parent);
    if (known == null) {
      known = new LinkedHashMap<>();
      for (EReference holder : parent.getEAllContainments()) {
        for (EClass type : Meta.concreteTypes(holder.getEReferenceType())) {
          known.put(Meta.elementName(type), new Child(type, holder));
        }
      }
      children.put(parent, known);
    }
    return known;
  }
}
