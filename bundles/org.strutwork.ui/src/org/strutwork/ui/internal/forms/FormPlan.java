package org.strutwork.ui.internal.forms;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Slicing;
import org.strutwork.model.internal.meta.Meta;

/** The rows of a form for some elements: the features that they all have, under headings. */
record FormPlan(List<Row> rows) {
  /** A slot, and the heading above it if it starts a group. */
  record Row(String heading, Slot slot) {}

  static FormPlan of(List<EObject> elements) {
    List<Row> rows = new ArrayList<>();
    addRows(elements, rows);
    if (elements.get(0) instanceof Slicing slicing
        && elements.size() == 1
        && slicing.eContainer() != null) {
      String heading = FormRules.ADVANCED.heading();
      for (EStructuralFeature feature : FormRules.ADVANCED.features()) {
        rows.add(new Row(heading, new Slot(feature, slicing.eContainer())));
        heading = "";
      }
    }
    return new FormPlan(rows);
  }

  static FormPlan ofEach(List<EObject> elements) {
    List<Row> rows = new ArrayList<>();
    for (EObject element : elements) {
      int first = rows.size();
      addRows(List.of(element), rows);
      rows.set(first, new Row(Meta.label(element.eClass()), rows.get(first).slot()));
    }
    return new FormPlan(rows);
  }

  /** Plans with the same features can share their widgets. */
  List<EStructuralFeature> features() {
    return rows.stream().map(row -> row.slot().feature()).toList();
  }

  private static void addRows(List<EObject> owners, List<Row> rows) {
    List<EStructuralFeature> shared = sharedFeatures(owners);
    List<EReference> children = new ArrayList<>();
    for (EStructuralFeature feature : shared) {
      if (feature instanceof EReference reference && reference.isContainment()) {
        children.add(reference);
      } else if (FormRules.GROUPS.stream().noneMatch(group -> group.features().contains(feature))) {
        rows.add(new Row("", new Slot(feature, owners)));
      }
    }
    for (FormRules.Group group : FormRules.GROUPS) {
      String heading = group.heading();
      for (EStructuralFeature feature : group.features()) {
        if (shared.contains(feature)) {
          rows.add(new Row(heading, new Slot(feature, owners)));
          heading = "";
        }
      }
    }
    for (EReference child : children) {
      if (ElementForm.isInline(child)) {
        rows.add(new Row(Meta.label(child), new Slot(child, owners)));
        addRows(owners.stream().map(owner -> (EObject) owner.eGet(child)).toList(), rows);
      }
    }
  }

  private static List<EStructuralFeature> sharedFeatures(List<EObject> owners) {
    List<EStructuralFeature> shared =
        new ArrayList<>(owners.get(0).eClass().getEAllStructuralFeatures());
    owners.stream()
        .map(EObject::eClass)
        .distinct()
        .forEach(type -> shared.retainAll(type.getEAllStructuralFeatures()));
    shared.removeIf(
        feature ->
            feature.isMany()
                // The list of presets has every machine.
                || feature == Literals.PRINTER__MACHINE
                || FormRules.ADVANCED.features().contains(feature)
                || owners.size() > 1 && feature == Literals.IDENTIFIED__ID);
    return shared;
  }
}
