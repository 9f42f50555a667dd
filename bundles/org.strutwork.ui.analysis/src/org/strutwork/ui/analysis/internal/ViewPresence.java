package org.strutwork.ui.analysis.internal;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.strutwork.ui.internal.Coalesced;
import org.strutwork.ui.internal.UiThread;

/** The 3D view is shared by all perspectives, but should show analyses only in those that ask. */
final class ViewPresence {
  private ViewPresence() {}

  /** Whether the present perspective has a view, be it in front or not. */
  static boolean isIn(IWorkbenchPage page, String viewId) {
    return page.findViewReference(viewId) != null;
  }

  /** Runs an action when the perspective or its views have changed, while a widget lives. */
  static void onChange(IWorkbenchPage page, Widget owner, Runnable action) {
    Coalesced soon = new Coalesced(owner, action);
    PerspectiveAdapter listener =
        new PerspectiveAdapter() {
          @Override
          @NonNullByDefault({})
          public void perspectiveActivated(IWorkbenchPage in, IPerspectiveDescriptor perspective) {
            soon.request();
          }

          @Override
          @NonNullByDefault({})
          public void perspectiveChanged(
              IWorkbenchPage in, IPerspectiveDescriptor perspective, String change) {
            soon.request();
          }
        };
    IWorkbenchWindow window = page.getWorkbenchWindow();
    window.addPerspectiveListener(listener);
    owner.addListener(SWT.Dispose, event -> window.removePerspectiveListener(listener));
  }

  /** Tells the id of each part that comes to the front, while a widget lives. */
  static void onViewShown(IWorkbenchPage page, Widget owner, Consumer<String> action) {
    IPartListener2 listener =
        new IPartListener2() {
          @Override
          @NonNullByDefault({})
          public void partVisible(IWorkbenchPartReference part) {
            UiThread.later(owner, () -> action.accept(part.getId()));
          }
        };
    page.addPartListener(listener);
    owner.addListener(SWT.Dispose, event -> page.removePartListener(listener));
  }
}
