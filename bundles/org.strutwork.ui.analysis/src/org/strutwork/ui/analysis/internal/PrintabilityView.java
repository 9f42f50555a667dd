package org.strutwork.ui.analysis.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.strutwork.analysis.internal.printability.PrintLimits;
import org.strutwork.analysis.internal.printability.PrintReport;
import org.strutwork.design.internal.study.PrintCheck;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.FindingLayer;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.forms.ElementForm;
import org.strutwork.ui.internal.forms.ElementLabels;
import org.strutwork.ui.internal.forms.Widgets;

/** Checks the slices, and lists the findings here, in Problems, and in the 3D and layer views. */
public final class PrintabilityView extends StudyView<PrintReport> {
  static final String ID = "org.strutwork.ui.analysis.printability";

  private @Nullable Parts parts;

  private record Parts(ElementForm form, Label status, FindingTree findings) {}

  public PrintabilityView() {
    super("Check", "Checking printability");
  }

  @Override
  protected void createContent(Composite parent) {
    SashForm split = new SashForm(parent, SWT.VERTICAL);
    ElementForm form = new ElementForm(split);
    Composite lower = new Composite(split, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 6).applyTo(lower);
    split.setWeights(3, 7);
    createRunRow(lower);
    Label status = Widgets.paragraph(lower, "");
    FindingTree findings =
        new FindingTree(
            lower,
            finding -> design().ifPresent(design -> design.focus(Optional.of(finding))),
            finding ->
                design()
                    .ifPresent(design -> FindingLayer.show(getSite().getPage(), design, finding)));
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(findings.control());
    parts = new Parts(form, status, findings);
  }

  @Override
  protected String emptyMessage() {
    return "Open a design to check that it will print.";
  }

  @Override
  protected void designSwitched() {
    super.designSwitched();
    Objects.requireNonNull(parts).form.clear();
  }

  @Override
  protected void designChanged(OpenDesign changed, DesignChange change) {
    if (change == DesignChange.FINDINGS) {
      changed.focusedFinding().ifPresent(Objects.requireNonNull(parts).findings::reveal);
    }
  }

  @Override
  void start(OpenDesign design, Study<PrintReport> study) {
    design.setFindings(List.of());
    study.start(
        design,
        (compiled, progress, steps) -> PrintCheck.run(compiled, OsgiServices.computing(), progress),
        report -> design.setFindings(FindingTree.placed(report)));
  }

  @Override
  void show(OpenDesign design, Study<PrintReport> study) {
    Parts shown = Objects.requireNonNull(parts);
    shown.form.show(design, List.of(design.model().getPrintability()));
    PrintLimits limits = PrintCheck.limits(design.model().getPrintability());
    String idle =
        "Looks for struts under "
            + Values.brief(limits.minDiameter())
            + " mm across, walls under "
            + Values.brief(limits.minWall())
            + " mm, gaps under "
            + Values.brief(limits.minGap())
            + " mm, drains under "
            + Values.brief(limits.minOpening())
            + " mm, overhangs of over "
            + Values.brief(limits.maxOverhangLength())
            + " mm that rise by less than "
            + Values.brief(limits.overhangAngle())
            + "°, islands, loose pieces"
            + (limits.isResin() ? ", cups" : "")
            + " and closed voids.";
    Widgets.setText(
        shown.status,
        study
            .result()
            .map(report -> ElementLabels.capitalised(report.summary()) + ".")
            .orElse(study.status().isEmpty() ? idle : study.status()));
    shown.findings.show(study.result());
  }
}
