package org.strutwork.ui.internal.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.strutwork.design.Finding;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.ui.internal.OpenDesign;

/** A row of a form: a label, something to edit with, a unit, and under them what is wrong. */
abstract class Field {
  static final int COLUMNS = 3;
  static final String MIXED = "several";

  final OpenDesign design;
  Slot slot;

  private final Label label;
  private final Runnable resized;
  private final List<Control> editors = new ArrayList<>();
  private @Nullable Label unit;
  private @Nullable FormMessage remark;
  private Optional<String> complaint = Optional.empty();

  /** Where a field goes, and whom it tells when its height changes. */
  record Place(Composite parent, OpenDesign design, Slot slot, Runnable resized) {}

  Field(Place place, String name) {
    design = place.design();
    slot = place.slot();
    resized = place.resized();
    label = new Label(place.parent(), SWT.NONE);
    label.setText(name);
    label.setToolTipText(Meta.documentation(slot.feature()));
  }

  /** Shows the slot's value, unless the user is in the middle of changing it. */
  abstract void showValue();

  /** Ends any typing, because the field is about to show other elements. */
  void leave() {}

  /** Lays out the control that a subclass has made, and ends the row. */
  final void finishRow(Control editor, List<? extends Control> inputs) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(90, SWT.DEFAULT)
        .applyTo(editor);
    editors.addAll(inputs);
    editors.stream()
        .filter(input -> input.getToolTipText() == null)
        .forEach(input -> input.setToolTipText(label.getToolTipText()));
    unit = new Label(label.getParent(), SWT.NONE);
  }

  final void bind(Slot next) {
    if (!next.owners().equals(slot.owners())) {
      leave();
    }
    slot = next;
    showValue();
    Label shownUnit = Objects.requireNonNull(unit);
    String text = FormRules.unit(slot.first(), slot.feature());
    if (!text.equals(shownUnit.getText())) {
      shownUnit.setText(text);
      resized.run();
    }
    boolean enabled =
        problem().isPresent()
            || slot.owners().stream().anyMatch(owner -> FormRules.applies(owner, slot.feature()));
    editors.forEach(editor -> editor.setEnabled(enabled));
    showRemark();
  }

  /** Says what is wrong with the text as typed, or that nothing is. */
  final void complain(Optional<String> sentence) {
    complaint = sentence;
    showRemark();
  }

  final Control input() {
    return editors.get(0);
  }

  private Optional<Finding> problem() {
    return design.problems().stream()
        .filter(
            found ->
                found.feature().equals(Optional.of(slot.feature()))
                    && slot.owners().contains(found.element()))
        .findFirst();
  }

  private void showRemark() {
    Optional<Finding> problem = problem();
    String text = complaint.orElse(problem.map(Finding::message).orElse(""));
    FormMessage shown = remark;
    if (text.equals(shown == null ? "" : shown.text())) {
      return;
    }
    if (shown != null) {
      shown.dispose();
      remark = null;
    }
    if (!text.isEmpty()) {
      FormMessage made =
          new FormMessage(
              label.getParent(), text, complaint.isPresent() || problem.get().isError());
      made.moveBelow(Objects.requireNonNull(unit));
      remark = made;
    }
    resized.run();
  }
}
