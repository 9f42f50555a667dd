package org.strutwork.ui.analysis.internal.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.ide.IDE;
import org.strutwork.ui.internal.Coalesced;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.FailureMessages;
import org.strutwork.ui.internal.Preferences;
import org.strutwork.ui.internal.forms.Widgets;
import org.strutwork.ui.views.internal.canvas.Screens;

/**
 * A project's designs in a table, over the comparison, the findings and the sweep of those
 * selected.
 */
final class OverviewPane {
  private final IWorkbenchPage page;
  private final Survey survey;
  private final ProjectChoice projects;
  private final Label status;
  private final Button examine;
  private final Button stop;
  private final CandidateTable table;
  private final RowPictures pictures;
  private final CTabFolder tabs;
  private final ComparePane compare;
  private final FindingsPane findings;
  private final SweepPane sweep;
  private Map<String, DesignEntry> entries = Map.of();
  private boolean watched = true;
  private boolean sweeping;

  OverviewPane(Composite parent, IWorkbenchPage page) {
    this.page = page;
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    Coalesced refresh = new Coalesced(root, this::refresh);
    survey =
        new Survey(
            () -> new DesignPicture.Look(Screens.palette(root), Screens.zoom(root)),
            refresh::request);
    Composite bar = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(5).margins(8, 4).spacing(8, 0).applyTo(bar);
    Widgets.stretch(bar);
    Widgets.label(bar, "Project");
    projects = new ProjectChoice(bar, page, () -> list(false));
    status = Widgets.note(bar, "");
    examine = Widgets.button(bar, "Examine", () -> survey.request(selection()));
    examine.setToolTipText(
        "Measure, solve and check the selected designs again, however long it takes");
    stop = Widgets.button(bar, "Refresh", this::stopOrRefresh);
    GridDataFactory.swtDefaults()
        .hint(stop.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
        .applyTo(stop);

    SashForm split = new SashForm(root, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(split);
    table = new CandidateTable(split, refresh::request);
    pictures = new RowPictures(root);
    table.setColumns(columns());
    table.setPictures(row -> Optional.of(pictures.of(survey.picture(entryOf(row)))));
    table
        .table()
        .addListener(
            SWT.DefaultSelection, event -> selection().stream().findFirst().ifPresent(this::open));
    tabs = new CTabFolder(split, SWT.BORDER);
    compare = new ComparePane(tabs);
    findings = new FindingsPane(tabs);
    sweep = new SweepPane(tabs, this::setSweeping);
    addTab("Compare", compare.control());
    addTab("Findings", findings.control());
    addTab("Sweep", sweep.control());
    tabs.setSelection(0);
    tabs.addListener(SWT.Selection, event -> refresh.request());
    split.setWeights(42, 58);

    Preferences.onChange(root, survey::redraw);
    root.addListener(SWT.Dispose, event -> survey.close());
    list(true);
  }

  void setFocus() {
    table.table().setFocus();
  }

  /** A hidden overview leaves the processor to the editors, and catches up when it is shown. */
  void setWatched(boolean now) {
    if (now != watched) {
      watched = now;
      survey.setWatched(watched && !sweeping);
      list(true);
    }
  }

  /** A sweep was asked for, so it gets the processor and the memory first. */
  private void setSweeping(boolean now) {
    if (now != sweeping) {
      sweeping = now;
      survey.setWatched(watched && !sweeping);
    }
  }

  private List<CandidateTable.Column> columns() {
    List<CandidateTable.Column> columns =
        new ArrayList<>(List.of(CandidateTable.Column.label("Design", 38, 0)));
    Stream.of(Figure.values()).map(CandidateTable.Column::of).forEach(columns::add);
    columns.add(CandidateTable.Column.findings(28));
    Function<Candidate, SliceState> slices = row -> entryOf(row).slices();
    columns.add(
        new CandidateTable.Column(
            "Slices",
            17,
            SWT.LEFT,
            row -> slices.apply(row).kind().words,
            row -> slices.apply(row).kind().ordinal(),
            row -> slices.apply(row).reason(),
            row -> slices.apply(row).kind() == SliceState.Kind.OUT_OF_DATE));
    return columns;
  }

  private void addTab(String title, Control content) {
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(title);
    tab.setControl(content);
  }

  private void list(boolean fromDisk) {
    if (watched) {
      survey.list(projects.project());
      if (fromDisk) {
        projects.refresh();
      }
    }
  }

  private void stopOrRefresh() {
    boolean stopping = stop.getText().equals("Stop");
    survey.setStopped(stopping);
    if (!stopping) {
      list(true);
    }
  }

  private void refresh() {
    List<DesignEntry> all = survey.entries();
    entries =
        all.stream().collect(Collectors.toMap(entry -> entry.file().toString(), entry -> entry));
    table.show(all.stream().map(survey::candidate).toList());
    pictures.keepOnly(all.stream().flatMap(entry -> survey.picture(entry).stream()).toList());
    Widgets.setText(status, survey.status());
    stop.setText(survey.isWorking() ? "Stop" : "Refresh");
    examine.setEnabled(!table.selection().isEmpty());
    Control front = tabs.getSelection().getControl();
    if (front == compare.control()) {
      compare.show(table.selection());
    } else if (front == findings.control()) {
      findings.show(table.selection(), row -> entryOf(row).slices().reason());
    } else {
      sweep.show(selection(), all);
    }
  }

  private DesignEntry entryOf(Candidate row) {
    return Objects.requireNonNull(entries.get(row.id()));
  }

  private List<DesignEntry> selection() {
    return table.selection().stream().map(this::entryOf).toList();
  }

  private void open(DesignEntry entry) {
    try {
      if (page.getPerspective().getId().equals(ProjectPerspective.ID)) {
        PlatformUI.getWorkbench()
            .showPerspective(ExtensionIds.DESIGN_PERSPECTIVE, page.getWorkbenchWindow());
      }
      IDE.openEditor(page, entry.resource(), ExtensionIds.DESIGN_EDITOR);
    } catch (WorkbenchException failure) {
      FailureMessages.show(status.getShell(), "Open", failure);
    }
  }
}
