package org.strutwork.ui.editor.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.strutwork.ui.internal.OpenDesign;

/** The form of the design's selection in the Properties view. */
final class PropertiesPage extends FollowingPage implements IPropertySheetPage {
  @Override
  void createContent(Composite parent, OpenDesign shown) {
    new SelectionDetails(parent, shown);
  }

  @Override
  @NonNullByDefault({})
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    // The form follows the design's selection, which every view shares.
  }
}
