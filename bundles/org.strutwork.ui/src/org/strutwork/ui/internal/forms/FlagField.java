package org.strutwork.ui.internal.forms;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;

/** Yes or no. */
final class FlagField extends Field {
  private final Button check;

  FlagField(Place place) {
    super(place, "");
    check = new Button(place.parent(), SWT.CHECK);
    check.setText(slot.label());
    check.addListener(
        SWT.Selection,
        event ->
            design.edit(
                (check.getSelection() ? "Tick " : "Untick ") + slot.label(),
                () -> slot.assign(check.getSelection())));
    finishRow(check, List.of(check));
  }

  @Override
  void showValue() {
    check.setGrayed(slot.isMixed());
    check.setSelection(slot.isMixed() || Boolean.TRUE.equals(slot.value()));
  }
}
