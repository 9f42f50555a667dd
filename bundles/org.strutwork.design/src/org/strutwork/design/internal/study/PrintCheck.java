package org.strutwork.design.internal.study;

import java.util.List;
import java.util.Objects;
import org.strutwork.analysis.internal.printability.Inspection;
import org.strutwork.analysis.internal.printability.PrintLimits;
import org.strutwork.analysis.internal.printability.PrintReport;
import org.strutwork.analysis.internal.printability.UnsupportedPoint;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.internal.lattice.GeneratedLattice;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.CompiledLattice;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.validation.Workload;
import org.strutwork.model.PrintProcess;
import org.strutwork.model.Printability;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.Slicer;

/** Checks a design's printability with its own process and slice settings. */
public final class PrintCheck {
  private PrintCheck() {}

  /** The limits of a process, with those that the design replaces. */
  public static PrintLimits limits(Printability settings) {
    PrintLimits preset =
        settings.getProcess() == PrintProcess.RESIN ? PrintLimits.RESIN : PrintLimits.POWDER_BED;
    double minDiameter =
        Objects.requireNonNullElse(settings.getMinDiameter(), preset.minDiameter());
    return new PrintLimits(
        minDiameter,
        Objects.requireNonNullElse(settings.getOverhangAngle(), preset.overhangAngle()),
        Objects.requireNonNullElse(settings.getOverhangLength(), preset.maxOverhangLength()),
        Objects.requireNonNullElse(settings.getMinWall(), minDiameter),
        Objects.requireNonNullElse(settings.getMinGap(), preset.minGap()),
        Objects.requireNonNullElse(settings.getMinOpening(), preset.minOpening()),
        preset.feedstock());
  }

  /** The job, on the backend that the design's slices call for. */
  public static PrintReport run(CompiledDesign compiled, Computing computing, Progress progress) {
    return computing.run(
        compiled.solid(),
        compiled.sliceSettings().meanStep(),
        evaluator -> run(compiled, computing.slicer(), evaluator, progress));
  }

  public static PrintReport run(
      CompiledDesign compiled, Slicer slicer, FieldEvaluator evaluator, Progress progress) {
    Workload.INSPECTION.requireSlices(compiled.solid(), compiled.sliceSettings(), 1);
    Progress silent = progress.silent();
    Inspection inspection =
        new Inspection(
            slicer.plan(compiled.solid(), compiled.sliceSettings(), silent),
            limits(compiled.design().getPrintability()));
    addStruts(compiled.lattices(), inspection, silent);
    return inspection.run(slicer, evaluator, progress);
  }

  /**
   * The places that need supports.
   *
   * @param lattices those of the plan's solid, whose flat struts may span less than a surface
   */
  public static List<UnsupportedPoint> unsupported(
      SlicePlan plan,
      List<CompiledLattice> lattices,
      PrintLimits limits,
      Slicer slicer,
      FieldEvaluator evaluator,
      Progress progress) {
    Inspection inspection = Inspection.forSupports(plan, limits);
    addStruts(lattices, inspection, progress.silent());
    return inspection.unsupported(slicer, evaluator, progress);
  }

  private static void addStruts(
      List<CompiledLattice> lattices, Inspection inspection, Progress progress) {
    for (CompiledLattice lattice : lattices) {
      ((GeneratedLattice) lattice.struts())
          .mapStruts(
              strut -> inspection.examine(strut.start(), strut.end(), strut::radiusAt),
              Runnable::run,
              progress);
    }
  }
}
