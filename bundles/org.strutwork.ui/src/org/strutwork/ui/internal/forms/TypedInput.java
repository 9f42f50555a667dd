package org.strutwork.ui.internal.forms;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.strutwork.core.StrutworkException;
import org.strutwork.ui.internal.history.Gesture;

/**
 * Applies what is typed into a text box as soon as it is valid. Everything up to Enter, or leaving
 * the box, is one command; Escape takes it back.
 */
final class TypedInput {
  private final Text box;
  private final Field field;
  private final Supplier<String> current;
  private final Function<String, Runnable> interpret;
  private Optional<Gesture> typing = Optional.empty();
  private boolean refused;
  private boolean showing;

  /**
   * @param current the model's value as text
   * @param interpret gives the change that some text asks for, or refuses the text
   */
  TypedInput(
      Text box, Field field, Supplier<String> current, Function<String, Runnable> interpret) {
    this.box = box;
    this.field = field;
    this.current = current;
    this.interpret = interpret;
    box.addListener(SWT.Modify, event -> typed());
    box.addListener(SWT.DefaultSelection, event -> enter());
    // Typing replaces the value after a Tab. A click goes on to place the caret as usual.
    if ((box.getStyle() & SWT.MULTI) == 0) {
      box.addListener(SWT.FocusIn, event -> box.selectAll());
    }
    box.addListener(SWT.FocusOut, event -> leave());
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

  void showValue() {
    if (!refused
        && typing.filter(Gesture::isOpen).isEmpty()
        && !box.getText().equals(current.get())) {
      showing = true;
      box.setText(current.get());
      showing = false;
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
    try {
      Runnable change = interpret.apply(box.getText());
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
