package org.strutwork.ui.internal;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPageLayout;

/** What all of Strutwork's perspectives have in common. */
public final class Perspectives {
  /** Stands in the editor area while it is empty. */
  public static final String EMPTY_HINT = "Open a design, or start one with File > New.";

  private static final int WIDEST_WINDOW = 1920;

  private Perspectives() {}

  /** Forms need only so much of the window's width, so a picture gets the rest of a wide screen. */
  public static float shareOf(float formsWidth, float mostShare) {
    int screen = Display.getCurrent().getPrimaryMonitor().getClientArea().width;
    return Math.min(mostShare, formsWidth / Math.min(screen, WIDEST_WINDOW));
  }

  public static void addShortcuts(IPageLayout layout) {
    layout.addNewWizardShortcut("org.strutwork.ui.new.design");
    layout.addNewWizardShortcut("org.strutwork.ui.new.examples");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    layout.setEditorOnboardingText(EMPTY_HINT);
  }
}
