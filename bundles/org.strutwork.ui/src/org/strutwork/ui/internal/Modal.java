package org.strutwork.ui.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.operation.IRunnableWithProgress;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** Work that the user waits for. It runs on another thread, so the window still paints. */
public final class Modal {
  private Modal() {}

  /** Whether the work succeeded; a failure is shown under the title. */
  public static boolean run(Shell shell, String failureTitle, ICoreRunnable work) {
    try {
      PlatformUI.getWorkbench().getProgressService().busyCursorWhile(adapt(work));
      return true;
    } catch (InvocationTargetException failure) {
      FailureMessages.show(shell, failureTitle, failure);
    } catch (InterruptedException cancelled) {
      return false;
    }
    return false;
  }

  /** Runs with a wizard's progress bar and Cancel button. */
  public static boolean run(IWizardContainer wizard, ICoreRunnable work) {
    try {
      wizard.run(true, true, adapt(work));
      return true;
    } catch (InvocationTargetException failure) {
      FailureMessages.show(wizard.getShell(), wizard.getShell().getText(), failure);
    } catch (InterruptedException cancelled) {
      return false;
    }
    return false;
  }

  private static IRunnableWithProgress adapt(ICoreRunnable work) {
    return monitor -> {
      try {
        work.run(monitor);
      } catch (CancellationException | OperationCanceledException cancelled) {
        throw new InterruptedException();
      } catch (CoreException | RuntimeException | OutOfMemoryError failure) {
        throw new InvocationTargetException(failure);
      }
    };
  }
}
