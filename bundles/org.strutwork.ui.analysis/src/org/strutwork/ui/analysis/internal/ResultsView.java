package org.strutwork.ui.analysis.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.strutwork.analysis.internal.export.VtuFile;
import org.strutwork.analysis.internal.statics.CaseFigures;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.job.Targets;
import org.strutwork.model.LoadCase;
import org.strutwork.render.internal.Overlay;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.DesignResources;
import org.strutwork.ui.internal.Dialogs;
import org.strutwork.ui.internal.Modal;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.forms.ElementLabels;
import org.strutwork.ui.internal.forms.FileChooser;
import org.strutwork.ui.internal.forms.Widgets;
import org.strutwork.ui.views.internal.overlay.Overlays;

/** Solves the load cases, lists their figures, and colours the lattice in the 3D view. */
public final class ResultsView extends StudyView<Solution> {
  static final String ID = "org.strutwork.ui.analysis.results";
  private static final String OVERLAY = "results";
  private static final String EXPORT = "Export Results";

  /** Up to here beams take a second or so, and are solved after each change without asking. */
  private static final long QUICK_STRUTS = 20_000;

  private final BackgroundTask drawing = BackgroundTask.hidden("Colouring the results");
  private Optional<ResultPicture> drawn = Optional.empty();
  private @Nullable Parts parts;

  /** While the Printability view covers this one, its findings need the real solid at rest. */
  private boolean yielding;

  private record Parts(
      LabelledValues column, ResultControls controls, FigureList figures, Button export) {}

  public ResultsView() {
    super("Solve", "Solving the load cases");
  }

  @Override
  protected void createContent(Composite parent) {
    LabelledValues column = new LabelledValues(parent);
    Button export =
        Widgets.button(createRunRow(column.body()), "Export…", () -> export(this::chooseFile));
    export.setToolTipText("Write the results as VTU, for ParaView");
    ResultControls controls = new ResultControls(column.body(), this::selectCase, this::refresh);
    Widgets.heading(column.body(), "Figures");
    parts = new Parts(column, controls, new FigureList(column.body()), export);
    ViewPresence.onChange(getSite().getPage(), parent, this::catchUp);
    ViewPresence.onViewShown(getSite().getPage(), parent, this::viewShown);
  }

  @Override
  protected String emptyMessage() {
    return "Open a design to solve its load cases.";
  }

  @Override
  protected void designSwitched() {
    super.designSwitched();
    drawing.cancel();
    drawn = Optional.empty();
    design().ifPresent(design -> Overlays.of(design).show(OVERLAY, Overlay.NONE));
    catchUp();
  }

  @Override
  protected void designChanged(OpenDesign changed, DesignChange change) {
    if (change == DesignChange.SNAPSHOT) {
      withStudy(ResultsView::outdateUnlessRunning);
      catchUp();
    } else if (change == DesignChange.SELECTION) {
      refresh();
    }
  }

  @Override
  public void dispose() {
    drawing.cancel();
    knownDesigns().forEach(design -> Overlays.of(design).show(OVERLAY, Overlay.NONE));
    super.dispose();
  }

  @Override
  void start(OpenDesign design, Study<Solution> study) {
    study.start(design, (compiled, progress, steps) -> Solution.of(compiled, true, progress));
  }

  @Override
  void show(OpenDesign design, Study<Solution> study) {
    Parts shown = Objects.requireNonNull(parts);
    List<LoadCase> cases = design.model().getLoadCases();
    int current = LoadDisplay.currentCase(design).map(cases::indexOf).orElse(-1);
    Optional<Solution> result = study.result();
    shown.controls.showCases(cases, current);
    shown.export.setEnabled(result.isPresent());
    shown.figures.clear();
    result.ifPresentOrElse(
        solved -> solved.list(current, shown.figures),
        () -> shown.figures.addSentence(whyNone(design, study)));
    shown.column.reflow();
    // While a quick solution is on its way the old picture stays, so that the view does not
    // flicker.
    boolean imminent = isQuick(design) && (study.isRunning() || design.isCompiling());
    if (!imminent || !isPresent()) {
      draw(
          design,
          result
              .filter(solved -> isPresent())
              .flatMap(solved -> shown.controls.pictureOf(solved, current)));
    }
  }

  @Override
  void showRunning(Study<Solution> study) {
    Parts shown = Objects.requireNonNull(parts);
    shown.figures.showStage(study.stage(), shown.column::reflow);
    // A solid takes too long for the last stresses to stay on show.
    if (!study.stage().isEmpty() && study.share() > 0) {
      design().ifPresent(design -> draw(design, Optional.empty()));
    }
  }

  /** A file that the design refers to may have changed. Running work compiles for itself. */
  private static void outdateUnlessRunning(OpenDesign design, Study<Solution> study) {
    if (!study.isRunning()) {
      study.outdate();
    }
  }

  private void viewShown(String id) {
    if (id.equals(ID) || id.equals(PrintabilityView.ID)) {
      yielding = id.equals(PrintabilityView.ID) && !getSite().getPage().isPartVisible(this);
      catchUp();
    }
  }

  private void catchUp() {
    withStudy(
        (design, study) -> {
          boolean untried =
              study.result().isEmpty() && !study.isRunning() && study.status().isEmpty();
          if (untried && isPresent() && isQuick(design) && !design.isCompiling()) {
            study.start(
                design, (compiled, progress, steps) -> Solution.of(compiled, false, progress));
          }
        });
    refresh();
  }

  private boolean isPresent() {
    return !yielding && ViewPresence.isIn(getSite().getPage(), ID);
  }

  private static boolean isQuick(OpenDesign design) {
    return design.failure().isEmpty()
        && !design.model().getLoadCases().isEmpty()
        && design.snapshot().stream()
                .flatMap(snapshot -> snapshot.compiled().lattices().stream())
                .mapToLong(lattice -> lattice.struts().estimatedCount())
                .sum()
            <= QUICK_STRUTS;
  }

  private void draw(OpenDesign design, Optional<ResultPicture> picture) {
    if (!picture.equals(drawn)) {
      drawn = picture;
      Consumer<Overlay> show = overlay -> Overlays.of(design).show(OVERLAY, overlay);
      drawing.start(
          progress -> picture.map(wanted -> wanted.overlay(progress)).orElse(Overlay.NONE),
          show,
          sentence ->
              show.accept(
                  new Overlay(List.of(), List.of(), List.of(), Optional.empty(), sentence)));
    }
  }

  private static String whyNone(OpenDesign design, Study<Solution> study) {
    if (design.model().getLoadCases().isEmpty()) {
      return "The design has no load case yet. Add one in the Load Cases view.";
    } else if (study.isRunning() || design.isCompiling()) {
      return "Solving…";
    }
    return study.status().isEmpty()
        ? design
            .failure()
            .map(ElementLabels::capitalised)
            .orElse("This lattice is large, so it is solved only when you ask.")
        : study.status();
  }

  private void selectCase(int index) {
    design().ifPresent(design -> design.select(List.of(design.model().getLoadCases().get(index))));
  }

  private Optional<Path> chooseFile(Path suggestion) {
    return FileChooser.save(getSite().getShell(), EXPORT, suggestion);
  }

  /**
   * Writes the results that are on show now, whatever happens while the file is being chosen.
   *
   * @param chooser is given a suggestion; its answer gets the ending .vtu if it lacks it
   */
  public void export(Function<Path, Optional<Path>> chooser) {
    withStudy(
        (design, study) -> {
          List<CaseFigures> cases = study.result().orElseThrow().results().cases();
          String name = DesignResources.stem(design.path()) + "-results.vtu";
          chooser
              .apply(design.path().resolveSibling(name))
              .map(ResultsView::withEnding)
              .ifPresent(file -> write(cases, file, design.inputs()));
        });
  }

  private static Path withEnding(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".vtu")
        ? file
        : Path.of(file + ".vtu");
  }

  private void write(List<CaseFigures> cases, Path file, List<Path> inputs) {
    Shell shell = getSite().getShell();
    if (!Modal.run(shell, EXPORT, monitor -> Targets.requireApart(file, inputs))
        || Files.exists(file)
            && !Dialogs.ask(shell, EXPORT, "A file of that name exists. Replace it?")) {
      return;
    }
    ICoreRunnable writing =
        monitor -> {
          VtuFile.write(cases, file);
          DesignResources.refresh(file);
        };
    if (Modal.run(shell, EXPORT, writing)) {
      String summary =
          "Wrote " + file.getFileName() + ": " + Numbers.count(cases.size(), "load case") + ".";
      Dialogs.open(MessageDialog.INFORMATION, shell, "Exported", summary);
    }
  }
}
