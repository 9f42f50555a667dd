package org.strutwork.analysis.internal.pores;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.lattice.GeneratedLattice;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.internal.tree.Constant;
import org.strutwork.core.internal.tree.FieldShape;
import org.strutwork.core.lattice.CellMap;
import org.strutwork.core.lattice.LatticeBuilder;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.lattice.Quantity;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.core.lattice.UnitCell;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;

/** The pores of an endless fill of one cell. They scale with the cell, at a given density. */
public final class CellPores {

  private CellPores() {}

  /** The part to fill for {@link #of}: three cells each way. */
  public static Box block(Vec3 cell) {
    double side = 3 * pitch(cell);
    return new Box(Vec3.ZERO, new Vec3(side, side, side));
  }

  /**
   * Measures the middle of a solid that fills the {@link #block}.
   *
   * @param thinnest the least diameter of a strut, or thickness of a wall
   */
  public static PoreSurvey.Sizes of(Solid solid, Vec3 cell, double thinnest, Progress progress) {
    PoreSpace space = new PoreSpace(solid, Constant.INSIDE, block(cell), pitch(cell), thinnest);
    return new PoreSurvey(space, new JavaEvaluator(), progress).sizesOfMiddleCell();
  }

  /** For struts at a relative density, with a design's threshold and node bulge. */
  public static PoreSurvey.Sizes ofStruts(
      UnitCell unit,
      Vec3 cell,
      Profile profile,
      double density,
      double threshold,
      double nodeBulge,
      Progress progress) {
    Shape block = Shapes.box(block(cell));
    GeneratedLattice lattice =
        (GeneratedLattice)
            LatticeBuilder.cells(
                    unit, new CellMap.Cartesian(cell, Transform.IDENTITY), block, profile)
                .grade(Quantity.DENSITY, ScalarField.constant(density))
                .build(threshold, nodeBulge, progress);
    DoubleSummaryStatistics radii = new DoubleSummaryStatistics();
    lattice.forEachRadiusRange(range -> radii.accept(range.low()), progress);
    Solid solid = new Solid(List.of(Body.of(lattice.segments(), block)), threshold, nodeBulge);
    return of(solid, cell, 2 * radii.getMin(), progress);
  }

  /** For a sheet or a network that fills the {@link #block}. */
  public static PoreSurvey.Sizes ofSheet(Shape sheet, Vec3 cell, Progress progress) {
    Body body =
        new Body(
            List.of(),
            Optional.of(Shapes.box(block(cell))),
            0,
            0,
            List.of(sheet),
            List.of(),
            List.of());
    return of(new Solid(List.of(body), 1, 1), cell, ((FieldShape) sheet).detail(), progress);
  }

  private static double pitch(Vec3 cell) {
    return Math.max(cell.x(), Math.max(cell.y(), cell.z()));
  }
}
