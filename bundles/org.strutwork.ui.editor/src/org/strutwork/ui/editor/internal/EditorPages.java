package org.strutwork.ui.editor.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchPartSite;
import org.strutwork.ui.editor.internal.edit.EditMenus;
import org.strutwork.ui.editor.internal.table.TableKind;
import org.strutwork.ui.editor.internal.table.TablePage;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.UiThread;
import org.strutwork.ui.internal.forms.ElementForm;

/** The editor's face: the tree with its form, the tables, and a status line under them. */
final class EditorPages {
  /** In a narrower editor the form goes under the tree. */
  private static final int SIDE_BY_SIDE_CHARACTERS = 68;

  private final OpenDesign design;
  private final CTabFolder folder;
  private final SelectionDetails details;

  EditorPages(Composite parent, IWorkbenchPartSite site, OpenDesign design) {
    this.design = design;
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    folder = new CTabFolder(root, SWT.BOTTOM | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(folder);

    SashForm overview = new SashForm(folder, SWT.HORIZONTAL);
    createTree(overview, site);
    details = new SelectionDetails(overview, design);
    overview.setWeights(38, 62);
    int sideBySide =
        new PixelConverter(overview).convertWidthInCharsToPixels(SIDE_BY_SIDE_CHARACTERS);
    overview.addListener(
        SWT.Resize,
        event ->
            overview.setOrientation(
                overview.getSize().x < sideBySide && overview.getSize().y > overview.getSize().x
                    ? SWT.VERTICAL
                    : SWT.HORIZONTAL));
    addTab("Design").setControl(overview);
    for (TableKind kind : TableKind.values()) {
      addTab(kind.title()).setData(kind);
    }
    folder.setSelection(0);
    folder.addListener(SWT.Selection, event -> open(folder.getSelection(), site));
    new StatusStrip(root, design);
    // The tab folder colours its pages as it lays out, and the theme must have the last word.
    UiThread.later(root, () -> root.reskin(SWT.ALL));
  }

  /** Selects an element on the page that suits it, with the cursor in a feature's field. */
  void reveal(EObject element, Optional<EStructuralFeature> feature) {
    design.select(
        List.of(
            feature
                .map(shown -> ElementForm.hostOf(element, shown))
                .orElse(ElementForm.hostOf(element))));
    folder.setSelection(0);
    feature.ifPresent(details::focus);
  }

  /** Gives the keyboard to the list on the page, rather than to the tools above it. */
  void setFocus() {
    if (!focusList(folder.getSelection().getControl())) {
      folder.setFocus();
    }
  }

  private static boolean focusList(Control control) {
    if (control instanceof Tree || control instanceof Table) {
      return control.setFocus();
    }
    return control instanceof Composite parent
        && Stream.of(parent.getChildren()).anyMatch(EditorPages::focusList);
  }

  private void createTree(Composite parent, IWorkbenchPartSite site) {
    Composite side = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(side);
    EditMenus.toolBar(side, design, EditMenus.addDropDown(design));
    Control tree = new ModelTree(side, design).control();
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(tree);
    EditMenus.attach(tree, site, design);
  }

  private CTabItem addTab(String title) {
    CTabItem tab = new CTabItem(folder, SWT.NONE);
    tab.setText(title);
    return tab;
  }

  private void open(CTabItem tab, IWorkbenchPartSite site) {
    if (tab.getControl() == null && tab.getData() instanceof TableKind kind) {
      tab.setControl(new TablePage(folder, site, design, kind).control());
    }
  }
}
