package org.strutwork.ui.internal.forms;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Text;
import org.strutwork.core.StrutworkException;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Parameter;
import org.strutwork.ui.internal.history.Gesture;

/**
 * Applies what is typed into a text box as soon as it is valid. Everything up to Enter, or leaving
 * the box, is one command; Escape takes it back.
 */
final class TypedInput {
  private final Text box;
  private final Field field;
  private final Supplier<String> current;
  private final Supplier<String> plain;
  private final Function<String, Runnable> interpret;
  private Optional<Gesture> typing = Optional.empty();
  private String tip = "";
  private boolean refused;
  private boolean showing;
  private boolean focused;

  /** Whether the last text named something, which the next must not find left behind. */
  private boolean named;

  /**
   * @param current the model's value as it is typed, which may be an expression
   * @param plain the value itself
   * @param interpret gives the change that some text asks for, or refuses the text
   */
  TypedInput(
      Text box,
      Field field,
      Supplier<String> current,
      Supplier<String> plain,
      Function<String, Runnable> interpret) {
    this.plain = plain;
    this.box = box;
    this.field = field;
    this.current = current;
    this.interpret = interpret;
    box.addListener(SWT.Modify, event -> typed());
    box.addListener(SWT.DefaultSelection, event -> enter());
    box.addListener(SWT.FocusIn, event -> entered());
    box.addListener(SWT.Resize, event -> showValue());
    box.addListener(
        SWT.FocusOut,
        event -> {
          focused = false;
          leave();
        });
    box.addListener(SWT.Dispose, event -> typing.ifPresent(Gesture::commit));
    box.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            typing.ifPresent(Gesture::cancel);
            leave();
          }
        });
  }

  /** Whether the box is wide enough for some text. */
  boolean fits(String text) {
    GC gc = new GC(box);
    int width = gc.textExtent(text).x;
    gc.dispose();
    return box.computeSize(width, SWT.DEFAULT).x <= box.getSize().x;
  }

  /**
   * Without the keyboard, an expression is followed by what it comes to. A narrow box has only
   * that.
   */
  void showValue() {
    if (refused || typing.filter(Gesture::isOpen).isPresent()) {
      return;
    }
    String typed = current.get();
    String value = plain.get();
    boolean bound = !typed.equals(value);
    String whole = bound && !value.isEmpty() ? typed + " = " + value : typed;
    String text = focused ? typed : !bound || value.isEmpty() || fits(whole) ? whole : "=" + value;
    if (!box.getText().equals(text)) {
      showing = true;
      box.setText(text);
      showing = false;
    }
    if (tip.isEmpty()) {
      tip = Objects.requireNonNullElse(box.getToolTipText(), "");
    }
    String wanted = bound ? whole + "\n" + tip : tip;
    if (!wanted.equals(box.getToolTipText())) {
      box.setToolTipText(wanted);
    }
  }

  private void entered() {
    focused = true;
    showValue();
    // Typing replaces the value after a Tab. A click goes on to place the caret as usual.
    if ((box.getStyle() & SWT.MULTI) == 0) {
      box.selectAll();
    }
  }

  /** Keeps what was valid, and drops what was not. */
  void leave() {
    typing.ifPresent(Gesture::commit);
    if (refused) {
      refused = false;
      field.complain(Optional.empty());
    }
    showValue();
  }

  private void enter() {
    if (!refused) {
      leave();
      box.selectAll();
    }
  }

  private void typed() {
    if (showing) {
      return;
    }
    String text = box.getText();
    if (named) {
      typing.ifPresent(Gesture::cancel);
    }
    named =
        text.contains("=")
            || field.slot.feature() == Literals.IDENTIFIED__ID
                && field.slot.first() instanceof Parameter;
    try {
      Runnable change = interpret.apply(text);
      refused = false;
      field.complain(Optional.empty());
      Gesture gesture =
          typing
              .filter(Gesture::isOpen)
              .orElseGet(() -> field.design.begin(field.slot.commandLabel()));
      typing = Optional.of(gesture);
      gesture.update(change);
    } catch (StrutworkException refusal) {
      refused = true;
      typing.ifPresent(Gesture::cancel);
      field.complain(Optional.of(String.valueOf(refusal.getMessage())));
    }
  }
}
