package org.strutwork.ui.analysis.internal;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.strutwork.ui.internal.UiThread;

/** Lets every window show loads, also before any of this bundle's views has been opened. */
@NonNullByDefault({})
public final class Startup implements IStartup, IWindowListener {
  @Override
  public void earlyStartup() {
    UiThread.later(
        () -> {
          IWorkbench workbench = PlatformUI.getWorkbench();
          workbench.addWindowListener(this);
          Stream.of(workbench.getWorkbenchWindows()).forEach(this::windowOpened);
        });
  }

  @Override
  public void windowOpened(IWorkbenchWindow window) {
    if (window.getActivePage() != null) {
      LoadDisplay.follow(window.getActivePage());
    }
  }

  @Override
  public void windowClosed(IWorkbenchWindow window) {}

  @Override
  public void windowActivated(IWorkbenchWindow window) {}

  @Override
  public void windowDeactivated(IWorkbenchWindow window) {}
}
