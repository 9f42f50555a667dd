package org.strutwork.ui.internal;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Shows either some content, or a sentence that says why there is none. */
public final class MessageBook {
  private final StackLayout stack = new StackLayout();
  private final Composite root;
  private final Composite content;
  private final Composite notice;
  private final Label sentence;

  public MessageBook(Composite parent) {
    root = new Composite(parent, SWT.NONE);
    root.setLayout(stack);
    content = new Composite(root, SWT.NONE);
    content.setLayout(new FillLayout());
    notice = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(16, 8).applyTo(notice);
    sentence = new Label(notice, SWT.WRAP | SWT.CENTER);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, true)
        .hint(100, SWT.DEFAULT)
        .applyTo(sentence);
    stack.topControl = content;
  }

  public Control control() {
    return root;
  }

  /** The parent of the content. It has a fill layout. */
  public Composite content() {
    return content;
  }

  public void showMessage(String message) {
    sentence.setText(LegacyActionTools.escapeMnemonics(message));
    show(notice);
    notice.layout();
  }

  public void showContent() {
    show(content);
  }

  public void setFocus() {
    if (!stack.topControl.setFocus()) {
      root.forceFocus();
    }
  }

  private void show(Control page) {
    stack.topControl = page;
    root.layout();
  }
}
