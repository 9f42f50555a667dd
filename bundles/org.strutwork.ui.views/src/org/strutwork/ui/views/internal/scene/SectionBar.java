package org.strutwork.ui.views.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.strutwork.core.geometry.Box;
import org.strutwork.render.internal.Camera;
import org.strutwork.render.internal.Section;

/** The controls of the section plane, which appear under the picture while it is on. */
final class SectionBar {
  private static final int STEPS = 1000;

  private final Composite bar;
  private final List<Button> axes = new ArrayList<>();
  private final Scale slider;
  private final Label position;
  private final Button flip;
  private final Runnable changed;
  private boolean on;

  SectionBar(Composite parent, Runnable changed) {
    this.changed = changed;
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(7).margins(8, 2).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(bar);
    bar.setVisible(false);
    new Label(bar, SWT.NONE).setText("Section");
    for (String name : List.of("X", "Y", "Z")) {
      Button axis = new Button(bar, SWT.RADIO);
      axis.setText(name);
      axis.setSelection(name.equals("Y"));
      axis.addListener(SWT.Selection, event -> changed.run());
      axes.add(axis);
    }
    slider = new Scale(bar, SWT.HORIZONTAL);
    slider.setMaximum(STEPS);
    slider.setSelection(STEPS / 2);
    slider.setPageIncrement(STEPS / 20);
    slider.setToolTipText("Position of the section");
    slider.addListener(SWT.Selection, event -> changed.run());
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(40, SWT.DEFAULT)
        .applyTo(slider);
    position = new Label(bar, SWT.RIGHT);
    position.setText("-000.00 mm");
    GridDataFactory.swtDefaults()
        .hint(position.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
        .applyTo(position);
    flip = new Button(bar, SWT.CHECK);
    flip.setText("Flip");
    flip.addListener(SWT.Selection, event -> changed.run());
  }

  void toggle() {
    on = !on;
    ((GridData) bar.getLayoutData()).exclude = !on;
    bar.setVisible(on);
    bar.getParent().layout();
    changed.run();
  }

  /** The section that the controls ask for, through a design of this size. */
  Optional<Section> section(Box bounds) {
    if (!on) {
      return Optional.empty();
    }
    int axis =
        IntStream.range(0, 3).filter(each -> axes.get(each).getSelection()).findFirst().orElse(0);
    Section facing =
        new Section(
                axis,
                bounds
                    .min()
                    .towards(bounds.max(), slider.getSelection() / (double) STEPS)
                    .get(axis),
                true)
            .facing(Camera.Standard.ISOMETRIC.camera());
    position.setText(String.format(Locale.ROOT, "%.2f mm", facing.position()));
    return Optional.of(flip.getSelection() ? facing.flipped() : facing);
  }
}
