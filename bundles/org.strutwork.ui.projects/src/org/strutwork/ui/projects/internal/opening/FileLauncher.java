package org.strutwork.ui.projects.internal.opening;

import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.strutwork.ui.internal.UiThread;

/** What a double click does to slices, parts and skeletons. */
public final class FileLauncher implements IEditorLauncher {
  @Override
  @NonNullByDefault({})
  public void open(IPath file) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    UiThread.later(() -> Opener.open(window, file.toPath()));
  }
}
