package org.strutwork.ui.application.internal;

import java.io.IOException;
import java.net.URL;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.strutwork.ui.internal.Preferences;

/** Keeps the window's theme and the preference for it the same. */
@SuppressWarnings("restriction") // Eclipse has no other way to change the theme.
final class Themes {
  private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
  private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";
  private static final int DARKEST_PAPER = 110;
  private static final int LIGHTEST_INK = 160;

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
    Display display = PlatformUI.getWorkbench().getDisplay();
    Listener recolouring =
        event -> Stream.of(display.getShells()).forEach(shell -> recolour(shell, isDark(engine)));
    if (isDark(engine)) {
      // A dark start on a light desktop is a change of theme too, which may or may not have
      // arrived.
      display.addListener(SWT.Settings, recolouring);
      display.asyncExec(() -> recolouring.handleEvent(new Event()));
    }
    Preferences.store().setValue(Preferences.DARK, isDark(engine));
    Preferences.store()
        .addPropertyChangeListener(
            event -> {
              if (Preferences.dark() != isDark(engine)) {
                display.removeListener(SWT.Settings, recolouring);
                display.addListener(SWT.Settings, recolouring);
                engine.setTheme(Preferences.dark() ? DARK : LIGHT, true);
              }
            });
  }

  /**
   * Ends a change of theme, once SWT has learnt the new system colours. On GTK, the colours that
   * Eclipse gave or took away before that have left the old system colours in each control's style.
   * The dark theme covers all of them but a list's selection, and the light one only a few.
   */
  private static void recolour(Control control, boolean dark) {
    if (!dark || control instanceof Tree || control instanceof Table) {
      renew(
          control::getBackground,
          control::setBackground,
          paper -> dark || brightness(paper) > DARKEST_PAPER);
    }
    if (!dark) {
      renew(control::getForeground, control::setForeground, ink -> brightness(ink) < LIGHTEST_INK);
      if (control instanceof Tree tree) {
        renew(tree::getHeaderBackground, tree::setHeaderBackground, any -> false);
        renew(tree::getHeaderForeground, tree::setHeaderForeground, any -> false);
      } else if (control instanceof Table table) {
        renew(table::getHeaderBackground, table::setHeaderBackground, any -> false);
        renew(table::getHeaderForeground, table::setHeaderForeground, any -> false);
      }
    }
    if (control instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(child -> recolour(child, dark));
    }
  }

  /** Goes back to the system's colour, unless the control had one of its own that still suits. */
  private static void renew(
      Supplier<Color> getter, Consumer<@Nullable Color> setter, Predicate<Color> suits) {
    Color old = getter.get();
    // SWT ignores the second call unless the control has a colour of its own.
    setter.accept(new Color(1, 2, 3));
    setter.accept(null);
    if (suits.test(old) && !old.equals(getter.get())) {
      setter.accept(old);
    }
  }

  private static int brightness(Color colour) {
    return (colour.getRed() + colour.getGreen() + colour.getBlue()) / 3;
  }

  private static boolean isDark(IThemeEngine engine) {
    ITheme active = engine.getActiveTheme();
    return active != null && active.getId().startsWith(DARK);
  }
}
