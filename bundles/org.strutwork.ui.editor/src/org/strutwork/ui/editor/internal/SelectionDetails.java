package org.strutwork.ui.editor.internal;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.ui.internal.Coalesced;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.Icons;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.forms.ElementForm;
import org.strutwork.ui.internal.forms.ElementLabels;
import org.strutwork.ui.internal.forms.Widgets;

/** Says what is selected, above its form. */
final class SelectionDetails {
  private static final int MANY = 1000;

  private final OpenDesign design;
  private final Label icon;
  private final Label title;
  private final Label about;
  private final ElementForm form;
  private boolean postponed;

  SelectionDetails(Composite parent, OpenDesign design) {
    this.design = design;
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    Composite header = new Composite(root, SWT.NONE);
    Widgets.stretch(header);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(10, 10, 8, 0)
        .spacing(6, 2)
        .applyTo(header);
    icon = new Label(header, SWT.NONE);
    title = Widgets.paragraph(header, "");
    title.setFont(JFaceResources.getBannerFont());
    about = Widgets.note(header, "");
    Widgets.span(about);
    form = new ElementForm(root);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(form.control());
    Coalesced update = new Coalesced(root, this::update);
    design.listen(root, () -> update.request(), DesignChange.SELECTION);
    header.addListener(
        SWT.Paint,
        event -> {
          if (postponed) {
            update.request();
          }
        });

    update();
  }

  void focus(EStructuralFeature feature) {
    update();
    form.focus(feature);
  }

  private void update() {
    // Many rows are selected in a table, whose own form is on show instead of this one.
    postponed = design.selection().size() > MANY && !title.isVisible();
    if (postponed) {
      form.clear();
      return;
    }
    List<EObject> selected = design.selection().stream().map(ElementForm::hostOf).toList();
    EClass kind = selected.get(0).eClass();
    icon.setImage(Icons.image(icon, ElementLabels.icon(kind)));
    if (selected.size() == 1) {
      Widgets.setText(title, Meta.label(kind));
      Widgets.setText(about, Meta.documentation(kind));
    } else {
      Widgets.setText(title, Numbers.count(selected.size(), "element"));
      Widgets.setText(about, "A change here applies to all of them.");
    }
    form.show(design, selected);
  }
}
