package org.strutwork.ui.views.internal.layer;

import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.strutwork.ui.internal.forms.Widgets;

/** The controls that choose a layer: a plot of area against height, a slider and a number. */
final class LayerBar {
  private static final int NUMBER_WIDTH = 44;

  private final AreaPlot plot;
  private final Text number;
  private int current;
  private int count;
  private final Label total;
  private final Scale slider;

  LayerBar(Composite parent, IntConsumer chosen) {
    plot = new AreaPlot(parent, chosen);
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(8, 3).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    new Label(row, SWT.NONE).setText("Layer");
    number = Widgets.textBox(row, SWT.RIGHT);
    GridDataFactory.swtDefaults().hint(NUMBER_WIDTH, SWT.DEFAULT).applyTo(number);
    total = new Label(row, SWT.NONE);
    slider = new Scale(row, SWT.HORIZONTAL);
    slider.setToolTipText("Layer");
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(40, SWT.DEFAULT)
        .applyTo(slider);
    number.addListener(SWT.DefaultSelection, event -> enter(chosen));
    number.addListener(SWT.FocusOut, event -> enter(chosen));
    slider.addListener(SWT.Selection, event -> chosen.accept(slider.getSelection()));
  }

  void show(LayerStack stack) {
    count = stack.count();
    slider.setMaximum(Math.max(1, stack.count() - 1));
    total.setText("of " + stack.count());
    number.setEnabled(true);
    slider.setEnabled(stack.count() > 1);
    total.getParent().layout();
    plot.show(stack);
  }

  void select(int layer) {
    current = layer;
    number.setText(Integer.toString(layer + 1));
    slider.setSelection(layer);
    plot.select(layer);
  }

  void clear() {
    number.setEnabled(false);
    slider.setEnabled(false);
    total.setText("");
    number.setText("");
    plot.redraw();
  }

  void stop() {
    plot.stop();
  }

  /** Goes to the nearest layer to the one that was typed. Anything else is taken back. */
  private void enter(IntConsumer chosen) {
    String typed = number.getText().strip();
    if (number.isEnabled()) {
      int layer =
          typed.matches("\\d{1,9}")
              ? Math.max(1, Math.min(count, Integer.parseInt(typed))) - 1
              : current;
      select(layer);
      chosen.accept(layer);
    }
  }
}
