package org.strutwork.ui.help.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.strutwork.ui.help.internal.pages.Address;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.Windows;

/** Opens the manual at its first page, or at the topic of what the user is working on. */
public final class ManualHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) {
    IWorkbenchWindow window = Windows.active();
    Shell active = HandlerUtil.getActiveShell(event);
    if (active != null && active.getData() instanceof ManualWindow) {
      return null;
    }
    Shell shell = active == null ? window.getShell() : active;
    boolean here = event.getCommand().getId().equals(ExtensionIds.HELP_COMMAND);
    ManualWindow.over(shell).go(here ? Topics.in(shell, window) : Address.HOME);
    return null;
  }
}
