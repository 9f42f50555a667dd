package org.strutwork.ui.application.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.PlatformUI;

/**
 * Removes what Eclipse's own bundles offer for programming. Activities in plugin.xml do the rest.
 */
final class Clutter {
  private static final List<String> ACTION_SETS =
      List.of(
          "org.eclipse.ui.NavigateActionSet",
          "org.eclipse.ui.actionSet.keyBindings",
          "org.eclipse.ui.actionSet.openFiles",
          "org.eclipse.ui.edit.text.actionSet.annotationNavigation",
          "org.eclipse.ui.edit.text.actionSet.convertLineDelimitersTo",
          "org.eclipse.ui.edit.text.actionSet.navigation");

  private Clutter() {}

  static void removePreferencePages() {
    PreferenceManager pages = PlatformUI.getWorkbench().getPreferenceManager();
    Stream.of(pages.getRootSubNodes())
        .filter(page -> !page.getId().startsWith("org.strutwork."))
        .forEach(pages::remove);
  }

  static void hideActionSets(IWorkbenchWindow window) {
    ACTION_SETS.forEach(window.getActivePage()::hideActionSet);
    window.addPerspectiveListener(
        new PerspectiveAdapter() {
          @Override
          @NonNullByDefault({})
          public void perspectiveActivated(
              IWorkbenchPage page, IPerspectiveDescriptor perspective) {
            ACTION_SETS.forEach(page::hideActionSet);
          }
        });
  }
}
