package org.strutwork.ui.projects.internal.opening;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** File, Open. */
public final class OpenHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws org.eclipse.core.commands.ExecutionException {
    Opener.browse(HandlerUtil.getActiveWorkbenchWindowChecked(event));
    return null;
  }
}
