package org.strutwork.ui.tests.driver;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Chooses from menus. */
public final class Menus {
  private Menus() {}

  /** Follows labels down from the menu bar. The last may be just the start of one. */
  public static void main(String... path) {
    choose(() -> Ui.window().getShell().getMenuBar(), path);
  }

  public static void context(Control control, String... path) {
    choose(control::getMenu, path);
  }

  private static void choose(Supplier<Menu> root, String... path) {
    MenuItem item =
        Ui.find(
            "the menu entry " + String.join(" > ", path), () -> find(root.get(), List.of(path)));
    Ui.start(
        () -> {
          Event click = new Event();
          click.item = item;
          item.notifyListeners(SWT.Selection, click);
        });
  }

  private static Optional<MenuItem> find(Menu menu, List<String> path) {
    menu.notifyListeners(SWT.Show, new Event());
    Optional<MenuItem> item =
        Stream.of(menu.getItems())
            .filter(each -> each.isEnabled() && Panel.plain(each.getText()).startsWith(path.get(0)))
            .findFirst();
    return path.size() == 1
        ? item
        : item.flatMap(parent -> find(parent.getMenu(), path.subList(1, path.size())));
  }
}
