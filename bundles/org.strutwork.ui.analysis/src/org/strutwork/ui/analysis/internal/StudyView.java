package org.strutwork.ui.analysis.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.strutwork.ui.internal.Coalesced;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.DesignView;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.forms.Widgets;

/**
 * A view that runs a study with a button that starts and cancels it. Each open design keeps its
 * own, so a look at another design loses nothing.
 *
 * @param <T> the study's result
 */
abstract class StudyView<T> extends DesignView {
  private static final int TICKS = 1000;
  private static final int REFRESH_MILLIS = 150;

  private final Map<OpenDesign, Kept<T>> studies = new HashMap<>();
  private final Runnable tick = this::tick;
  private final String verb;
  private final String activity;
  private @Nullable Controls controls;

  private record Kept<T>(Study<T> study, Consumer<DesignChange> listener) {}

  private record Controls(Button start, ProgressBar bar, Coalesced refresh) {}

  /**
   * Names the work.
   *
   * @param verb for the button
   * @param activity for the status bar
   */
  StudyView(String verb, String activity) {
    this.verb = verb;
    this.activity = activity;
  }

  abstract void start(OpenDesign design, Study<T> study);

  /** Shows the state of the active design's study. */
  abstract void show(OpenDesign design, Study<T> study);

  /** Is called a few times a second while the study runs. */
  void showRunning(Study<T> study) {}

  /** Makes the row with the button and the progress bar. The view may add one control to it. */
  final Composite createRunRow(Composite parent) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 0).applyTo(row);
    Widgets.span(row);
    Button start = Widgets.button(row, verb, () -> withStudy(this::startOrCancel));
    ProgressBar bar = new ProgressBar(row, SWT.SMOOTH);
    bar.setMaximum(TICKS);
    Widgets.stretch(bar);
    controls = new Controls(start, bar, new Coalesced(row, () -> withStudy(this::showAll)));
    return row;
  }

  final void withStudy(BiConsumer<OpenDesign, Study<T>> action) {
    design()
        .ifPresent(
            design -> action.accept(design, studies.computeIfAbsent(design, this::keep).study));
  }

  final void refresh() {
    Objects.requireNonNull(controls).refresh.request();
  }

  /** The designs that this view has shown, and that were open when it last looked. */
  final Set<OpenDesign> knownDesigns() {
    return Set.copyOf(studies.keySet());
  }

  @Override
  protected void designSwitched() {
    List<OpenDesign> open =
        Stream.of(getSite().getPage().getEditorReferences())
            .flatMap(reference -> Stream.ofNullable(reference.getEditor(false)))
            .flatMap(editor -> Stream.ofNullable(editor.getAdapter(OpenDesign.class)))
            .toList();
    knownDesigns().stream()
        .filter(design -> design().isEmpty() || !open.contains(design))
        .forEach(this::forget);
    refresh();
  }

  @Override
  public void dispose() {
    knownDesigns().forEach(this::forget);
    super.dispose();
  }

  private Kept<T> keep(OpenDesign design) {
    Study<T> study = new Study<>(activity, this::refresh);
    Consumer<DesignChange> listener =
        change -> {
          if (change == DesignChange.MODEL) {
            study.outdate();
          }
        };
    design.addListener(listener);
    return new Kept<>(study, listener);
  }

  private void forget(OpenDesign design) {
    Kept<T> kept = Objects.requireNonNull(studies.remove(design));
    design.removeListener(kept.listener);
    kept.study.end("");
  }

  private void startOrCancel(OpenDesign design, Study<T> study) {
    if (study.isRunning()) {
      study.end("Cancelled.");
    } else {
      start(design, study);
    }
  }

  private void showAll(OpenDesign design, Study<T> study) {
    Controls shown = Objects.requireNonNull(controls);
    shown.start.setText(study.isRunning() ? "Cancel" : verb);
    shown.start.requestLayout();
    shown.bar.setVisible(study.isRunning());
    show(design, study);
    tick();
  }

  private void tick() {
    ProgressBar bar = Objects.requireNonNull(controls).bar;
    if (!bar.isDisposed()) {
      withStudy(
          (design, study) -> {
            if (study.isRunning()) {
              bar.setSelection((int) (TICKS * study.share()));
              showRunning(study);
              bar.getDisplay().timerExec(REFRESH_MILLIS, tick);
            }
          });
    }
  }
}
