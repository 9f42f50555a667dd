package org.strutwork.ui.internal.forms;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** An error or a warning in a form, across all its columns. */
final class FormMessage {
  private final Composite row;
  private final String text;

  FormMessage(Composite parent, String text, boolean error) {
    this.text = text;
    row = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults()
        .span(Field.COLUMNS, 1)
        .grab(true, false)
        .hint(90, SWT.DEFAULT)
        .applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    Label icon = new Label(row, SWT.NONE);
    icon.setImage(Widgets.severity(error));
    GridDataFactory.fillDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    Widgets.paragraph(row, ElementLabels.capitalised(text));
  }

  String text() {
    return text;
  }

  void moveBelow(Control control) {
    row.moveBelow(control);
  }

  void moveToTop() {
    row.moveAbove(null);
  }

  void dispose() {
    row.dispose();
  }
}
