package org.strutwork.ui.analysis.internal.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** What was found in the selected designs, in sentences that can be copied. */
final class FindingsPane {
  private static final int MOST_SENTENCES = 200;

  private final Composite frame;
  private final Text text;

  FindingsPane(Composite parent) {
    frame = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(frame);
    text = new Text(frame, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(text);
  }

  Control control() {
    return frame;
  }

  /** Shows each design with a sentence on its slices. */
  void show(List<Candidate> selected, Function<Candidate, String> slices) {
    String words =
        selected.isEmpty()
            ? "Select designs to read their findings."
            : selected.stream()
                .flatMap(each -> lines(each, slices.apply(each)))
                .limit(MOST_SENTENCES)
                .collect(Collectors.joining(text.getLineDelimiter()));
    if (!words.equals(text.getText())) {
      text.setText(words);
    }
  }

  private static Stream<String> lines(Candidate design, String slices) {
    List<String> sentences = new ArrayList<>(design.sentences());
    if (sentences.isEmpty()) {
      sentences.add(
          design.pending().isEmpty() ? "Nothing was found." : "It has not been examined yet.");
    }
    if (design.summary().solvesOnRequest()) {
      sentences.add("Its load cases take long, so they are solved when you click Examine.");
    }
    if (!slices.isEmpty()) {
      sentences.add("Slices: " + slices);
    }
    return Stream.of(
            Stream.of(design.name()), sentences.stream().map(each -> "  • " + each), Stream.of(""))
        .flatMap(Function.identity());
  }
}
