package org.strutwork.ui.tests.driver;

import java.util.stream.Stream;
import org.eclipse.swt.widgets.Shell;

/** A dialog or a wizard. */
public final class DialogPanel extends Panel {
  private DialogPanel(Shell shell) {
    super(shell);
  }

  /** Waits for the dialog with a title. */
  public static DialogPanel titled(String title) {
    return new DialogPanel(
        Ui.find(
            "the dialog \"" + title + "\"",
            () ->
                Stream.of(Ui.display().getShells())
                    .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                    .reduce((older, newer) -> newer)));
  }

  /** Clicks a button, and waits until the dialog is gone. */
  public void closeWith(String button) {
    click(button);
    Ui.await("the dialog to close", root()::isDisposed);
  }
}
