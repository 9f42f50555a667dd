package org.strutwork.ui.views.internal.layer;

import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Spinner;

/** The controls that choose a layer: a plot of area against height, a slider and a number. */
final class LayerBar {
  private final AreaPlot plot;
  private final Spinner number;
  private final Label total;
  private final Scale slider;

  LayerBar(Composite parent, IntConsumer chosen) {
    plot = new AreaPlot(parent, chosen);
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(8, 3).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    new Label(row, SWT.NONE).setText("Layer");
    number = new Spinner(row, SWT.BORDER);
    total = new Label(row, SWT.NONE);
    slider = new Scale(row, SWT.HORIZONTAL);
    slider.setToolTipText("Layer");
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(40, SWT.DEFAULT)
        .applyTo(slider);
    number.addListener(SWT.Selection, event -> chosen.accept(number.getSelection() - 1));
    slider.addListener(SWT.Selection, event -> chosen.accept(slider.getSelection()));
  }

  void show(LayerStack stack) {
    number.setValues(number.getSelection(), 1, stack.count(), 0, 1, 10);
    slider.setMaximum(Math.max(1, stack.count() - 1));
    total.setText("of " + stack.count());
    number.setEnabled(true);
    slider.setEnabled(stack.count() > 1);
    total.getParent().layout();
    plot.show(stack);
  }

  void select(int layer) {
    if (number.getSelection() != layer + 1) {
      number.setSelection(layer + 1);
    }
    slider.setSelection(layer);
    plot.select(layer);
  }

  void clear() {
    number.setEnabled(false);
    slider.setEnabled(false);
    total.setText("");
    plot.redraw();
  }

  void stop() {
    plot.stop();
  }
}
