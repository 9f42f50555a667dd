package org.strutwork.core.lattice;

import java.util.List;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.internal.cell.CellLayout;
import org.strutwork.core.internal.lattice.LatticeOrder;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.internal.network.CellNetwork;
import org.strutwork.core.internal.network.VoronoiNetwork;
import org.strutwork.core.shape.Shape;

/**
 * Describes a lattice and builds it.
 *
 * <pre>{@code
 * Shape part = Shapes.sphere(20, Vec3.ZERO);
 * CellMap map = new CellMap.Cartesian(new Vec3(5, 5, 5), Transform.IDENTITY);
 * Lattice lattice =
 *     LatticeBuilder.cells(UnitCell.named("octet"), map, part, Profile.constant(0.4))
 *         .removeFloating(true)
 *         .build(0.2, 1, Progress.NONE);
 * Solid solid = new Solid(List.of(Body.of(lattice.segments(), part)), 0.2, 1);
 * }</pre>
 */
public final class LatticeBuilder {
  private final LatticeOrder order;

  private LatticeBuilder(LatticeOrder order) {
    this.order = order;
  }

  /** Copies of a unit cell that fill a part. */
  public static LatticeBuilder cells(UnitCell cell, CellMap map, Shape part, Profile profile) {
    return new LatticeBuilder(
        LatticeOrder.fill(
            room -> new CellNetwork(cell, CellLayout.of(map, false), profile, room),
            part,
            profile));
  }

  /**
   * A Voronoi foam that fills a part, with one cell in each cube of the local spacing. A seed gives
   * the same foam on every machine.
   */
  public static LatticeBuilder voronoi(
      long seed, ScalarField spacing, Shape part, Profile profile) {
    return new LatticeBuilder(
        LatticeOrder.fill(
            room -> VoronoiNetwork.of(seed, spacing, profile, room, Transform.IDENTITY),
            part,
            profile));
  }

  /** Explicit struts. The list is not copied, and may make its elements as they are asked for. */
  public static LatticeBuilder of(List<Beam> beams) {
    return new LatticeBuilder(LatticeOrder.of(Member.allOf(beams)));
  }

  /** The part that cuts the struts. Give the same one to the {@code Body}. */
  public LatticeBuilder within(Shape shape) {
    order.within(shape);
    return this;
  }

  /** Lets a quantity follow a field. A constant field sets it, as for a uniform density. */
  public LatticeBuilder grade(Quantity quantity, ScalarField field) {
    order.grade(quantity, field);
    return this;
  }

  /** Blends the radii of each strut's own profile, at 0, into those of another, at 1. */
  public LatticeBuilder blend(Profile other, ScalarField share) {
    order.blend(other, share);
    return this;
  }

  /** Keeps only the struts whose axis stays within the part, instead of cutting the others. */
  public LatticeBuilder wholeStruts(boolean wanted) {
    order.wholeStruts(wanted);
    return this;
  }

  /** Removes the small pieces that are joined neither to the rest nor to a skin or solid region. */
  public LatticeBuilder removeFloating(boolean wanted) {
    order.removeFloating(wanted);
    return this;
  }

  /**
   * Removes struts with a free end until none is left. A cut end is free unless something holds it.
   */
  public LatticeBuilder removeDangling(boolean wanted) {
    order.removeDangling(wanted);
    return this;
  }

  /** Ties the cut ends of a fill together with struts along the surface, graded like the rest. */
  public LatticeBuilder surfaceNet(Profile profile) {
    order.surfaceNet(profile);
    return this;
  }

  /**
   * Tells of the body's skin and where it is open, because a skin holds the struts that reach it.
   */
  public LatticeBuilder skin(double thickness, List<Shape> openRegions) {
    order.skin(thickness, openRegions);
    return this;
  }

  /** Tells of the body's solid regions, which hold struts, and its empty ones, which cut them. */
  public LatticeBuilder regions(List<Shape> solidRegions, List<Shape> emptyRegions) {
    order.regions(solidRegions, emptyRegions);
    return this;
  }

  /**
   * The lattice for a solid with this threshold and node bulge.
   *
   * @throws StrutworkException if the settings contradict each other, a gradation leaves the valid
   *     range, a density cannot be reached, or trimming leaves nothing
   */
  public Lattice build(double threshold, double nodeBulge, Progress progress) {
    return order.build(threshold, nodeBulge, progress);
  }
}
