package org.strutwork.design.internal.study;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.analysis.internal.BulkMaterial;
import org.strutwork.analysis.internal.statics.CellBuckling;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.cell.SolidCells;
import org.strutwork.design.internal.cell.StrutCell;
import org.strutwork.model.CellFill;
import org.strutwork.model.Design;
import org.strutwork.model.SheetFill;
import org.strutwork.voxel.internal.cell.SolidCell;
import org.strutwork.voxel.internal.grid.Elasticity;

/**
 * A fill's homogenised material at any density, in MPa and the design's axes. Its cell is solved on
 * those rungs of a ladder of densities that are needed, and follows a power law between them.
 */
public final class FillMaterial {
  /** The densities that the model takes; others count as the nearest of them. */
  public static final double LIGHTEST = 0.005;

  public static final double DENSEST = 0.9;

  private static final double RUNG = Math.log(1.4);

  /** So near a rung, as a share of the way to the next, that the next need not be solved. */
  private static final double ON_RUNG = 1e-4;

  private final SmearedFill fill;
  private final Design design;
  private final BulkMaterial material;
  private final double anchor;
  private final Transform turn;
  private final Progress progress;
  private final Map<Integer, Rung> rungs = new ConcurrentHashMap<>();

  /** {@code struts} is empty for a sheet. */
  private record Rung(
      double density, SolidCell cell, Elasticity turned, Optional<CellBuckling> struts) {}

  /** Where a density lies from one rung to another. */
  private record Between(Rung low, Rung high, double share) {
    double blend(ToDoubleFunction<Rung> value) {
      double from = value.applyAsDouble(low);
      double to = share == 0 ? from : value.applyAsDouble(high);
      return from * to > 0 ? from * Math.pow(to / from, share) : from + share * (to - from);
    }
  }

  /** One rung is at the density {@code anchor}, so an even fill needs no other. */
  FillMaterial(SmearedFill fill, CompiledDesign compiled, double anchor, Progress progress) {
    this.fill = fill;
    this.anchor = limited(anchor);
    this.progress = progress;
    design = compiled.design();
    material = BeamModel.materialOf(compiled);
    turn = fill.turn();
  }

  /** The fill or the sheet. */
  public EObject element() {
    return fill.element();
  }

  public Elasticity at(double density) {
    Between between = between(density);
    double size = between.blend(rung -> sizeOf(rung.turned));
    return between
        .low
        .turned
        .times((1 - between.share) * size / sizeOf(between.low.turned))
        .plus(between.high.turned.times(between.share * size / sizeOf(between.high.turned)));
  }

  /** The change of the stiffness with the density. */
  public Elasticity slope(double density) {
    double low = limited(density) * 0.99;
    double high = limited(density) * 1.01;
    return at(high).plus(at(low).times(-1)).times(1 / (limited(high) - limited(low)));
  }

  /** The largest von Mises stress in the cell's own material. */
  public double peakStress(double density, double[] meanStrain) {
    double[] own = inCellAxes(meanStrain, 2);
    return material.youngsModulus() * between(density).blend(rung -> rung.cell.peakStress(own));
  }

  /** A measure of {@link #at} that takes no time: the mean of its diagonal. */
  double size(double density) {
    return between(density).blend(rung -> sizeOf(rung.turned));
  }

  /** The side of a cube as large as a cell. */
  double cellSize() {
    return Math.cbrt(fill.cellSize().x() * fill.cellSize().y() * fill.cellSize().z());
  }

  boolean hasStruts() {
    return fill.element() instanceof CellFill;
  }

  /** What the worst struts carry under a mean stress. The fill must have struts. */
  CellBuckling.Worst struts(double density, double[] meanStress) {
    double[] own = inCellAxes(meanStress, 1);
    Between between = between(density);
    // A pore size scales the cells, and with them the forces, but not how near they are to
    // buckling.
    double scale = fill.cellSize().x() / ((CellFill) fill.element()).getCellSize().x();
    return new CellBuckling.Worst(
        scale * scale * between.blend(rung -> rung.struts.orElseThrow().under(own).axialForce()),
        between.blend(rung -> rung.struts.orElseThrow().under(own).bucklingUse()));
  }

  static double sizeOf(Elasticity tensor) {
    return IntStream.range(0, 6).mapToDouble(i -> tensor.get(i, i)).sum() / 6;
  }

  private static double limited(double density) {
    return Math.max(LIGHTEST, Math.min(DENSEST, density));
  }

  /** A strain's shears are {@code shears} = 2 times those of its tensor, and a stress's once. */
  private double[] inCellAxes(double[] components, double shears) {
    if (turn.equals(Transform.IDENTITY)) {
      return components;
    }
    Vec3[] axes = {turn.x(), turn.y(), turn.z()};
    double[] own = new double[6];
    for (int a = 0; a < 3; a++) {
      for (int b = a; b < 3; b++) {
        for (int entry = 0; entry < 9; entry++) {
          own[Elasticity.index(a, b)] +=
              axes[a].get(entry / 3)
                  * axes[b].get(entry % 3)
                  * components[Elasticity.index(entry / 3, entry % 3)]
                  * (a == b ? 1 : shears)
                  / (entry / 3 == entry % 3 ? 1 : shears);
        }
      }
    }
    return own;
  }

  private Between between(double density) {
    double place = Math.log(limited(density) / anchor) / RUNG;
    int below = (int) Math.floor(place + ON_RUNG);
    Rung low = rung(below);
    if (place - below < ON_RUNG) {
      return new Between(low, low, 0);
    }
    Rung high = rung(below + 1);
    return new Between(
        low,
        high,
        high.density > low.density
            ? Math.log(limited(density) / low.density) / Math.log(high.density / low.density)
            : 0);
  }

  /** Without a lock, as solving waits for other threads. Two that solve one rung find the same. */
  private Rung rung(int number) {
    Rung known = rungs.get(number);
    if (known != null) {
      return known;
    }
    double density = limited(anchor * Math.exp(RUNG * number));
    SolidCell cell =
        fill.element() instanceof CellFill cells
            ? SolidCells.of(cells, density, design, progress.silent())
            : SolidCells.of((SheetFill) fill.element(), density, design, progress.silent());
    Optional<CellBuckling> struts = Optional.empty();
    if (fill.element() instanceof CellFill original) {
      struts =
          Optional.of(
              new CellBuckling(
                  StrutCell.of(original, density, design).frame(),
                  original.getCellSize(),
                  material));
    }
    Rung made =
        new Rung(
            density,
            cell,
            cell.stiffness().times(material.youngsModulus()).turned(turn.x(), turn.y(), turn.z()),
            struts);
    rungs.put(number, made);
    return made;
  }
}
