package org.strutwork.core.lattice;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.strutwork.core.Progress;
import org.strutwork.core.internal.gradation.BoundedField;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.lattice.LatticeAssembler;
import org.strutwork.core.internal.lattice.LatticeRequest;
import org.strutwork.core.internal.network.CellNetwork;
import org.strutwork.core.internal.network.VoronoiNetwork;
import org.strutwork.core.internal.sizing.Grading;
import org.strutwork.core.internal.tree.BodyRule;
import org.strutwork.core.internal.trim.Surroundings;
import org.strutwork.core.internal.trim.TrimRules;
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
  private final Function<LatticeRequest, Lattice> assembly;
  private final Map<Quantity, ScalarField> gradations = new EnumMap<>(Quantity.class);
  private Optional<Grading.Blend> blend = Optional.empty();
  private Optional<Profile> net = Optional.empty();
  private Optional<Shape> part = Optional.empty();
  private double skin;
  private List<Shape> open = List.of();
  private List<Shape> solid = List.of();
  private List<Shape> empty = List.of();
  private boolean wholeStruts;
  private boolean removeFloating;
  private boolean removeDangling;

  private LatticeBuilder(Function<LatticeRequest, Lattice> assembly) {
    this.assembly = assembly;
  }

  /** Copies of a unit cell that fill a part. */
  public static LatticeBuilder cells(UnitCell cell, CellMap map, Shape part, Profile profile) {
    return new LatticeBuilder(
            recipe ->
                LatticeAssembler.ofFill(
                    new CellNetwork(cell, map, profile, recipe.part()), profile, recipe))
        .within(part);
  }

  /**
   * A Voronoi foam that fills a part, with one cell in each cube of the local spacing. A seed gives
   * the same foam on every machine.
   */
  public static LatticeBuilder voronoi(
      long seed, ScalarField spacing, Shape part, Profile profile) {
    return new LatticeBuilder(
            recipe ->
                LatticeAssembler.ofFill(
                    new VoronoiNetwork(
                        seed,
                        Survey.of(recipe.part()).positive("spacing", spacing),
                        profile,
                        recipe.part()),
                    profile,
                    recipe))
        .within(part);
  }

  /** Explicit struts. The list is not copied, and may make its elements as they are asked for. */
  public static LatticeBuilder of(List<Beam> beams) {
    return new LatticeBuilder(recipe -> LatticeAssembler.ofBeams(beams, recipe));
  }

  /** The part that cuts the struts. Give the same one to the {@code Body}. */
  public LatticeBuilder within(Shape shape) {
    part = Optional.of(shape);
    return this;
  }

  /** Lets a quantity follow a field. A constant field sets it, as for a uniform density. */
  public LatticeBuilder grade(Quantity quantity, ScalarField field) {
    gradations.put(quantity, field);
    return this;
  }

  /** Blends the radii of each strut's own profile, at 0, into those of another, at 1. */
  public LatticeBuilder blend(Profile other, ScalarField share) {
    blend = Optional.of(new Grading.Blend(other, new BoundedField(share, new Range(0, 1))));
    return this;
  }

  /** Keeps only the struts whose axis stays within the part, instead of cutting the others. */
  public LatticeBuilder wholeStruts(boolean wanted) {
    wholeStruts = wanted;
    return this;
  }

  /** Removes the small pieces that are joined neither to the rest nor to a skin or solid region. */
  public LatticeBuilder removeFloating(boolean wanted) {
    removeFloating = wanted;
    return this;
  }

  /**
   * Removes struts with a free end until none is left. A cut end is free unless something holds it.
   */
  public LatticeBuilder removeDangling(boolean wanted) {
    removeDangling = wanted;
    return this;
  }

  /** Ties the cut ends of a fill together with struts along the surface, graded like the rest. */
  public LatticeBuilder surfaceNet(Profile profile) {
    net = Optional.of(profile);
    return this;
  }

  /**
   * Tells of the body's skin and where it is open, because a skin holds the struts that reach it.
   */
  public LatticeBuilder skin(double thickness, List<Shape> openRegions) {
    skin = thickness;
    open = List.copyOf(openRegions);
    return this;
  }

  /** Tells of the body's solid regions, which hold struts, and its empty ones, which cut them. */
  public LatticeBuilder regions(List<Shape> solidRegions, List<Shape> emptyRegions) {
    solid = List.copyOf(solidRegions);
    empty = List.copyOf(emptyRegions);
    return this;
  }

  /**
   * The lattice for a solid with this threshold and node bulge.
   *
   * @throws StrutworkException if the settings contradict each other, a gradation leaves the valid
   *     range, a density cannot be reached, or trimming leaves nothing
   */
  public Lattice build(double threshold, double nodeBulge, Progress progress) {
    return assembly.apply(
        new LatticeRequest(
            new EnumMap<>(gradations),
            blend,
            net,
            new Surroundings(new BodyRule(part, skin, solid, empty, open)),
            new TrimRules(wholeStruts, removeFloating, removeDangling, net.isPresent()),
            threshold,
            nodeBulge,
            progress));
  }
}
