package org.strutwork.ui.editor.internal.export;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.strutwork.model.Design;
import org.strutwork.model.Slicing;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.DesignView;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.forms.ElementForm;
import org.strutwork.ui.internal.forms.Widgets;

/** The design's slice settings, and a button that slices in the background. */
public final class SliceView extends DesignView {
  private @Nullable ElementForm form;
  private @Nullable SlicePanel panel;

  @Override
  protected void createContent(Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    ElementForm settings = new ElementForm(root);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(settings.control());
    Widgets.stretch(new Label(root, SWT.SEPARATOR | SWT.HORIZONTAL));
    form = settings;
    panel = new SlicePanel(root, getSite().getPage());
  }

  @Override
  protected String emptyMessage() {
    return "Open a design to slice it.";
  }

  @Override
  protected void designSwitched() {
    design().ifPresentOrElse(this::showSettings, Objects.requireNonNull(form)::clear);
    Objects.requireNonNull(panel).show(design());
  }

  @Override
  protected void designChanged(OpenDesign changed, DesignChange change) {
    if (change == DesignChange.MODEL) {
      showSettings(changed);
      Objects.requireNonNull(panel).rename();
    } else if (change == DesignChange.SNAPSHOT) {
      Objects.requireNonNull(panel).update();
    }
  }

  private void showSettings(OpenDesign design) {
    Design model = design.model();
    Slicing slicing = model.getSlicing();
    List<EObject> settings =
        switch (slicing.getFormat()) {
          case SL1, GOO, PNG -> List.of(slicing, model.getPrinter());
          case ILT, OVF -> List.of(slicing, model.getScanning());
          default -> slicing.isScan() ? List.of(slicing, model.getScanning()) : List.of(slicing);
        };
    Objects.requireNonNull(form).showEach(design, settings);
  }
}
