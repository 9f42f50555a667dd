package org.strutwork.analysis.internal.printability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.slicer.SlicePlan;

/**
 * Finds hollows that are open only towards the next layer. On a resin printer that side is against
 * the vat's film, so each layer is pulled off against suction until the hollow gets a vent.
 */
final class Cups {
  /** In mm³. The dimples between struts hold less. */
  private static final double LEAST_VOLUME = 10;

  private final SlicePlan plan;
  private final List<Cup> cups = new ArrayList<>();
  private List<Cup> open = List.of();

  private record Cup(Blob air, Vec3 bottom, double volume, int layers) {}

  Cups(SlicePlan plan) {
    this.plan = plan;
  }

  /** Takes the air that reaches a new layer. */
  void add(int layer, List<Blob> air) {
    for (Cup cup : open) {
      Blob whole = cup.air.whole();
      // One that closes is a closed void, unless only the build plate seals it.
      if (whole.outside || whole.lastLayer < layer && whole.firstLayer == 0) {
        cups.add(cup);
      }
    }
    open =
        air.stream()
            .filter(blob -> !blob.outside && blob.volume(plan) > LEAST_VOLUME)
            .map(
                blob ->
                    new Cup(
                        blob, blob.origin(plan), blob.volume(plan), layer + 1 - blob.firstLayer))
            .toList();
  }

  void finish(WorstFindings findings) {
    cups.addAll(open);
    for (List<Cup> group : Cells.of(plan, 5).groups(cups, Cup::bottom)) {
      Cup worst = Collections.max(group, Comparator.comparingDouble(Cup::volume));
      findings.add(
          PrintFinding.Kind.RESIN_CUP,
          PrintFinding.Severity.WARNING,
          worst.bottom,
          worst.volume,
          "A cup of "
              + Numbers.rounded(worst.volume, 3)
              + " mm³ has no vent for "
              + Numbers.rounded(worst.layers * plan.settings().layerHeight(), 3)
              + " mm"
              + (group.size() > 1
                  ? ", with " + Numbers.count(group.size() - 1) + " more beside it."
                  : "."));
    }
  }
}
