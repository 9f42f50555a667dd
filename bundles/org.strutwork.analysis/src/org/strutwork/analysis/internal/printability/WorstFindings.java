package org.strutwork.analysis.internal.printability;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.slicer.SlicePlan;

/** Counts findings, and keeps the worst of each kind. */
final class WorstFindings {
  private final SlicePlan plan;
  private final Map<PrintFinding.Kind, PriorityQueue<Ranked>> worst =
      new EnumMap<>(PrintFinding.Kind.class);
  private final Map<PrintFinding.Kind, Integer> counts = new EnumMap<>(PrintFinding.Kind.class);
  private int errors;
  private int warnings;

  private record Ranked(PrintFinding finding, double badness, int arrival) {
    static final Comparator<Ranked> WORST_FIRST =
        Comparator.comparing((Ranked ranked) -> ranked.finding.severity())
            .thenComparingDouble(ranked -> -(float) ranked.badness)
            // Equals are shuffled, so that those listed show how far the fault spreads.
            .thenComparingInt(ranked -> Integer.reverse(ranked.arrival));
  }

  WorstFindings(SlicePlan plan) {
    this.plan = plan;
  }

  void add(
      PrintFinding.Kind kind,
      PrintFinding.Severity severity,
      Vec3 position,
      double size,
      String message) {
    int layer = Math.max(0, Math.min(plan.layerCount() - 1, layerAt(plan, position.z())));
    add(
        new PrintFinding(kind, severity, position, layer, size, message),
        kind.isWorseWhenSmaller() ? -size : size);
  }

  void add(PrintFinding finding, double badness) {
    PrintFinding.Kind kind = finding.kind();
    counts.merge(kind, 1, Integer::sum);
    if (finding.severity() == PrintFinding.Severity.ERROR) {
      errors++;
    } else {
      warnings++;
    }
    PriorityQueue<Ranked> kept =
        worst.computeIfAbsent(kind, key -> new PriorityQueue<>(Ranked.WORST_FIRST.reversed()));
    kept.add(new Ranked(finding, badness, errors + warnings));
    if (kept.size() > PrintReport.LISTED) {
      kept.remove();
    }
  }

  /** The layer that holds a height of the design; it may lie below or above the slices. */
  static int layerAt(SlicePlan plan, double z) {
    return (int) Math.floor((z - plan.bottom()) / plan.settings().layerHeight());
  }

  PrintReport report(PrintLimits limits) {
    List<PrintFinding> listed =
        worst.values().stream()
            .flatMap(kept -> kept.stream().sorted(Ranked.WORST_FIRST))
            .map(Ranked::finding)
            .toList();
    return new PrintReport(limits, listed, counts, errors, warnings);
  }
}
