package org.strutwork.ui.editor.internal.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.ui.internal.OpenDesign;

/** The lists that hold elements. */
final class Siblings {
  private Siblings() {}

  static boolean isListed(EObject element) {
    return element.eContainer() != null && element.eContainmentFeature().isMany();
  }

  static EList<EObject> of(EObject listed) {
    return under(listed.eContainer(), listed.eContainmentFeature());
  }

  @SuppressWarnings("unchecked")
  static EList<EObject> under(EObject parent, EReference holder) {
    return (EList<EObject>) parent.eGet(holder);
  }

  /** The list of a parent that takes elements of a kind, if it has one. */
  static Optional<EReference> holderFor(EObject parent, EClass kind) {
    return parent.eClass().getEAllContainments().stream()
        .filter(holder -> holder.isMany() && holder.getEReferenceType().isSuperTypeOf(kind))
        .findFirst();
  }

  /** Where an element of a kind goes: at or above the selection, or else wherever it first fits. */
  static Optional<EObject> parentFor(OpenDesign design, EClass kind) {
    Stream<EObject> upwards =
        Stream.iterate(design.selection().get(0), Objects::nonNull, EObject::eContainer);
    return Stream.concat(upwards, Elements.outline(design.model(), EObject.class).stream())
        .filter(parent -> holderFor(parent, kind).isPresent())
        .findFirst();
  }

  /** The elements that are not within another of them. */
  static List<EObject> outermost(List<EObject> elements) {
    Set<EObject> all = new HashSet<>(elements);
    return elements.stream().filter(element -> !isWithin(element.eContainer(), all)).toList();
  }

  static boolean isWithin(@Nullable EObject element, Set<EObject> roots) {
    return element != null && (roots.contains(element) || isWithin(element.eContainer(), roots));
  }
}
