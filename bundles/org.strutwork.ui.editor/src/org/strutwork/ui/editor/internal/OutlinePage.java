package org.strutwork.ui.editor.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.strutwork.ui.editor.internal.edit.EditMenus;
import org.strutwork.ui.internal.OpenDesign;

/** The model tree in the Outline view. Its selection is the design's, not the workbench's. */
final class OutlinePage extends FollowingPage implements IContentOutlinePage {
  private final IWorkbenchPartSite site;

  OutlinePage(IWorkbenchPartSite site) {
    this.site = site;
  }

  @Override
  void createContent(Composite parent, OpenDesign shown) {
    EditMenus.attach(new ModelTree(parent, shown).control(), site, shown);
  }

  @Override
  public ISelection getSelection() {
    return StructuredSelection.EMPTY;
  }

  @Override
  @NonNullByDefault({})
  public void setSelection(ISelection selection) {}

  @Override
  @NonNullByDefault({})
  public void addSelectionChangedListener(ISelectionChangedListener listener) {}

  @Override
  @NonNullByDefault({})
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {}
}
