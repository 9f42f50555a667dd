package org.strutwork.analysis.internal.printability;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.Slicer;

/** One printability check of a solid. Add its struts first, then run it once. */
public final class Inspection {
  private final SlicePlan plan;
  private final PrintLimits limits;
  private final WorstFindings findings;
  private final StrutChecks struts;

  public Inspection(SlicePlan plan, PrintLimits limits) {
    this.plan = plan;
    this.limits = limits;
    findings = new WorstFindings(plan);
    struts = new StrutChecks(plan, limits, findings);
  }

  /**
   * Tells of a strut of the solid. One thinner than a pixel may not show in the slices at all.
   *
   * @param radius at a share of the length
   */
  public void addStrut(Vec3 start, Vec3 end, DoubleUnaryOperator radius) {
    examine(start, end, radius).run();
  }

  /**
   * Does the work of {@link #addStrut} on any thread. What it returns must then be run on one
   * thread, in the struts' order.
   */
  public Runnable examine(Vec3 start, Vec3 end, DoubleUnaryOperator radius) {
    return struts.examine(start, end, radius);
  }

  /** Slices the solid, with only a few layers in memory at a time. */
  public PrintReport run(Slicer slicer, FieldEvaluator evaluator, Progress progress) {
    VolumeChecks volumes = new VolumeChecks(plan, limits, findings);
    AtomicInteger next = new AtomicInteger();
    slicer.slice(
        plan,
        evaluator,
        0,
        plan.layerCount(),
        layer -> VolumeChecks.Section.of(layer, plan),
        section -> {
          volumes.add(section);
          struts.addLayer(next.getAndIncrement(), section.material().runs);
        },
        progress);
    volumes.finish();
    return findings.report(limits);
  }
}
