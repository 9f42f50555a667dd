package org.strutwork.ui.editor.internal.table;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.ui.editor.internal.edit.EditMenus;
import org.strutwork.ui.internal.Coalesced;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.MessageBook;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.forms.ElementForm;
import org.strutwork.ui.internal.forms.Widgets;

/** A table, and under it a form that edits all the selected rows at once. */
public final class TablePage {
  private final OpenDesign design;
  private final TableKind kind;
  private final SashForm root;
  private final Label count;
  private final MessageBook above;
  private final MessageBook below;
  private final ElementTable table;
  private final ElementForm form;

  public TablePage(Composite parent, IWorkbenchPartSite site, OpenDesign design, TableKind kind) {
    this.design = design;
    this.kind = kind;
    root = new SashForm(parent, SWT.VERTICAL);
    Composite list = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 0).applyTo(list);
    EditMenus.toolBar(list, design, EditMenus.addAction(design, kind.added, "Add " + kind.noun));
    count = Widgets.note(list, "");
    above = new MessageBook(list);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(50, 50)
        .applyTo(above.control());
    table = new ElementTable(above.content(), design, kind, site.getService(IHandlerService.class));
    EditMenus.attach(table.control(), site, design);
    below = new MessageBook(root);
    form = new ElementForm(below.content());
    root.setWeights(60, 40);

    Coalesced refresh = new Coalesced(root, this::refresh);
    design.listen(root, () -> refresh.request(), DesignChange.MODEL, DesignChange.SELECTION);
    root.addListener(SWT.Show, event -> refresh.request());
    refresh.request();
  }

  public Control control() {
    return root;
  }

  private void refresh() {
    if (!root.getVisible()) {
      form.clear();
      return;
    }
    table.refresh();
    if (table.rowCount() == 0) {
      above.showMessage(kind.whenEmpty());
    } else {
      above.showContent();
    }
    EClass listed = kind == TableKind.SEGMENTS ? Literals.PROFILE_SEGMENT : kind.added;
    List<EObject> selected = design.selection().stream().filter(listed::isInstance).toList();
    Widgets.setText(
        count,
        Numbers.count(table.rowCount(), kind.noun)
            + (selected.isEmpty()
                ? ""
                : String.format(Locale.ROOT, ", %,d selected", selected.size())));
    form.show(design, selected);
    if (selected.isEmpty()) {
      below.showMessage(
          table.rowCount() == 0
              ? ""
              : "Select rows to edit them together here, or double-click a cell.");
    } else {
      below.showContent();
    }
  }
}
