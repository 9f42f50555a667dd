package org.strutwork.ui.editor.internal.table;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.strutwork.model.CustomCell;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.ui.internal.forms.ElementLabels;
import org.strutwork.ui.internal.forms.Slot;

/**
 * A column of an element table.
 *
 * @param value a number or some text for an element, or "" if it has none; rows are sorted by it
 * @param feature what editing a cell changes, in the elements that have it
 */
record Column(
    String name,
    String unit,
    int characters,
    Function<EObject, Object> value,
    Optional<EStructuralFeature> feature) {
  static Column of(EStructuralFeature feature, int characters) {
    return new Column(
        Meta.label(feature),
        Meta.unit(feature),
        characters,
        element -> valueOf(element, feature),
        Optional.of(feature));
  }

  static Column derived(String name, String unit, int characters, Function<EObject, Object> value) {
    return new Column(name, unit, characters, value, Optional.empty());
  }

  String title() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  /** A fill sizes all struts of its cell, so those have no shape of their own. */
  boolean appliesTo(EObject row) {
    boolean shapes =
        feature
            .map(own -> own == Literals.STRUT__RADIUS || own == Literals.STRUT__PROFILE)
            .orElseGet(() -> text(row).isEmpty());
    return !(shapes && row.eContainer() instanceof CustomCell)
        && feature.map(own -> own.getEContainingClass().isInstance(row)).orElse(true);
  }

  String text(EObject element) {
    Object shown = value.apply(element);
    return Values.format(shown instanceof Double number ? Values.rounded(number, 6) : shown);
  }

  Optional<Slot> slot(EObject element) {
    return feature
        .filter(edited -> edited.getEContainingClass().isInstance(element))
        .map(edited -> new Slot(edited, element));
  }

  private static Object valueOf(EObject element, EStructuralFeature feature) {
    Object value = feature.getEContainingClass().isInstance(element) ? element.eGet(feature) : null;
    if (value instanceof EObject target) {
      return ElementLabels.name(target);
    }
    return value == null ? "" : value;
  }
}
