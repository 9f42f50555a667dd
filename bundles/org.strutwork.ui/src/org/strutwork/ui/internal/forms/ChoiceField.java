package org.strutwork.ui.internal.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.strutwork.core.StrutworkException;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Printer;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.internal.support.References;
import org.strutwork.ui.internal.FailureMessages;

/** One of a few: a literal, a profile or cell to refer to, or the kind of an inline child. */
final class ChoiceField extends Field {
  private final Combo combo;
  private List<Choice> choices = List.of();

  /** An entry of the list: how to tell whether an element has it, and how to give it to one. */
  private record Choice(String name, Predicate<EObject> holds, Consumer<EObject> apply) {}

  ChoiceField(Place place) {
    super(place, ElementForm.isInline(place.slot().feature()) ? "Kind" : place.slot().label());
    combo = Widgets.combo(place.parent());
    combo.addListener(SWT.Selection, event -> chosen());
    finishRow(combo, List.of(combo));
  }

  @Override
  void showValue() {
    choices = findChoices();
    String[] names = choices.stream().map(Choice::name).toArray(String[]::new);
    if (!Arrays.equals(names, combo.getItems())) {
      combo.setItems(names);
    }
    for (int i = 0; i < names.length; i++) {
      if (slot.owners().stream().allMatch(choices.get(i).holds())) {
        combo.select(i);
        return;
      }
    }
    combo.add(MIXED);
    combo.select(names.length);
  }

  @Override
  void leave() {
    complain(Optional.empty());
  }

  private void chosen() {
    int index = combo.getSelectionIndex();
    if (index >= 0 && index < choices.size()) {
      Choice choice = choices.get(index);
      try {
        design.edit(
            slot.commandLabel(),
            () -> slot.owners().stream().filter(choice.holds().negate()).forEach(choice.apply()));
        complain(Optional.empty());
      } catch (StrutworkException refusal) {
        complain(Optional.of(FailureMessages.explain(refusal)));
        showValue();
      }
    }
  }

  private List<Choice> findChoices() {
    List<Choice> found = new ArrayList<>();
    if (slot.feature() == Literals.PRINTER__PRESET) {
      Machines.choicesFor((Printer) slot.first())
          .forEach(
              (id, name) ->
                  found.add(
                      new Choice(
                          name,
                          owner -> Machines.idOf((Printer) owner).equals(id),
                          owner -> Machines.set((Printer) owner, id))));
    } else if (slot.feature().getEType() instanceof EEnum literals) {
      literals
          .getELiterals()
          .forEach(
              literal ->
                  found.add(
                      ofValue(ElementLabels.choice(literal.getInstance()), literal.getInstance())));
    } else if (slot.feature() instanceof EReference holder && holder.isContainment()) {
      for (EClass kind : Meta.concreteTypes(holder.getEReferenceType())) {
        found.add(
            new Choice(
                Meta.label(kind),
                owner -> kind.isInstance(owner.eGet(holder)),
                owner -> owner.eSet(holder, Elements.create(kind, owner))));
      }
    } else {
      found.add(ofValue("None", null));
      References.candidates(slot.first(), (EReference) slot.feature())
          .forEach(target -> found.add(ofValue(ElementLabels.name(target), target)));
    }
    return found;
  }

  private Choice ofValue(String name, @Nullable Object value) {
    EStructuralFeature feature = slot.feature();
    return new Choice(
        name,
        owner -> owner.eGet(feature) == value,
        owner -> Assignments.set(owner, feature, value));
  }
}
