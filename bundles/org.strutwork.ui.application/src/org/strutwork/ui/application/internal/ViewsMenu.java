package org.strutwork.ui.application.internal;

import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.views.IViewDescriptor;

/** Window, Show View: Strutwork's views, and the few of Eclipse's that go with them. */
public final class ViewsMenu extends CompoundContributionItem {
  private static final Set<String> GENERAL =
      Set.of(
          IPageLayout.ID_PROJECT_EXPLORER,
          IPageLayout.ID_OUTLINE,
          IPageLayout.ID_PROP_SHEET,
          IPageLayout.ID_PROBLEM_VIEW,
          IPageLayout.ID_PROGRESS_VIEW);

  @Override
  protected IContributionItem[] getContributionItems() {
    return Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
        .filter(view -> view.getId().startsWith("org.strutwork.") || GENERAL.contains(view.getId()))
        .sorted(Comparator.comparing(IViewDescriptor::getLabel))
        .map(ViewsMenu::item)
        .toArray(IContributionItem[]::new);
  }

  private static IContributionItem item(IViewDescriptor view) {
    CommandContributionItemParameter item =
        new CommandContributionItemParameter(
            PlatformUI.getWorkbench(),
            null,
            IWorkbenchCommandConstants.VIEWS_SHOW_VIEW,
            CommandContributionItem.STYLE_PUSH);
    item.parameters = Map.of(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW_PARM_ID, view.getId());
    item.label = view.getLabel();
    item.icon = view.getImageDescriptor();
    return new CommandContributionItem(item);
  }
}
