package org.strutwork.ui.internal.forms;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Values;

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
      GridDataFactory.fillDefaults().grab(true, false).hint(10, SWT.DEFAULT).applyTo(box);
      box.setToolTipText("xyz".charAt(axis) + ": " + Meta.documentation(slot.feature()));
      boxes.add(box);
      inputs.add(new TypedInput(box, this, () -> text(axis), text -> interpret(axis, text)));
    }
    finishRow(triple, boxes);
  }

  @Override
  void showValue() {
    String empty = slot.isMixed() ? MIXED : FormRules.whenEmpty(slot.first(), slot.feature());
    boxes.forEach(box -> box.setMessage(empty));
    inputs.forEach(TypedInput::showValue);
  }

  @Override
  void leave() {
    inputs.forEach(TypedInput::leave);
  }

  private String text(int axis) {
    List<String> texts =
        slot.owners().stream()
            .map(
                owner ->
                    owner.eGet(slot.feature()) instanceof Vec3 vector
                        ? Values.format(vector.get(axis))
                        : "")
            .distinct()
            .limit(2)
            .toList();
    return texts.size() == 1 ? texts.get(0) : "";
  }

  private Runnable interpret(int axis, String text) {
    // As one number, so that a comma is a decimal comma; it then stands for all three axes.
    Object parsed =
        slot.parse(
            text.isBlank()
                ? text
                : Values.format(
                    Values.parseNumber(Quantities.resolve(text, Meta.unit(slot.feature())))));
    if (!(parsed instanceof Vec3 typed)) {
      return () -> slot.assign(null);
    }
    return () -> {
      for (EObject owner : slot.owners()) {
        double[] numbers =
            owner.eGet(slot.feature()) instanceof Vec3 old ? Values.numbers(old) : new double[3];
        numbers[axis] = typed.x();
        owner.eSet(slot.feature(), new Vec3(numbers[0], numbers[1], numbers[2]));
      }
    };
  }
}
