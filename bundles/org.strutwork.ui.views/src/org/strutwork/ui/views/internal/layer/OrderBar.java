package org.strutwork.ui.views.internal.layer;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;

/** A slider that runs through a layer's vectors in the order in which they are scanned. */
final class OrderBar {
  private static final int STEPS = 1000;

  private final Composite row;
  private final Scale slider;

  OrderBar(Composite parent, Runnable moved) {
    row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 3).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    new Label(row, SWT.NONE).setText("Scan order");
    slider = new Scale(row, SWT.HORIZONTAL);
    slider.setToolTipText("Scan order");
    slider.setMaximum(STEPS);
    slider.setSelection(STEPS);
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(slider);
    slider.addListener(SWT.Selection, event -> moved.run());
    setShown(false);
  }

  void setShown(boolean shown) {
    ((GridData) row.getLayoutData()).exclude = !shown;
    row.setVisible(shown);
    row.getParent().layout();
  }

  /** The share of the vectors that is shown as done. */
  double share() {
    return slider.getSelection() / (double) STEPS;
  }
}
