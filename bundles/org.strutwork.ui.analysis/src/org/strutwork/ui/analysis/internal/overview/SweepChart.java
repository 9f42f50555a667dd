package org.strutwork.ui.analysis.internal.overview;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.strutwork.ui.internal.forms.Widgets;

/** A sweep's plot, under the choice of its axes. */
final class SweepChart {
  private final Composite root;
  private final Combo up;
  private final Combo across;
  private final SweepPlot plot;
  private List<Variable> variables = List.of();
  private List<Candidate> runs = List.of();
  private List<String> selected = List.of();
  private boolean chosen;

  SweepChart(Composite parent, Consumer<String> clicked) {
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(6, 0).spacing(6, 4).applyTo(root);
    Widgets.label(root, "Plot");
    up = axis();
    Stream.of(Figure.values()).forEach(figure -> up.add(figure.label));
    Widgets.label(root, "by");
    across = axis();
    plot = new SweepPlot(root, clicked);
    GridDataFactory.fillDefaults().grab(true, true).span(4, 1).applyTo(plot.control());
  }

  /** Offers the swept values as axes, before the figures. */
  void setVariables(List<Variable> swept) {
    variables = swept;
    runs = List.of();
    chosen = false;
    across.setItems(
        Stream.concat(swept.stream().map(each -> each.briefAmong(swept)), Stream.of(up.getItems()))
            .toArray(String[]::new));
    across.select(0);
  }

  void show(List<Candidate> all, List<Candidate> selection) {
    runs = all;
    selected = selection.stream().map(Candidate::id).toList();
    if (!chosen) {
      up.select(
          (all.stream().anyMatch(run -> Figure.STIFFNESS.of(run) > 0)
                  ? Figure.STIFFNESS
                  : Figure.MASS)
              .ordinal());
    }
    draw();
  }

  private Combo axis() {
    Combo combo = Widgets.combo(root);
    Widgets.stretch(combo);
    combo.addListener(
        SWT.Selection,
        event -> {
          chosen |= combo == up;
          draw();
        });
    return combo;
  }

  private void draw() {
    int axis = across.getSelectionIndex();
    Figure figure = Figure.values()[up.getSelectionIndex()];
    boolean swept = axis < variables.size();
    List<String> categories =
        swept && variables.get(axis).unit().isEmpty()
            ? runs.stream().map(run -> run.labels().get(axis)).distinct().toList()
            : List.of();
    ToDoubleFunction<Candidate> x =
        run ->
            !swept
                ? Figure.values()[axis - variables.size()].of(run)
                : categories.isEmpty()
                    ? Double.parseDouble(run.labels().get(axis))
                    : categories.indexOf(run.labels().get(axis));
    // Of two swept values, the one that is not along the plot parts the lines.
    int parting = axis == 1 || !swept && variables.get(0).unit().isEmpty() ? 0 : 1;
    plot.show(
        runs.stream()
            .map(
                run ->
                    new SweepPlot.Dot(
                        run.id(),
                        variables.size() < 2 ? "" : run.labels().get(parting),
                        x.applyAsDouble(run),
                        figure.of(run),
                        run.name() + ": " + figure.text(run)))
            .toList(),
        categories,
        selected);
  }
}
