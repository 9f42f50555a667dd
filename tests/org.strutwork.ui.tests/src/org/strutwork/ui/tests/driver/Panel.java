package org.strutwork.ui.tests.driver;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.Widget;

/**
 * The visible widgets under a composite, found by their labels as a user finds them. Each action
 * waits until its widget is there and enabled, and sends the events that the real input would.
 */
public class Panel {
  private final Composite root;

  public Panel(Composite root) {
    this.root = root;
  }

  public final Composite root() {
    return root;
  }

  /** The visible controls of a type, in the order of the layout. */
  public final <T> List<T> all(Class<T> type) {
    return Ui.get(() -> under(root).filter(type::isInstance).map(type::cast).toList());
  }

  public final <T> T first(Class<T> type) {
    return Ui.find("a " + type.getSimpleName(), () -> all(type).stream().findFirst());
  }

  /** The words of all labels, links, buttons and text boxes. */
  public final List<String> texts() {
    return Ui.get(() -> under(root).map(Panel::textOf).filter(text -> !text.isEmpty()).toList());
  }

  public final void awaitText(String part) {
    Ui.await(
        "the words \"" + part + "\"", () -> texts().stream().anyMatch(text -> text.contains(part)));
  }

  /** The first control of a type after a label. */
  public final <T> T after(String label, Class<T> type) {
    return Ui.find(
        "a field \"" + label + "\"",
        () ->
            under(root)
                .dropWhile(control -> !(control instanceof Label && textOf(control).equals(label)))
                .filter(type::isInstance)
                .findFirst()
                .filter(Control::isEnabled)
                .map(type::cast));
  }

  public final String text(String label) {
    return Ui.get(after(label, Text.class)::getText);
  }

  /** Types into a field, and stays in it. */
  public final void type(String label, String text) {
    Text box = after(label, Text.class);
    Ui.run(() -> box.setText(text));
  }

  /** Types into a field, and presses Enter. */
  public final void enter(String label, String text) {
    type(label, text);
    send(after(label, Text.class), SWT.DefaultSelection);
  }

  public final void choose(String label, String choice) {
    Combo combo = after(label, Combo.class);
    Ui.await("the choice \"" + choice + "\"", () -> indexOf(combo, choice) >= 0);
    Ui.run(
        () -> {
          combo.select(indexOf(combo, choice));
          combo.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** Selects a row of the first tree by its text. */
  public final void selectRow(String text) {
    Trees.select(first(Tree.class), String::equals, text);
  }

  /** Clicks a button, a link or a tool by its text or its tooltip. */
  public final void click(String name) {
    Widget target = Ui.find("something to click called \"" + name + "\"", () -> clickable(name));
    Ui.start(
        () -> {
          if (target instanceof Button check
              && (check.getStyle() & (SWT.CHECK | SWT.TOGGLE)) != 0) {
            check.setSelection(!check.getSelection());
          } else if (target instanceof ToolItem tool && (tool.getStyle() & SWT.CHECK) != 0) {
            tool.setSelection(!tool.getSelection());
          }
          target.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** The middle, on the screen, of what {@link #click} would click. */
  public final Point placeOf(String name) {
    return Ui.find(
        "something to click called \"" + name + "\"",
        () ->
            clickable(name)
                .map(
                    target ->
                        Geometry.centerPoint(
                            target instanceof ToolItem tool
                                ? Ui.display().map(tool.getParent(), null, tool.getBounds())
                                : Ui.display()
                                    .map(
                                        ((Control) target).getParent(),
                                        null,
                                        ((Control) target).getBounds()))));
  }

  public final boolean canClick(String name) {
    return Ui.get(() -> clickable(name).isPresent());
  }

  /** What the screen shows of this panel. */
  public final ImageData pixels() {
    return Ui.get(
        () -> {
          root.update();
          Image image = new Image(root.getDisplay(), root.getSize().x, root.getSize().y);
          GC screen = new GC(root);
          screen.copyArea(image, 0, 0);
          screen.dispose();
          ImageData data = image.getImageData();
          image.dispose();
          return data;
        });
  }

  /** How many colours the screen shows here. A blank or covered panel has only a few. */
  public final long colourCount() {
    ImageData image = pixels();
    return IntStream.range(0, image.width * image.height)
        .map(i -> image.getPixel(i % image.width, i / image.width))
        .distinct()
        .count();
  }

  public static void send(Widget widget, int eventType) {
    Ui.start(() -> widget.notifyListeners(eventType, new Event()));
  }

  static String plain(String label) {
    return LegacyActionTools.removeMnemonics(LegacyActionTools.removeAcceleratorText(label));
  }

  private Optional<Widget> clickable(String name) {
    Stream<Widget> tools =
        all(ToolBar.class).stream()
            .flatMap(bar -> Stream.of(bar.getItems()))
            .filter(
                tool ->
                    tool.isEnabled()
                        && (name.equals(plain(tool.getText()))
                            || name.equals(tool.getToolTipText())))
            .map(Widget.class::cast);
    Stream<Control> buttons =
        under(root)
            .filter(
                control ->
                    (control instanceof Button || control instanceof Link)
                        && control.isEnabled()
                        && (textOf(control).equals(name) || name.equals(control.getToolTipText())));
    return Stream.concat(buttons, tools).findFirst();
  }

  private static int indexOf(Combo combo, String start) {
    List<String> items = List.of(combo.getItems());
    return items.contains(start)
        ? items.indexOf(start)
        : IntStream.range(0, items.size())
            .filter(i -> items.get(i).startsWith(start))
            .findFirst()
            .orElse(-1);
  }

  private static Stream<Control> under(Control control) {
    if (control.isDisposed() || !control.getVisible()) {
      return Stream.empty();
    }
    Control[] children =
        control instanceof Composite parent ? parent.getChildren() : new Control[0];
    return Stream.concat(Stream.of(control), Stream.of(children).flatMap(Panel::under));
  }

  private static String textOf(Control control) {
    if (control instanceof Label label) {
      return plain(label.getText());
    } else if (control instanceof CLabel label) {
      return Objects.toString(label.getText(), "");
    } else if (control instanceof Button button) {
      return plain(button.getText());
    } else if (control instanceof Link link) {
      return link.getText().replaceAll("</?a>", "");
    }
    return control instanceof Text box ? box.getText() : "";
  }
}
