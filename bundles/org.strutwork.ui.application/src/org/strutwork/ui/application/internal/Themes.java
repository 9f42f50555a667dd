package org.strutwork.ui.application.internal;

import java.io.IOException;
import java.net.URL;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.strutwork.ui.internal.Preferences;

/** Keeps the window's theme and the preference for it the same. */
@SuppressWarnings("restriction") // Eclipse has no other way to change the theme.
final class Themes {
  private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
  private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

  private Themes() {}

  /** SWT reads a style sheet for GTK once, when the display is made. */
  static void prepareGtk() throws IOException {
    URL sheet =
        FileLocator.toFileURL(FrameworkUtil.getBundle(Themes.class).getEntry("css/gtk.css"));
    System.getProperties().putIfAbsent("org.eclipse.swt.internal.gtk.cssFile", sheet.getPath());
  }

  /** Until the user chooses, the theme is the desktop's. */
  static void follow() {
    IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
    if (engine == null) {
      return;
    }
    Preferences.store().setValue(Preferences.DARK, isDark(engine));
    Preferences.store()
        .addPropertyChangeListener(
            event -> {
              if (Preferences.dark() != isDark(engine)) {
                engine.setTheme(Preferences.dark() ? DARK : LIGHT, true);
              }
            });
  }

  private static boolean isDark(IThemeEngine engine) {
    ITheme active = engine.getActiveTheme();
    return active != null && active.getId().startsWith(DARK);
  }
}
