package org.strutwork.ui.application.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.strutwork.ui.internal.Preferences;

/** The choice of theme. Inside another Eclipse, that one's own page does this. */
public final class AppearancePage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  public AppearancePage() {
    super(GRID);
  }

  @Override
  @NonNullByDefault({})
  public void init(IWorkbench workbench) {
    setPreferenceStore(Preferences.store());
    setDescription("A few controls take a new theme only at the next start.");
  }

  @Override
  protected void createFieldEditors() {
    addField(
        new ComboFieldEditor(
            Preferences.DARK,
            "Theme",
            new String[][] {{"Light", "false"}, {"Dark", "true"}},
            getFieldEditorParent()));
  }
}
