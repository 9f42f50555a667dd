package org.strutwork.ui.internal.forms;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.strutwork.design.DesignFiles;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.internal.meta.Meta;

/** A number, a name, the id of a node, or a path with a button to look for the file. */
final class TextField extends Field {
  private final Text box;
  private final TypedInput input;

  TextField(Place place) {
    super(place, place.slot().label());
    Optional<String> fileKind = Meta.fileKind(slot.feature());
    if (fileKind.isPresent()) {
      Composite pair = Widgets.row(place.parent(), 2);
      box = new Text(pair, SWT.BORDER);
      Widgets.stretch(box);
      Button browse = Widgets.button(pair, "…", () -> browse(fileKind.get()));
      browse.setToolTipText("Choose a file");
      finishRow(pair, List.of(box, browse));
    } else if (slot.feature() == Literals.DESIGN__DESCRIPTION) {
      box = new Text(place.parent(), SWT.BORDER | SWT.WRAP | SWT.V_SCROLL);
      box.addListener(
          SWT.Traverse,
          event ->
              event.doit |=
                  event.detail == SWT.TRAVERSE_TAB_NEXT
                      || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
      finishRow(box, List.of(box));
      ((GridData) box.getLayoutData()).heightHint = 5 * box.getLineHeight();
    } else {
      box = new Text(place.parent(), SWT.BORDER);
      finishRow(box, List.of(box));
    }
    input =
        new TypedInput(
            box, this, () -> brief.text(), () -> brief.plainText(), text -> slot.change(text));
  }

  @Override
  void showValue() {
    box.setMessage(brief.isMixed() ? MIXED : FormRules.whenEmpty(slot.first(), slot.feature()));
    input.showValue();
  }

  @Override
  void leave() {
    input.leave();
  }

  private void browse(String kind) {
    FileChooser.open(
            box.getShell(),
            "Choose a File",
            FileChooser.extensions(kind),
            design.path().getParent())
        .ifPresent(
            file ->
                design.edit(
                    slot.commandLabel(),
                    () -> slot.assign(DesignFiles.relativePath(design.path(), file))));
  }
}
