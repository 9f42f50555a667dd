package org.strutwork.ui.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;

/**
 * Message boxes that show an ampersand in a file's name, which Eclipse's own take for a mnemonic.
 */
public final class Dialogs {
  private Dialogs() {}

  public static void error(@Nullable Shell shell, String title, String text) {
    open(MessageDialog.ERROR, shell, title, text);
  }

  /** Whether the user says yes. */
  public static boolean ask(Shell shell, String title, String question) {
    return open(MessageDialog.QUESTION, shell, title, question);
  }

  /** Opens one of the kinds of {@link MessageDialog}, and says whether the user agreed. */
  public static boolean open(int kind, @Nullable Shell shell, String title, String text) {
    return MessageDialog.open(
        kind, shell, title, LegacyActionTools.escapeMnemonics(text), SWT.NONE);
  }
}
