package org.strutwork.ui.analysis.internal.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ide.IDE;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.variants.Sweep;
import org.strutwork.ui.internal.Coalesced;
import org.strutwork.ui.internal.MessageBook;
import org.strutwork.ui.internal.forms.Widgets;

/** Runs a sweep of the selected design, and shows its runs in a table and a plot. */
final class SweepPane {
  private final MessageBook book;
  private final SweepForm form;
  private final List<Button> buttons = new ArrayList<>();
  private final Label status;
  private final Button checking;
  private final SashForm results;
  private final CandidateTable table;
  private final SweepChart chart;
  private final Coalesced refresh;
  private final Consumer<Boolean> busy;
  private Optional<DesignEntry> design = Optional.empty();
  private Optional<SweepRun> run = Optional.empty();
  private List<DesignEntry> listed = List.of();
  private String kept = "";

  /** It tells {@code busy} whether a sweep is running, whenever that may have changed. */
  SweepPane(Composite parent, Consumer<Boolean> busy) {
    this.busy = busy;
    book = new MessageBook(parent);
    Composite root = new Composite(book.content(), SWT.NONE);
    refresh = new Coalesced(root, this::refresh);
    GridLayoutFactory.fillDefaults()
        .numColumns(5)
        .extendedMargins(8, 8, 6, 4)
        .spacing(6, 4)
        .applyTo(root);
    form = new SweepForm(root, () -> addButton(root), refresh::request);
    status = Widgets.note(root, "");
    ((GridData) status.getLayoutData()).horizontalSpan = 4;
    checking = new Button(root, SWT.CHECK);
    checking.setText("Check printing");
    checking.setToolTipText(
        "Also look for what will not print. This often takes longer than all the rest.");
    results = new SashForm(root, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).span(5, 1).hint(100, 60).applyTo(results);
    table = new CandidateTable(results, refresh::request);
    table.table().addListener(SWT.DefaultSelection, event -> keep());
    chart =
        new SweepChart(
            results,
            id -> {
              table.select(id);
              refresh.request();
            });
    results.setWeights(64, 36);
    root.addListener(SWT.Dispose, event -> run.ifPresent(SweepRun::cancel));
    refresh();
  }

  Control control() {
    return book.control();
  }

  /** The last sweep stays on show until the next is run. */
  void show(List<DesignEntry> selected, List<DesignEntry> all) {
    design = selected.size() == 1 ? Optional.of(selected.get(0)) : Optional.empty();
    listed = all;
    design.ifPresent(entry -> form.offer(entry.variables()));
    refresh();
  }

  private void addButton(Composite parent) {
    Button button =
        buttons.isEmpty()
            ? Widgets.button(parent, "Run", this::runOrCancel)
            : Widgets.button(parent, "Keep as Design…", this::keep);
    GridDataFactory.fillDefaults().applyTo(button);
    buttons.add(button);
  }

  private void runOrCancel() {
    kept = "";
    if (run.filter(SweepRun::isRunning).isPresent()) {
      run.get().cancel();
    } else {
      design.ifPresent(this::start);
    }
    refresh();
  }

  private void start(DesignEntry entry) {
    List<Variable> variables = form.variables();
    List<Sweep> sweeps = form.sweeps();
    if (!IDE.saveAllEditors(new IResource[] {entry.resource()}, true)) {
      return;
    }
    List<CandidateTable.Column> columns = new ArrayList<>();
    variables.forEach(
        each ->
            columns.add(
                CandidateTable.Column.label(
                    each.briefAmong(variables), each.unit().isEmpty() ? 24 : 12, columns.size())));
    Stream.of(Figure.values()).map(CandidateTable.Column::of).forEach(columns::add);
    columns.add(CandidateTable.Column.findings(20));
    table.setColumns(columns);
    chart.setVariables(variables);
    run =
        Optional.of(
            new SweepRun(entry, variables, sweeps, checking.getSelection(), refresh::request));
  }

  private void keep() {
    List<Candidate> selected = table.selection();
    if (selected.size() == 1) {
      SweepRun swept = run.orElseThrow();
      KeepDialog.keep(status.getShell(), swept.design(), swept.variantOf(selected.get(0)))
          .ifPresent(file -> kept = " Kept " + file.getFileName() + ".");
      refresh.request();
    }
  }

  private void refresh() {
    if (design.isEmpty() && run.isEmpty()) {
      book.showMessage("Select one design to sweep its values.");
      return;
    }
    book.showContent();
    boolean running = run.filter(SweepRun::isRunning).isPresent();
    busy.accept(running);
    String next = "Select one design to sweep.";
    boolean ready = false;
    try {
      if (design.isPresent()) {
        next =
            "Run makes "
                + Numbers.count(SweepForm.runsOf(form.sweeps()), "variant")
                + " of "
                + design.get().name()
                + ".";
        ready = true;
      }
    } catch (StrutworkException refusal) {
      next = String.valueOf(refusal.getMessage()).replaceFirst("\\.?$", ".");
    }
    String last =
        run.map(
                each ->
                    each.status()
                        + (listed.stream().anyMatch(each::isOutdatedBy)
                            ? " The design has changed since."
                            : "")
                        + kept
                        + " ")
            .orElse("");
    Widgets.setText(status, running ? last : last + next);
    results.setVisible(run.isPresent());
    run.map(SweepRun::candidates)
        .ifPresent(
            rows -> {
              table.show(rows);
              chart.show(rows, table.selection());
            });
    buttons.get(0).setText(running ? "Cancel" : "Run");
    buttons.get(0).setEnabled(running || ready);
    buttons.get(1).setEnabled(table.selection().size() == 1);
  }
}
