package org.strutwork.ui.tests.driver;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.Preferences;

/** Gives each test an empty workbench, and fails it if anything logs an error meanwhile. */
public final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener listener =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };

  @Override
  public void beforeEach(ExtensionContext context) {
    errors.clear();
    Preferences.store().setValue(Preferences.QUALITY, Preferences.Quality.DRAFT.name());
    Platform.addLogListener(listener);
    Ui.run(
        () -> {
          org.eclipse.ui.intro.IIntroManager intro = PlatformUI.getWorkbench().getIntroManager();
          if (intro.getIntro() != null) {
            intro.closeIntro(intro.getIntro());
          }
          Ui.window().getShell().forceActive();
          Ui.page()
              .setPerspective(
                  PlatformUI.getWorkbench()
                      .getPerspectiveRegistry()
                      .findPerspectiveWithId(ExtensionIds.DESIGN_PERSPECTIVE));
        });
  }

  @Override
  public void afterEach(ExtensionContext context) throws CoreException {
    try {
      Ui.run(
          () ->
              Stream.of(Ui.window().getShell().getShells())
                  .filter(shell -> !shell.isDisposed() && shell.getData() instanceof Window)
                  .forEach(Shell::close));
      Ui.run(() -> Ui.page().closeAllEditors(false));
      Ui.settle();
      ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
      Ui.settle();
    } finally {
      Platform.removeLogListener(listener);
    }
    if (!errors.isEmpty()) {
      throw new AssertionError(
          "The platform log has errors: " + errors, errors.get(0).getException());
    }
  }
}
