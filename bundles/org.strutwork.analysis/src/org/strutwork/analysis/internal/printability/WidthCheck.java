package org.strutwork.analysis.internal.printability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;

/**
 * Reports thin walls, or narrow gaps: the slices say where to look, and the field how wide it is
 * there.
 */
final class WidthCheck {
  /** Of more places than this, an even share is measured. */
  private static final int MOST_MEASURED = 20_000;

  /** What is made at exactly the limit must pass. */
  private static final double SLACK = 0.98;

  /** A thin place that is no longer than so many least walls is a burr, and only a warning. */
  private static final double BURR = 3;

  private final SlicePlan plan;
  private final boolean inMaterial;
  private final double limit;
  private final Narrows narrows;

  /** A place, whose width is not a number if it was not measured. */
  private record Spot(Vec3 position, double width, double limit) {
    boolean narrow() {
      return width < SLACK * limit;
    }
  }

  WidthCheck(SlicePlan plan, double limit, boolean inMaterial) {
    this.plan = plan;
    this.limit = limit;
    this.inMaterial = inMaterial;
    narrows = new Narrows(plan, limit, inMaterial);
  }

  /** Works on any thread. What it returns must be run on one thread, in the layers' order. */
  Runnable examine(Layer layer) {
    Narrows.Room room = narrows.prepare(layer);
    return () -> narrows.add(room);
  }

  /** {@code limitAt} may lower the limit at a point, to 0 where another finding covers it. */
  void finish(ToDoubleFunction<Vec3> limitAt, WorstFindings findings, Progress progress) {
    List<Vec3> places =
        narrows.finish().stream().filter(place -> limitAt.applyAsDouble(place) > 0).toList();
    int stride = places.size() / MOST_MEASURED + 1;
    List<Vec3> measured =
        IntStream.range(0, places.size())
            .filter(i -> i % stride == 0)
            .mapToObj(places::get)
            .toList();
    double[] widths = Calliper.widths(plan, measured, inMaterial, limit, progress);
    List<Spot> spots = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      spots.add(
          new Spot(
              places.get(i),
              i % stride == 0 ? widths[i / stride] : Double.NaN,
              limitAt.applyAsDouble(places.get(i))));
    }
    spots.removeIf(spot -> !spot.narrow() && !Double.isNaN(spot.width));
    for (List<Spot> group : narrows.cells.groups(spots, Spot::position)) {
      report(group, findings);
    }
  }

  private void report(List<Spot> group, WorstFindings findings) {
    List<Spot> narrow =
        group.stream()
            .filter(Spot::narrow)
            .sorted(Comparator.comparingDouble(Spot::width))
            .toList();
    // One reading may be of an edge.
    if (narrow.size() < 2) {
      return;
    }
    Spot typical = narrow.get(narrow.size() / 2);
    double extent =
        group.stream()
            .map(spot -> new Box(spot.position, spot.position))
            .reduce(Box.EMPTY, Box::union)
            .diagonal();
    if (extent < limit) {
      return;
    }
    String where =
        " along "
            + Numbers.rounded(extent, 2)
            + " mm, under the "
            + Numbers.rounded(typical.limit, 3)
            + " mm that ";
    String width = Numbers.rounded(typical.width, 2);
    findings.add(
        inMaterial ? PrintFinding.Kind.THIN_WALL : PrintFinding.Kind.NARROW_GAP,
        inMaterial && extent > BURR * limit
            ? PrintFinding.Severity.ERROR
            : PrintFinding.Severity.WARNING,
        typical.position,
        typical.width,
        inMaterial
            ? "A wall or a trimmed strut is " + width + " mm thick" + where + "prints."
            : "A gap is " + width + " mm wide" + where + "can be cleared.");
  }
}
