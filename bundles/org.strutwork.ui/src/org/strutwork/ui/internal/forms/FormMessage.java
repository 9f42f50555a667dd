package org.strutwork.ui.internal.forms;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** An error or a warning on a page, across all its columns. */
final class FormMessage {
  private final Composite row;

  FormMessage(Composite parent, String text, boolean error) {

    row = new Composite(parent, SWT.NONE);
    Widgets.span(row);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    Label icon = new Label(row, SWT.NONE);
    icon.setImage(Widgets.severity(error));
    GridDataFactory.fillDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    Widgets.paragraph(row, ElementLabels.capitalised(text));
  }

  void dispose() {
    row.dispose();
  }
}
