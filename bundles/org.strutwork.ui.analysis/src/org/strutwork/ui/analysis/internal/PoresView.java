package org.strutwork.ui.analysis.internal;

import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.strutwork.analysis.internal.pores.Pores;
import org.strutwork.core.Progress;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.figures.FillPores;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.forms.ElementLabels;

/** Measures the pores of each fill and sheet, as {@code info --pores} does. */
public final class PoresView extends StudyView<List<FillPores>> {
  private @Nullable Parts parts;

  private record Parts(LabelledValues column, FigureList figures) {}

  public PoresView() {
    super("Measure Pores", "Measuring pores");
  }

  @Override
  protected void createContent(Composite parent) {
    LabelledValues column = new LabelledValues(parent);
    createRunRow(column.body());
    parts = new Parts(column, new FigureList(column.body()));
  }

  @Override
  protected String emptyMessage() {
    return "Open a design to measure its pores.";
  }

  @Override
  protected void designChanged(OpenDesign changed, DesignChange change) {}

  @Override
  void start(OpenDesign design, Study<List<FillPores>> study) {
    study.start(
        design, (compiled, progress, steps) -> measure(compiled.withoutSupports(), progress));
  }

  @Override
  void show(OpenDesign design, Study<List<FillPores>> study) {
    Parts shown = Objects.requireNonNull(parts);
    shown.figures.clear();
    List<FillPores> fills = study.result().orElse(List.of());
    for (FillPores fill : fills) {
      if (fills.size() > 1) {
        shown.figures.addSentence(fill.id().orElse(ElementLabels.capitalised(fill.name())));
      }
      list(fill.pores(), shown.figures);
    }
    shown.figures.addSentence(
        study.status().isEmpty()
            ? "Half of the empty space holds a ball of the pore size. A ball of the throat size"
                + " passes through."
            : study.status());
    shown.column.reflow();
  }

  private static List<FillPores> measure(CompiledDesign compiled, Progress progress) {
    return OsgiServices.computing()
        .run(
            compiled.solid(),
            compiled.voxelSize(),
            evaluator -> FillPores.of(compiled, evaluator, progress));
  }

  private static void list(Pores pores, FigureList figures) {
    figures.add("Porosity", FigureList.text(100 * pores.porosity()) + "%");
    figures.add("Pore size", FigureList.text(pores.poreSize()) + " mm");
    figures.add("Throat size", FigureList.text(pores.throatSize()) + " mm");
    figures.add("Area per volume", FigureList.text(pores.areaPerVolume()) + " mm²/mm³");
  }
}
