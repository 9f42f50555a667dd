package org.strutwork.ui.internal;

import org.eclipse.ui.IPageLayout;

/** What all of Strutwork's perspectives have in common. */
public final class Perspectives {
  /** Stands in the editor area while it is empty. */
  public static final String EMPTY_HINT = "Open a design, or start one with File > New.";

  private Perspectives() {}

  public static void addShortcuts(IPageLayout layout) {
    layout.addNewWizardShortcut("org.strutwork.ui.new.design");
    layout.addNewWizardShortcut("org.strutwork.ui.new.examples");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    layout.setEditorOnboardingText(EMPTY_HINT);
  }
}
