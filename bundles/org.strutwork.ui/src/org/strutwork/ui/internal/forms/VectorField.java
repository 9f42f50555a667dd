package org.strutwork.ui.internal.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.strutwork.model.internal.meta.Expression;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.Bindings;
import org.strutwork.model.internal.support.NumberPlace;

/** Three numbers. Each is edited on its own, so several elements can share just their z. */
final class VectorField extends Field {
  private final List<Text> boxes = new ArrayList<>();
  private final List<TypedInput> inputs = new ArrayList<>();

  VectorField(Place place) {
    super(place, place.slot().label());
    Composite triple = Widgets.row(place.parent(), 3);
    for (int i = 0; i < 3; i++) {
      int axis = i;
      Text box = new Text(triple, SWT.BORDER);
      GridDataFactory.fillDefaults().grab(true, false).hint(4, SWT.DEFAULT).applyTo(box);
      box.setToolTipText("xyz".charAt(axis) + ": " + Meta.documentation(slot.feature()));
      boxes.add(box);
      inputs.add(
          new TypedInput(
              box,
              this,
              () -> text(axis, true),
              () -> text(axis, false),
              text -> new NumberEntry(slot, OptionalInt.of(axis)).change(text)));
    }
    for (int event : new int[] {SWT.FocusIn, SWT.Modify}) {
      boxes.forEach(box -> box.addListener(event, any -> makeRoom(box)));
    }
    boxes.forEach(box -> box.addListener(SWT.FocusOut, any -> share(boxes)));
    finishRow(triple, boxes);
  }

  /** A third of the row is too little to type an expression in. */
  private void makeRoom(Text box) {
    if (box.isFocusControl()
        && !Expression.isPlain(box.getText())
        && !inputs.get(boxes.indexOf(box)).fits(box.getText())) {
      share(List.of(box));
    }
  }

  private void share(List<Text> wide) {
    boxes.forEach(
        box -> ((GridData) box.getLayoutData()).grabExcessHorizontalSpace = wide.contains(box));
    boxes.get(0).getParent().layout();
  }

  @Override
  void showValue() {
    String empty = brief.isMixed() ? MIXED : FormRules.whenEmpty(slot.first(), slot.feature());
    boxes.forEach(box -> box.setMessage(empty));
    inputs.forEach(TypedInput::showValue);
  }

  @Override
  void leave() {
    inputs.forEach(TypedInput::leave);
  }

  /** What all owners have on an axis, as it is typed or as a number; none if they differ. */
  private String text(int axis, boolean asTyped) {
    List<String> texts =
        brief.owners().stream()
            .map(owner -> new NumberPlace(owner, (EAttribute) slot.feature(), axis))
            .map(
                place ->
                    Bindings.expression(place)
                        .filter(any -> asTyped)
                        .orElseGet(() -> numberAt(place)))
            .distinct()
            .limit(2)
            .toList();
    return texts.size() == 1 ? texts.get(0) : asTyped ? text(axis, false) : "";
  }

  private static String numberAt(NumberPlace place) {
    return place.number().isPresent() ? Values.format(place.number().getAsDouble()) : "";
  }
}
