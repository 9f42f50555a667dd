package org.strutwork.model.io;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.strutwork.core.StrutworkException;
import org.strutwork.model.meta.Meta;
import org.strutwork.model.meta.Spelling;

/**
 * Finds what the names in a file stand for, and says what was probably meant where there is
 * nothing.
 */
final class Vocabulary {
  private final Map<EClass, Map<String, Child>> children = new HashMap<>();

  /** A kind of element, and the feature of its parent that holds it. */
  record Child(EClass type, EReference holder) {}

  Child child(EClass parent, String name) {
    Map<String, Child> known = childrenOf(parent);
    Child child = known.get(name);
    if (child == null) {
      String holds = known.isEmpty() ? "no elements" : "only " + String.join(", ", known.keySet());
      throw new StrutworkException(
          tag(parent)
              + " cannot hold <"
              + name
              + ">; it holds "
              + holds
              + "."
              + Spelling.suggestion(name, known.keySet()));
    }
    return child;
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
