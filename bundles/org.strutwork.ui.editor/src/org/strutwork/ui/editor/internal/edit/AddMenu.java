package org.strutwork.ui.editor.internal.edit;

import java.util.List;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.strutwork.ui.internal.ActiveDesign;

/** The entries of Edit, Add in the main menu. */
public final class AddMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    return ActiveDesign.in(window == null ? null : window.getActivePage())
        .map(EditMenus::additions)
        .orElse(List.of())
        .toArray(IContributionItem[]::new);
  }
}
