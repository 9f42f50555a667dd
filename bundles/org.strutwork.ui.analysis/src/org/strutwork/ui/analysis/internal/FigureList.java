package org.strutwork.ui.analysis.internal;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.ui.internal.forms.Widgets;

/** Labelled figures, sentences and warnings, which are replaced all at once. */
final class FigureList {
  private final Composite root;
  private String stage = "";

  FigureList(Composite parent) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 5).applyTo(root);
    Widgets.span(root);
  }

  /** A model is good for no more than three digits. */
  static String text(double value) {
    return Double.isFinite(value) ? Numbers.rounded(value, 3) : "unlimited";
  }

  /** Shows what running work is busy with, in place of all else. */
  void showStage(String name, Runnable changed) {
    if (!name.isEmpty() && !name.equals(stage)) {
      clear();
      stage = name;
      addSentence(name + "…");
      changed.run();
    }
  }

  void clear() {
    stage = "";
    Stream.of(root.getChildren()).forEach(Control::dispose);
  }

  void add(String label, String value) {
    Label name = Widgets.paragraph(root, label);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(name);
    Widgets.paragraph(root, value).setFont(Widgets.bold());
  }

  /** Adds nothing for an empty sentence. */
  void addSentence(String sentence) {
    if (!sentence.isEmpty()) {
      Widgets.span(Widgets.paragraph(root, sentence));
    }
  }

  void addWarning(String sentence) {
    Composite row = Widgets.row(root, 2);
    Widgets.span(row);
    Label icon = new Label(row, SWT.NONE);
    icon.setImage(Widgets.severity(false));
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    Widgets.paragraph(row, sentence);
  }
}
