package org.strutwork.ui.editor.internal.recovery;

import java.io.IOException;
import org.eclipse.ui.IStartup;
import org.strutwork.ui.internal.DesignResources;
import org.strutwork.ui.internal.FailureMessages;
import org.strutwork.ui.internal.UiThread;
import org.strutwork.ui.internal.Windows;

/** Opens each design that has a draft, whose editor then offers it. */
public final class Startup implements IStartup {
  @Override
  public void earlyStartup() {
    try {
      for (Draft draft : Draft.all()) {
        UiThread.later(
            () -> DesignResources.open(Windows.active().getActivePage(), draft.design()));
      }
    } catch (IOException failure) {
      FailureMessages.log(failure);
    }
  }
}
