package org.strutwork.analysis.internal.printability;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.Slicer;

/** One printability check of a solid. Add its struts first, then run it once. */
public final class Inspection {
  private final SlicePlan plan;
  private final PrintLimits limits;
  private final WorstFindings findings;
  private final Overhangs overhangs;
  private final Optional<SupportPlaces> supports;
  private final StrutChecks struts;
  private final VolumeChecks volumes;
  private int layers;

  public Inspection(SlicePlan plan, PrintLimits limits) {
    this(plan, limits, false);
  }

  private Inspection(SlicePlan plan, PrintLimits limits, boolean forSupports) {
    this.plan = plan;
    this.limits = limits;
    findings = new WorstFindings(plan);
    overhangs = new Overhangs(plan, limits);
    Optional<SupportPlaces> places =
        forSupports ? Optional.of(new SupportPlaces(plan, overhangs)) : Optional.empty();
    supports = places;
    struts = new StrutChecks(plan, limits, findings, places);
    volumes =
        new VolumeChecks(
            plan, limits, findings, piece -> places.ifPresent(all -> all.island(piece)));
  }

  /** One that is run with {@link #unsupported}. */
  public static Inspection forSupports(SlicePlan plan, PrintLimits limits) {
    return new Inspection(plan, limits, true);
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
    Optional<WidthCheck> walls =
        resolved(limits.minWall()).map(limit -> new WidthCheck(plan, limit, true));
    Optional<WidthCheck> gaps =
        resolved(limits.minGap()).map(limit -> new WidthCheck(plan, limit, false));
    Optional<DrainCheck> drains =
        resolved(limits.minOpening()).map(limit -> new DrainCheck(plan, limits));
    Cups cups = new Cups(plan);
    pass(
        slicer,
        evaluator,
        progress,
        layer -> {
          Runnable common = examine(layer);
          Optional<Runnable> wall = walls.map(check -> check.examine(layer));
          Optional<Runnable> gap = gaps.map(check -> check.examine(layer));
          Optional<Consumer<BlobTracker.Level>> drain = drains.map(check -> check.examine(layer));
          return () -> {
            common.run();
            wall.ifPresent(Runnable::run);
            gap.ifPresent(Runnable::run);
            drain.ifPresent(step -> step.accept(volumes.air()));
            if (limits.isResin()) {
              cups.add(layers - 1, volumes.air().blobs());
            }
          };
        });
    Progress silent = progress.silent();
    volumes.finish();
    overhangs.finish(struts.flatStruts, findings);
    cups.finish(findings);
    walls.ifPresent(check -> check.finish(this::leastWall, findings, silent));
    gaps.ifPresent(check -> check.finish(point -> limits.minGap(), findings, silent));
    drains.ifPresent(
        check -> check.finish(work -> pass(slicer, evaluator, silent, work), findings));
    return findings.report(limits);
  }

  /** The places at which an upright pin that enters the material ends all overhangs and islands. */
  public List<UnsupportedPoint> unsupported(
      Slicer slicer, FieldEvaluator evaluator, Progress progress) {
    SupportPlaces places = supports.orElseThrow();
    pass(slicer, evaluator, progress, this::examine);
    volumes.finish();
    return places.points();
  }

  private void pass(
      Slicer slicer, FieldEvaluator evaluator, Progress progress, Function<Layer, Runnable> work) {
    slicer.slice(plan, evaluator, 0, plan.layerCount(), work, Runnable::run, progress);
  }

  private Runnable examine(Layer layer) {
    VolumeChecks.Section section = VolumeChecks.Section.of(layer, plan);
    Runs cells = Morphology.coarsened(section.material().runs, overhangs.factor);
    return () -> {
      int index = layers++;
      volumes.add(section);
      overhangs.field.add(cells);
      supports.ifPresentOrElse(
          places -> places.add(index, section, volumes.pieces()), () -> overhangs.note(index));
      struts.addLayer(index, section.material().runs);
    };
  }

  private Optional<Double> resolved(double limit) {
    return Optional.of(limit).filter(size -> BallSweep.resolves(plan, size));
  }

  private double leastWall(Vec3 point) {
    return struts.thinStruts.cover(point)
        ? 0
        : struts.slenderStruts.cover(point) ? limits.minDiameter() : limits.minWall();
  }
}
