package org.strutwork.ui.analysis.internal;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;

/** Rows of a label and a value, which scroll when the view is too low for them. */
final class LabelledValues {
  private final ScrolledComposite scroller;
  private final Composite body;

  LabelledValues(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    body = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 8).spacing(8, 6).applyTo(body);
    scroller.setContent(body);
    scroller.addListener(SWT.Resize, event -> reflow());
  }

  Composite body() {
    return body;
  }

  /** Call after the rows have changed. */
  void reflow() {
    body.layout(true, true);
    scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
  }
}
