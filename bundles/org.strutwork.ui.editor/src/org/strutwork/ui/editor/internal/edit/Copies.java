package org.strutwork.ui.editor.internal.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.core.StrutworkException;
import org.strutwork.model.Design;
import org.strutwork.model.Parameter;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.internal.support.ParameterEdits;
import org.strutwork.model.internal.support.References;
import org.strutwork.ui.internal.OpenDesign;

/** Adds copies of elements to a design, with whatever they refer to that it lacks. */
final class Copies {
  private Copies() {}

  static void duplicate(OpenDesign design) {
    insert(
        design,
        "Duplicate",
        Siblings.outermost(design.selection()),
        List.of(),
        EObject::eContainer);
  }

  /**
   * Adds a copy of each original under the parent chosen for it, and selects the copies. Of the
   * parameters that they use, it adds those that the design lacks.
   */
  static void insert(
      OpenDesign design,
      String label,
      List<EObject> originals,
      List<Parameter> parameters,
      Function<EObject, EObject> parentOf) {
    List<EObject> copies = new ArrayList<>(EcoreUtil.copyAll(originals));
    Map<EObject, List<EObject>> byParent = new LinkedHashMap<>();
    for (int i = 0; i < copies.size(); i++) {
      byParent
          .computeIfAbsent(parentOf.apply(originals.get(i)), parent -> new ArrayList<>())
          .add(copies.get(i));
    }
    design.edit(
        label,
        () ->
            ParameterEdits.insert(
                design.model(),
                copies,
                parameters,
                () -> {
                  byParent.forEach(Copies::addAll);
                  bringAlong(design.model(), copies);
                }));
    design.select(copies);
  }

  private static void addAll(EObject parent, List<EObject> elements) {
    org.strutwork.model.internal.support.Ids.assign(elements, parent);
    for (EObject element : elements) {
      Elements.add(parent, Siblings.holderFor(parent, element.eClass()).orElseThrow(), element);
    }
  }

  /**
   * Struts bring their nodes to another skeleton, and lattices their profiles to another design.
   */
  private static void bringAlong(Design model, List<EObject> added) {
    Map<EObject, EObject> brought = new HashMap<>();
    Map<EObject, List<EObject>> byParent = new LinkedHashMap<>();
    Iterator<EObject> contents = EcoreUtil.getAllContents(added);
    while (contents.hasNext()) {
      EObject element = contents.next();
      for (EReference reference : element.eClass().getEAllReferences()) {
        if (!reference.isContainment()
            && element.eGet(reference) instanceof EObject target
            && !References.canReach(element, reference, target)) {
          if (!brought.containsKey(target)) {
            EObject copy = EcoreUtil.copy(target);
            brought.put(target, copy);
            byParent
                .computeIfAbsent(homeFor(target, element, model), parent -> new ArrayList<>())
                .add(copy);
          }
          element.eSet(reference, brought.get(target));
        }
      }
    }
    byParent.forEach(Copies::addAll);
  }

  /** The design, or else what is around the element: a skeleton for a node, a part for faces. */
  private static EObject homeFor(EObject target, EObject element, Design model) {
    return Stream.concat(
            Stream.of(model), Stream.iterate(element, Objects::nonNull, EObject::eContainer))
        .filter(parent -> Siblings.holderFor(parent, target.eClass()).isPresent())
        .findFirst()
        .orElseThrow(
            () ->
                new StrutworkException(
                    "The copy needs "
                        + Elements.describe(target)
                        + ", which is not here. Copy its part too."));
  }
}
