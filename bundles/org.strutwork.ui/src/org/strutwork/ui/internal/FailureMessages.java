package org.strutwork.ui.internal;

import java.lang.reflect.InvocationTargetException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Shell;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.MemoryShortage;

/** Puts failures into words. */
public final class FailureMessages {
  private FailureMessages() {}

  /** A sentence for the user. A failure that nobody expected is logged as well. */
  public static String explain(Throwable failure) {
    if (failure instanceof InvocationTargetException wrapper) {
      return explain(wrapper.getTargetException());
    }
    if (failure instanceof StrutworkException || failure instanceof CoreException) {
      return Wording.of(String.valueOf(failure.getMessage()));
    }
    if (failure instanceof OutOfMemoryError error) {
      return MemoryShortage.describe(error, "STRUTWORK_JAVA_OPTS=-Xmx16g");
    }
    log(failure);
    return "Strutwork met an internal error ("
        + failure
        + "). The details are in "
        + Platform.getLogFileLocation().toOSString()
        + ".";
  }

  public static void show(Shell shell, String title, Throwable failure) {
    Dialogs.error(shell, title, explain(failure));
  }

  public static void log(Throwable failure) {
    ILog.of(FailureMessages.class).error(String.valueOf(failure.getMessage()), failure);
  }
}
