package org.strutwork.ui.analysis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.strutwork.design.internal.study.CaseNames;
import org.strutwork.model.LoadCase;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.ui.internal.forms.Widgets;

/** Chooses which load case the 3D view shows, in which colours, and how far deformed. */
final class ResultControls {
  /** The slider's steps to either side of the usual scale; ten make a factor of ten. */
  private static final int STEPS = 10;

  private final Combo loadCase;
  private final Combo shading;
  private final Button deformed;
  private final Scale scale;

  ResultControls(Composite parent, IntConsumer caseChosen, Runnable changed) {
    Widgets.label(parent, "Load case");
    loadCase = Widgets.combo(parent);
    Widgets.label(parent, "Colour by");
    shading = Widgets.combo(parent);
    Stream.of(Shading.values()).forEach(each -> shading.add(each.label));
    shading.add("Nothing: show the solid");
    shading.select(0);
    deformed = new Button(parent, SWT.CHECK);
    deformed.setText("Deformed");
    deformed.setSelection(true);
    scale = new Scale(parent, SWT.HORIZONTAL);
    scale.setToolTipText("How much the deformation is enlarged");
    scale.setMaximum(2 * STEPS);
    scale.setPageIncrement(STEPS);
    scale.setSelection(STEPS);
    Stream.of(loadCase, shading, scale).forEach(Widgets::stretch);
    loadCase.addListener(SWT.Selection, event -> caseChosen.accept(loadCase.getSelectionIndex()));
    Stream.of(shading, deformed, scale)
        .forEach(each -> each.addListener(SWT.Selection, event -> changed.run()));
  }

  /** Lists the load cases. The current one is -1 if there are none. */
  void showCases(List<LoadCase> cases, int current) {
    String[] names = cases.stream().map(CaseNames::of).toArray(String[]::new);
    if (!Arrays.equals(names, loadCase.getItems())) {
      loadCase.setItems(names);
    }
    loadCase.select(current);
    loadCase.setEnabled(current >= 0);
    deformed.setEnabled(isColoured());
    scale.setEnabled(isColoured() && deformed.getSelection());
  }

  Optional<ResultPicture> pictureOf(Solution solution, int shown) {
    if (!isColoured()) {
      return Optional.empty();
    }
    double factor = Math.pow(10, (double) (scale.getSelection() - STEPS) / STEPS);
    return Optional.of(
        solution.pictureOf(
            shown,
            Shading.values()[shading.getSelectionIndex()],
            deformed.getSelection()
                ? Values.rounded(
                    factor * ResultPicture.usualScale(solution.results().cases().get(shown)), 2)
                : 0));
  }

  private boolean isColoured() {
    return shading.getSelectionIndex() < Shading.values().length;
  }
}
