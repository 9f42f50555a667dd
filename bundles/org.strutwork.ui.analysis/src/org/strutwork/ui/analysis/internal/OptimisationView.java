package org.strutwork.ui.analysis.internal;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.optimise.OptimisationJob;
import org.strutwork.design.internal.study.StressGrader;
import org.strutwork.design.internal.study.TrialCompiler;
import org.strutwork.model.Design;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.forms.ElementForm;
import org.strutwork.ui.internal.forms.Widgets;

/** Optimises in the background, shows how it converges, and applies the result as one step. */
public final class OptimisationView extends StudyView<Proposal> {
  static final String ID = "org.strutwork.ui.analysis.optimisation";

  private @Nullable Parts parts;

  private record Parts(
      ElementForm form,
      LabelledValues column,
      Button apply,
      ConvergencePlot plot,
      FigureList figures) {}

  public OptimisationView() {
    super("Optimise", "Optimising");
  }

  @Override
  protected void createContent(Composite parent) {
    SashForm split = new SashForm(parent, SWT.VERTICAL);
    ElementForm form = new ElementForm(split);
    LabelledValues column = new LabelledValues(split);
    split.setWeights(7, 13);
    Button apply =
        Widgets.button(
            createRunRow(column.body()), "Apply", () -> withStudy(OptimisationView::apply));
    parts =
        new Parts(
            form, column, apply, new ConvergencePlot(column.body()), new FigureList(column.body()));
    Link byStress = new Link(column.body(), SWT.NONE);
    byStress.setText("<a>Grade by another solver's stresses…</a>");
    byStress.addListener(SWT.Selection, event -> withStudy(this::gradeByStress));
    Widgets.span(byStress);
  }

  @Override
  protected String emptyMessage() {
    return "Open a design to optimise it.";
  }

  @Override
  protected void designSwitched() {
    super.designSwitched();
    Objects.requireNonNull(parts).form.clear();
  }

  @Override
  protected void designChanged(OpenDesign changed, DesignChange change) {}

  @Override
  void start(OpenDesign design, Study<Proposal> study) {
    study.start(
        design,
        (compiled, progress, steps) ->
            Proposal.of(
                withTrials(
                    compiled,
                    workshop ->
                        new OptimisationJob(compiled, workshop, progress.inStages(), steps)
                            .run())));
  }

  @Override
  void show(OpenDesign design, Study<Proposal> study) {
    Parts shown = Objects.requireNonNull(parts);
    shown.form.show(design, List.of(design.model().getOptimisation()));
    shown.apply.setEnabled(study.result().isPresent());
    shown.plot.show(study.trace());
    shown.figures.clear();
    shown.figures.addSentence(study.status());
    study
        .result()
        .ifPresent(
            proposal -> {
              proposal.figures().forEach(shown.figures::add);
              proposal.notes().forEach(shown.figures::addSentence);
              proposal.warnings().forEach(shown.figures::addWarning);
            });
    shown.column.reflow();
  }

  @Override
  void showRunning(Study<Proposal> study) {
    Parts shown = Objects.requireNonNull(parts);
    shown.plot.show(study.trace());
    shown.figures.showStage(study.stage(), shown.column::reflow);
  }

  private void gradeByStress(OpenDesign design, Study<Proposal> study) {
    Consumer<StressGrader.Request> grade =
        request ->
            study.start(
                design,
                (compiled, progress, steps) ->
                    Proposal.of(
                        withTrials(
                            compiled,
                            workshop ->
                                new StressGrader(compiled, workshop, progress).run(request))));
    new WizardDialog(getSite().getShell(), new StressWizard(design.path(), grade)).open();
  }

  private static void apply(OpenDesign design, Study<Proposal> study) {
    Proposal proposal = study.result().orElseThrow();
    Consumer<Design> edit;
    try {
      edit = proposal.change().apply(design.path());
    } catch (StrutworkException e) {
      study.end(String.valueOf(e.getMessage()));
      return;
    }
    study.spend(
        () -> design.edit(proposal.name(), () -> edit.accept(design.model())),
        "Applied. One Undo brings back the earlier design.");
  }

  private static <T> T withTrials(CompiledDesign compiled, Function<TrialCompiler, T> study) {
    return TrialCompiler.run(
        compiled, OsgiServices.formats(), OsgiServices.compiler(), OsgiServices.computing(), study);
  }
}
