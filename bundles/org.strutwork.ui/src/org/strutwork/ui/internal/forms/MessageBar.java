package org.strutwork.ui.internal.forms;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.strutwork.design.Finding;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.ui.internal.Wording;

/**
 * Says what is wrong in a form. It lies over the form's edge instead of taking a row, so that no
 * field moves when a message comes or goes.
 */
final class MessageBar {
  private final Composite frame;
  private final Composite bar;
  private final ScrolledComposite form;
  private Optional<FormMessage> line = Optional.empty();
  private Optional<Message> shown = Optional.empty();

  record Message(String text, boolean error) {
    /** The form is headed by the element, so the message need not start with it. */
    static Message of(Finding finding) {
      String text = Wording.of(finding);
      String name = Elements.describe(finding.element()) + ": ";
      boolean named = text.regionMatches(true, 0, name, 0, name.length());
      return new Message(named ? text.substring(name.length()) : text, finding.isError());
    }
  }

  /** The form's parent must have no layout. */
  MessageBar(ScrolledComposite form) {
    this.form = form;
    frame = form.getParent();
    bar = new Composite(frame, SWT.BORDER);
    GridLayoutFactory.fillDefaults().margins(6, 4).applyTo(bar);
    bar.moveAbove(form);
    bar.setVisible(false);
  }

  /** Shows the first of the messages, and counts the rest. */
  void show(List<Message> messages) {
    String more = messages.size() > 1 ? " (" + (messages.size() - 1) + " more in Problems)" : "";
    Optional<Message> next =
        messages.stream().findFirst().map(first -> new Message(first.text + more, first.error));
    if (!next.equals(shown)) {
      shown = next;
      line.ifPresent(FormMessage::dispose);
      line = next.map(message -> new FormMessage(bar, message.text, message.error));
      bar.setVisible(next.isPresent());
    }
  }

  /** Puts the bar at the bottom, or at the top if it would hide the field that has the keyboard. */
  void place() {
    Rectangle area = form.getClientArea();
    if (shown.isEmpty() || area.isEmpty()) {
      return;
    }
    int height =
        Math.min(
            area.height / 2, bar.computeSize(area.width - 2 * bar.getBorderWidth(), SWT.DEFAULT).y);
    Control focus = frame.getDisplay().getFocusControl();
    boolean hides =
        isInForm(focus)
            && frame.getDisplay().map(focus, frame, 0, focus.getSize().y).y > area.height - height;
    bar.setBounds(0, hides ? 0 : area.height - height, area.width, height);
    bar.layout(true, true);
  }

  /** How much of the form it covers. */
  int height() {
    return shown.isEmpty() ? 0 : bar.getSize().y;
  }

  private boolean isInForm(@Nullable Control control) {
    return control != null && (control == form || isInForm(control.getParent()));
  }
}
