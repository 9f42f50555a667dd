package org.strutwork.analysis.internal.printability;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.slicer.SlicePlan;

/** Finds undersides of any material that are flat for too far. */
final class Overhangs {
  private static final int CELLS_IN_THE_LIMIT = 10;
  private static final double MOST_CELLS = 4e6;

  /** A surface that hangs out so many times the limit does not merely sag. */
  private static final double COLLAPSE = 3;

  /** The cells, each of {@link #factor} pixels a side. */
  final Raster raster;

  final int factor;
  final HangField field;

  /** The longest overhang, in cells. */
  final double length;

  private final SlicePlan plan;
  private final PrintLimits limits;
  private final Cells cells;
  private final Map<Long, Spot> spots = new LinkedHashMap<>();

  private record Spot(Vec3 position, double reach, double alongAxis) {}

  Overhangs(SlicePlan plan, PrintLimits limits) {
    this.plan = plan;
    this.limits = limits;
    double wanted = limits.maxOverhangLength() / CELLS_IN_THE_LIMIT / plan.settings().pixelSize();
    // A cell counts as full if it holds any material, so large ones would close a lattice's pores.
    double finest = Math.min(wanted, limits.minDiameter() / plan.settings().pixelSize());
    factor =
        (int)
            Math.max(
                Math.min(finest + 1e-9, plan.columns()),
                Math.ceil(Math.sqrt((double) plan.columns() * plan.rows() / MOST_CELLS)));
    raster = Raster.of(plan).coarsened(factor);
    length = limits.maxOverhangLength() / raster.pitch();
    double run =
        plan.settings().layerHeight()
            / Math.tan(Math.toRadians(Math.max(1e-6, limits.overhangAngle())));
    field = new HangField(raster, run / raster.pitch());
    cells = Cells.of(plan, Math.max(1, 2 * raster.pitch()));
  }

  /** Notes the overhangs of the layer that the field has just taken. */
  void note(int layer) {
    IntList underside = field.underside();
    for (int i = 0; i < underside.size(); i++) {
      int cell = underside.get(i);
      if (field.overhangs(cell, length + 0.5)) {
        Vec3 position =
            raster.centre(field.column(cell), field.row(cell), plan.sampleHeight(layer));
        spots.merge(
            cells.key(position),
            new Spot(
                position,
                field.reach(cell) * raster.pitch(),
                field.reachAlongAxis(cell) * raster.pitch()),
            (old, next) -> old.reach >= next.reach ? old : next);
      }
    }
  }

  void finish(KnownStruts flat, WorstFindings findings) {
    List<Spot> open = spots.values().stream().filter(spot -> !flat.cover(spot.position)).toList();
    for (List<Spot> group : cells.groups(open, Spot::position)) {
      Spot worst = Collections.max(group, Comparator.comparingDouble(Spot::reach));
      String reach = Numbers.rounded(worst.reach, 3) + " mm";
      findings.add(
          PrintFinding.Kind.OVERHANG,
          worst.reach > COLLAPSE * limits.maxOverhangLength()
              ? PrintFinding.Severity.ERROR
              : PrintFinding.Severity.WARNING,
          worst.position,
          worst.reach,
          "A surface overhangs what holds it by "
              + (worst.reach > 2 * limits.maxOverhangLength() && worst.alongAxis < 0.8 * worst.reach
                  ? Numbers.rounded(worst.alongAxis, 3)
                      + " mm along x or y, and "
                      + reach
                      + " diagonally"
                  : reach)
              + ", more than the "
              + Numbers.rounded(limits.maxOverhangLength(), 3)
              + " mm that prints.");
    }
  }
}
