package org.strutwork.ui.internal.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.strutwork.design.Finding;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.ui.internal.OpenDesign;

/** A row of a form: a label, a mark if something is wrong, something to edit with, and a unit. */
abstract class Field {
  static final int COLUMNS = 4;
  static final String MIXED = "several";

  final OpenDesign design;
  Slot slot;

  /** For reading the value, which a box does at every resize. */
  Slot brief;

  private final Label label;
  private final Label mark;
  private final Runnable changed;
  private final List<Control> editors = new ArrayList<>();
  private @Nullable Label unit;
  private Optional<MessageBar.Message> marked = Optional.empty();
  private Optional<String> complaint = Optional.empty();

  /** Where a field goes, and whom it tells when its unit, its message or the focus changes. */
  record Place(Composite parent, OpenDesign design, Slot slot, Runnable changed) {}

  /** Whose message is shown first. */
  enum Urgency {
    REFUSED,
    FOCUSED,
    ELSEWHERE
  }

  Field(Place place, String name) {
    design = place.design();
    slot = place.slot();
    brief = new Slot(slot.feature(), slot.first());
    changed = place.changed();
    label = new Label(place.parent(), SWT.NONE);
    label.setText(name);
    label.setToolTipText(Meta.documentation(slot.feature()));
    mark = new Label(place.parent(), SWT.NONE);
    Rectangle icon = Widgets.severity(true).getBounds();
    GridDataFactory.swtDefaults().hint(icon.width, icon.height).applyTo(mark);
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
    inputs.forEach(input -> input.addListener(SWT.FocusIn, event -> changed.run()));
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
    brief = next.inBrief();
    showValue();
    Label shownUnit = Objects.requireNonNull(unit);
    String text = FormRules.unit(slot.first(), slot.feature());
    if (!text.equals(shownUnit.getText())) {
      shownUnit.setText(text);
      changed.run();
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

  /** What is wrong with the text as typed, or else with the value. */
  final Optional<MessageBar.Message> message() {
    return complaint
        .map(
            text ->
                new MessageBar.Message(slot.label() + ": " + ElementLabels.capitalised(text), true))
        .or(() -> problem().map(MessageBar.Message::of));
  }

  final Urgency urgency() {
    if (complaint.isPresent()) {
      return Urgency.REFUSED;
    }
    return editors.stream().anyMatch(Control::isFocusControl) ? Urgency.FOCUSED : Urgency.ELSEWHERE;
  }

  private void showRemark() {
    Optional<MessageBar.Message> message = message();
    if (!message.equals(marked)) {
      marked = message;
      mark.setImage(message.isPresent() ? Widgets.severity(message.get().error()) : null);
      mark.setToolTipText(
          LegacyActionTools.escapeMnemonics(message.map(MessageBar.Message::text).orElse("")));
      changed.run();
    }
  }
}
