package org.strutwork.ui.internal;

import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** The workbench's windows. */
public final class Windows {
  private Windows() {}

  /** The one that the user works in, or the first while another program has the focus. */
  public static IWorkbenchWindow active() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
    return active == null ? workbench.getWorkbenchWindows()[0] : active;
  }
}
