package org.strutwork.ui.application.internal;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** The window's size and trim. Its menus are in plugin.xml. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final Point PREFERRED_SIZE = new Point(1920, 1080);

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(
        new Point(
            Math.min(screen.width, PREFERRED_SIZE.x), Math.min(screen.height, PREFERRED_SIZE.y)));
    window.setTitle("Strutwork");
    window.setShowPerspectiveBar(true);
    window.setShowProgressIndicator(true);
  }

  @Override
  public void postWindowOpen() {
    Clutter.hideActionSets(getWindowConfigurer().getWindow());
    PlatformParts.watch(getWindowConfigurer().getWindow().getActivePage());
  }

  @Override
  public void openIntro() {
    // The workbench advisor shows it, once the window has its perspective.
  }
}
