package org.strutwork.ui.editor.internal.edit;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.strutwork.model.CustomCell;
import org.strutwork.model.Design;
import org.strutwork.model.Graph;
import org.strutwork.model.Node;
import org.strutwork.model.Profile;
import org.strutwork.model.Strut;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.internal.support.ParameterEdits;
import org.strutwork.ui.internal.OpenDesign;

/** Deletes elements, and leaves nothing that refers to them. */
final class Removal {
  private Removal() {}

  static boolean applies(OpenDesign design) {
    return design.selectionInBrief().stream().allMatch(Siblings::isListed);
  }

  static void delete(OpenDesign design, String label) {
    List<EObject> chosen = Siblings.outermost(design.selection());
    EObject parent = chosen.get(0).eContainer();
    Set<EObject> doomed = new LinkedHashSet<>(chosen);
    EList<EObject> siblings = Siblings.of(chosen.get(0));
    int position = siblings.indexOf(chosen.get(0));
    design.edit(
        label,
        () -> {
          ParameterEdits.release(design.model(), doomed);
          dropReferences(design.model(), doomed);
          removeAll(doomed);
        });
    design.select(
        List.of(
            siblings.isEmpty() ? parent : siblings.get(Math.min(position, siblings.size() - 1))));
  }

  /** A strut goes with either of its nodes; what uses a profile or a cell does without. */
  private static void dropReferences(Design model, Set<EObject> doomed) {
    if (doomed.stream()
        .noneMatch(
            element ->
                element instanceof Node
                    || element instanceof Profile
                    || element instanceof CustomCell)) {
      return;
    }
    for (EObject element : Elements.outline(model, EObject.class)) {
      for (EReference reference : element.eClass().getEAllReferences()) {
        if (!reference.isContainment() && doomed.contains(element.eGet(reference))) {
          element.eUnset(reference);
        }
      }
      if (element instanceof Graph graph) {
        for (Strut strut : graph.getStruts()) {
          if (doomed.contains(strut.getFrom()) || doomed.contains(strut.getTo())) {
            doomed.add(strut);
          } else if (doomed.contains(strut.getProfile())) {
            strut.setProfile(null);
          }
        }
      }
    }
  }

  /** One pass over each list: EMF's own removeAll takes quadratic time. */
  private static void removeAll(Set<EObject> doomed) {
    Set<EList<EObject>> lists = Collections.newSetFromMap(new IdentityHashMap<>());
    doomed.forEach(element -> lists.add(Siblings.of(element)));
    for (EList<EObject> list : lists) {
      for (int i = list.size() - 1; i >= 0; i--) {
        if (doomed.contains(list.get(i))) {
          list.remove(i);
        }
      }
    }
  }
}
