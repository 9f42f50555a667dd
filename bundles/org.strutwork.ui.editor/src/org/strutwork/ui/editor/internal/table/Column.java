package org.strutwork.ui.editor.internal.table;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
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
    String title,
    int characters,
    Function<EObject, Object> value,
    Optional<EStructuralFeature> feature) {
  static Column of(EStructuralFeature feature, int characters) {
    String unit = Meta.unit(feature);
    String title = Meta.label(feature) + (unit.isEmpty() ? "" : " (" + unit + ")");
    return new Column(
        title, characters, element -> valueOf(element, feature), Optional.of(feature));
  }

  static Column derived(String title, int characters, Function<EObject, Object> value) {
    return new Column(title, characters, value, Optional.empty());
  }

  boolean appliesTo(EClass kind) {
    return feature.isEmpty() || feature.get().getEContainingClass().isSuperTypeOf(kind);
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
