package org.strutwork.ui.editor.internal.table;

import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolTip;
import org.strutwork.core.StrutworkException;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.UiThread;
import org.strutwork.ui.internal.forms.Slot;

/** Edits a table's cell in place after a double click. */
final class CellEditing {
  private final Table table;
  private final OpenDesign design;
  private final TableEditor editor;
  private final BiFunction<Integer, Integer, Optional<Slot>> slotAt;

  CellEditing(Table table, OpenDesign design, BiFunction<Integer, Integer, Optional<Slot>> slotAt) {
    this.table = table;
    this.design = design;
    this.slotAt = slotAt;
    editor = new TableEditor(table);
    editor.grabHorizontal = true;
    table.addListener(SWT.MouseDoubleClick, event -> open(new Point(event.x, event.y)));
  }

  private void open(Point click) {
    TableItem item = table.getItem(click);
    for (int column = 0; item != null && column < table.getColumnCount(); column++) {
      Optional<Slot> slot = slotAt.apply(table.indexOf(item), column);
      if (item.getBounds(column).contains(click) && slot.isPresent()) {
        Text box = createBox(slot.get());
        editor.minimumHeight = box.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        editor.setEditor(box, item, column);
        box.setFocus();
      }
    }
  }

  private Text createBox(Slot slot) {
    if (editor.getEditor() != null) {
      editor.getEditor().dispose();
    }
    Text box = new Text(table, SWT.BORDER);
    box.setText(slot.text());
    box.selectAll();
    ToolTip complaint = new ToolTip(table.getShell(), SWT.NONE);
    complaint.setAutoHide(false);
    box.addListener(SWT.Dispose, event -> complaint.dispose());
    box.addListener(
        SWT.Modify,
        event -> {
          Optional<String> refusal = refusal(slot, box.getText());
          complaint.setMessage(refusal.orElse(""));
          complaint.setLocation(box.toDisplay(0, box.getSize().y));
          complaint.setVisible(refusal.isPresent());
        });
    box.addListener(SWT.FocusOut, event -> close(box, slot));
    box.addListener(
        SWT.DefaultSelection,
        event -> {
          if (refusal(slot, box.getText()).isEmpty()) {
            close(box, slot);
            table.setFocus();
          }
        });
    box.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            box.setText(slot.text());
            table.setFocus();
          }
        });
    return box;
  }

  private void close(Text box, Slot slot) {
    // Even the same value would drop those that it overrides.
    if (!box.getText().equals(slot.text()) && refusal(slot, box.getText()).isEmpty()) {
      design.edit(slot.commandLabel(), slot.change(box.getText()));
    }
    UiThread.later(box, box::dispose);
  }

  private static Optional<String> refusal(Slot slot, String text) {
    try {
      slot.change(text);
      return Optional.empty();
    } catch (StrutworkException refusal) {
      return Optional.of(String.valueOf(refusal.getMessage()));
    }
  }
}
