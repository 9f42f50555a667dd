package org.strutwork.ui.tests.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** The real mouse and keyboard, through the X server. Points are on the screen. */
public final class Hands {
  private Hands() {}

  public static void moveTo(Point at) {
    xdotool("mousemove", at.x, at.y);
  }

  public static void click(Point at) {
    xdotool("mousemove", at.x, at.y, "click", 1);
  }

  public static void drag(Point from, Point to) {
    xdotool("mousemove", from.x, from.y, "mousedown", 1);
    moveTo(new Point((from.x + to.x) / 2, (from.y + to.y) / 2));
    xdotool("mousemove", to.x, to.y, "mouseup", 1);
  }

  /** Right-clicks, and chooses from the menu by an entry's underlined letter. */
  public static void choose(Point at, char letter) {
    withMenu(() -> xdotool("mousemove", at.x, at.y, "click", 3), String.valueOf(letter));
  }

  /** Opens a menu in some way, presses keys in it, and waits until it has closed. */
  public static void withMenu(Runnable opening, String... keys) {
    AtomicInteger last = new AtomicInteger();
    Listener watcher =
        event -> {
          if (event.widget instanceof Menu) {
            last.set(event.type);
          }
        };
    Ui.run(
        () -> Stream.of(SWT.Show, SWT.Hide).forEach(type -> Ui.display().addFilter(type, watcher)));
    try {
      opening.run();
      Ui.await("a menu", () -> last.get() == SWT.Show);
      press(keys);
      Ui.await("the menu to close", () -> last.get() == SWT.Hide);
    } finally {
      Ui.run(
          () ->
              Stream.of(SWT.Show, SWT.Hide)
                  .forEach(type -> Ui.display().removeFilter(type, watcher)));
    }
  }

  /** Keys by their X names, such as "ctrl+z". */
  public static void press(String... keys) {
    Stream.of(keys).forEach(key -> xdotool("key", key));
  }

  public static void type(String text) {
    xdotool("type", "--delay", 2, "--", text);
  }

  /** Clicks into a field, replaces its text, and leaves it with Tab. */
  public static void fill(Panel panel, String label, String text) {
    Text box = panel.after(label, Text.class);
    click(Ui.get(() -> box.toDisplay(8, box.getSize().y / 2)));
    Ui.await("the cursor in " + label, box::isFocusControl);
    press("ctrl+a");
    type(text);
    Ui.awaitEquals(text, box::getText);
    press("Tab");
  }

  /** Steps through a drop-down list with the arrow key. */
  public static void pick(Panel panel, String label, String choice) {
    Combo combo = panel.after(label, Combo.class);
    Ui.run(combo::setFocus);
    for (int index = Ui.get(combo::getSelectionIndex);
        index < Ui.get(() -> combo.indexOf(choice));
        index++) {
      press("Down");
    }
    Ui.awaitEquals(choice, () -> panel.after(label, Combo.class).getText());
  }

  /** Gives a window the keyboard, as a window manager would. */
  public static void focus(Panel panel) {
    Shell shell = Ui.get(panel.root()::getShell);
    Ui.await(
        "the window to take the keyboard",
        () -> {
          shell.forceActive();
          return Ui.display().getActiveShell() == shell;
        });
  }

  private static void xdotool(Object... arguments) {
    List<String> command =
        Stream.concat(Stream.of("xdotool"), Stream.of(arguments).map(String::valueOf)).toList();
    try {
      assertEquals(0, new ProcessBuilder(command).inheritIO().start().waitFor(), command::toString);
    } catch (IOException | InterruptedException failure) {
      throw new AssertionError(failure);
    }
    Ui.run(() -> {});
  }
}
