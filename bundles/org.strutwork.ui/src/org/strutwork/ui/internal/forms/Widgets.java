package org.strutwork.ui.internal.forms;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** The small pieces that forms and wizards are made of. All expect a parent with a grid layout. */
public final class Widgets {
  private static final Color MUTED = new Color(0x7d, 0x86, 0x91);

  private Widgets() {}

  /** Controls side by side, with no margin. */
  public static Composite row(Composite parent, int columns) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(4, 4).applyTo(row);
    return row;
  }

  /** Lets a control take the spare width, and be as narrow as it must. */
  public static void stretch(Control control) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(40, SWT.DEFAULT)
        .applyTo(control);
  }

  /** As {@link #stretch}, over all columns. */
  public static void span(Control control) {
    stretch(control);
    ((GridData) control.getLayoutData()).horizontalSpan =
        ((GridLayout) control.getParent().getLayout()).numColumns;
  }

  public static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    return label;
  }

  /** Text that wraps. An ampersand in it is just that. */
  public static Label paragraph(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(LegacyActionTools.escapeMnemonics(text));
    stretch(label);
    return label;
  }

  /** A grey paragraph, in a tone that reads on both themes. */
  public static Label note(Composite parent, String text) {
    Label label = paragraph(parent, text);
    label.setData("style", "color: #7d8691");
    label.setForeground(MUTED);
    return label;
  }

  /** Changes a paragraph, and makes room for it. */
  public static void setText(Label paragraph, String text) {
    String escaped = LegacyActionTools.escapeMnemonics(text);
    if (!escaped.equals(paragraph.getText())) {
      paragraph.setText(escaped);
      paragraph.requestLayout();
    }
  }

  public static void setShown(Control control, boolean shown) {
    if (control.getLayoutData() == null) {
      control.setLayoutData(new GridData());
    }
    GridData cell = (GridData) control.getLayoutData();
    if (cell.exclude == shown) {
      cell.exclude = !shown;
      control.setVisible(shown);
      control.requestLayout();
    }
  }

  public static void heading(Composite parent, String text) {
    boolean first = parent.getChildren().length == 0;
    Composite row = row(parent, 2);
    span(row);
    ((GridData) row.getLayoutData()).verticalIndent = first ? 0 : 8;
    label(row, text).setFont(bold());
    stretch(new Label(row, SWT.SEPARATOR | SWT.HORIZONTAL));
  }

  public static Font bold() {
    return JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
  }

  public static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** A list to choose from, which scrolling past it does not change. */
  public static Combo combo(Composite parent) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    return combo;
  }

  public static Image severity(boolean error) {
    return PlatformUI.getWorkbench()
        .getSharedImages()
        .getImage(error ? ISharedImages.IMG_OBJS_ERROR_TSK : ISharedImages.IMG_OBJS_WARN_TSK);
  }

  /** A box of one line. Typing replaces its text after a Tab; a click places the caret as usual. */
  public static Text textBox(Composite parent, int style) {
    Text box = new Text(parent, SWT.BORDER | style);
    box.addListener(SWT.FocusIn, event -> box.selectAll());
    return box;
  }
}
