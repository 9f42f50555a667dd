package org.strutwork.ui.application.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** Help, Welcome. */
public final class WelcomeHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) {
    return PlatformUI.getWorkbench()
        .getIntroManager()
        .showIntro(HandlerUtil.getActiveWorkbenchWindow(event), false);
  }
}
