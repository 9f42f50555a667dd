package org.strutwork.core.internal.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.density.DensityTarget;
import org.strutwork.core.internal.density.FillDensity;
import org.strutwork.core.internal.density.FillPattern;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.lattice.GeneratedLattice.Extent;
import org.strutwork.core.internal.lattice.GeneratedLattice.Family;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.internal.network.FillNetwork;
import org.strutwork.core.internal.network.ListedNetwork;
import org.strutwork.core.internal.sizing.Grading;
import org.strutwork.core.internal.sizing.Sizing;
import org.strutwork.core.internal.trim.Margins;
import org.strutwork.core.internal.trim.SurfaceNet;
import org.strutwork.core.internal.trim.Trimming;
import org.strutwork.core.lattice.Lattice;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.lattice.Quantity;
import org.strutwork.core.lattice.Range;
import org.strutwork.core.lattice.ScalarField;

/** Puts the stages of a lattice together. */
public final class LatticeAssembler {
  /** Trimming cannot remove all of a fill with more struts than this, so it is not checked. */
  private static final int SURELY_SOME_LEFT = 20_000;

  private static final int SEARCHED_SLABS = 16;
  private static final int SURVEYED_BEAMS = 20_000;

  private LatticeAssembler() {}

  public static Lattice ofFill(FillNetwork fill, Profile profile, LatticeRequest recipe) {
    Grading given = recipe.grading(Survey.of(recipe.part()));
    ScalarField density = recipe.gradations().get(Quantity.DENSITY);
    FillPattern pattern =
        new FillPattern(fill, profile, recipe.blend(), recipe.threshold(), recipe.nodeBulge());
    LatticeRequest counted = recipe.withoutEmptyRegions();
    Optional<DensityTarget.Solution> solution =
        density == null
            ? Optional.empty()
            : Optional.of(
                new DensityTarget(pattern, density, recipe.counted(), recipe.progress())
                    .solve(
                        radius ->
                            trimmed(fill, profile, given.withRadius(radius), counted).segments()));
    Grading grading = solution.isEmpty() ? given : given.withRadius(solution.get().radius());
    FillDensity own =
        new FillDensity(
            pattern,
            recipe.counted(),
            () -> trimmed(fill, profile, grading, counted).segments(),
            solution.isEmpty() ? OptionalDouble.empty() : solution.get().missed());
    return withSomeLeft(trimmed(fill, profile, grading, recipe).withDensity(own), recipe);
  }

  private static GeneratedLattice trimmed(
      FillNetwork fill, Profile profile, Grading grading, LatticeRequest recipe) {
    Sizing sizing = new Sizing(recipe.threshold(), recipe.nodeBulge(), grading);
    sizing.check(profile);
    Box bounds = recipe.part().bounds();
    double widest = sizing.widestSupport(profile);
    Trimming trimming =
        new Trimming(
            fill,
            bounds,
            recipe.surroundings(),
            new Margins(sizing.radii(profile), widest),
            recipe.rules());
    List<Family> families =
        new ArrayList<>(List.of(new Family(fill, Optional.of(trimming), sizing)));
    if (recipe.net().isPresent()) {
      Profile net = recipe.net().get();
      sizing.check(net);
      widest = Math.max(widest, sizing.widestSupport(net));
      families.add(
          new Family(
              new SurfaceNet(fill, trimming, recipe.surroundings(), net, sizing.radii(net).low()),
              Optional.empty(),
              sizing));
    }
    return new GeneratedLattice(
        families,
        new Extent(
            bounds,
            fill.census().longest() + widest,
            widest,
            sizing.typicalShare() * sizing.widestSupport(profile)),
        recipe);
  }

  public static Lattice ofBeams(List<Member> beams, LatticeRequest recipe) {
    if (recipe.gradations().containsKey(Quantity.DENSITY) || recipe.net().isPresent()) {
      throw new StrutworkException(
          "Only a fill can have a target density or a surface net, not a skeleton.");
    }
    Grading grading =
        beams.isEmpty()
            ? Grading.NONE
            : recipe.grading(
                Survey.of(recipe.gradations().isEmpty() ? List.of() : pointsOf(beams)));
    Sizing sizing = new Sizing(recipe.threshold(), recipe.nodeBulge(), grading);
    boolean cut =
        !beams.isEmpty()
            && (recipe.surroundings().rule().part().isPresent()
                || !recipe.surroundings().rule().empty().isEmpty()
                || recipe.rules().removesAny());
    Inspector inspector = new Inspector(sizing, cut);
    ListedNetwork network = new ListedNetwork(beams, inspector::inspect);
    Optional<Trimming> trimming =
        cut
            ? Optional.of(
                new Trimming(
                    network,
                    network.bounds(),
                    recipe.surroundings(),
                    new Margins(inspector.radii, inspector.widest),
                    recipe.rules()))
            : Optional.empty();
    Extent extent =
        new Extent(
            network.bounds(), 0, inspector.widest, inspector.supports / Math.max(1, beams.size()));
    return withSomeLeft(
        new GeneratedLattice(List.of(new Family(network, trimming, sizing)), extent, recipe),
        recipe);
  }

  /** Checks the profiles of explicit beams, and notes how thick they get. */
  private static final class Inspector {
    private final Sizing sizing;
    private final boolean needsRadii;
    private @Nullable Profile latest;
    private double latestSupport;
    Range radii = new Range(Double.POSITIVE_INFINITY, 0);
    double widest;
    double supports;

    Inspector(Sizing sizing, boolean needsRadii) {
      this.sizing = sizing;
      this.needsRadii = needsRadii;
    }

    void inspect(Member beam) {
      if (beam.profile() != latest) {
        latest = beam.profile();
        sizing.check(beam.profile());
        double support = sizing.widestSupport(beam.profile());
        widest = Math.max(widest, support);
        latestSupport = sizing.typicalShare() * support;
        radii = needsRadii ? radii.union(sizing.radii(beam.profile())) : radii;
      }
      supports += latestSupport;
    }
  }

  private static List<Vec3> pointsOf(List<Member> beams) {
    List<Vec3> points = new ArrayList<>();
    int steps = Math.max(2, Math.min(32, SURVEYED_BEAMS / beams.size()));
    for (int i = 0; i < beams.size(); i += 1 + beams.size() / SURVEYED_BEAMS) {
      for (int step = 0; step <= steps; step++) {
        points.add(beams.get(i).pointAt((double) step / steps));
      }
    }
    return points;
  }

  /** Says why a lattice is empty, which "no material" from the slicer would not. */
  private static Lattice withSomeLeft(Lattice lattice, LatticeRequest recipe) {

    long count = lattice.estimatedCount();
    if (!recipe.rules().removesAny()
        || count == 0
        || count > SURELY_SOME_LEFT
        || recipe.surroundings().rule().hasWalls()) {
      return lattice;
    }
    Box reach = lattice.segments().reach();
    AtomicBoolean found = new AtomicBoolean();
    for (int i = 0; i < SEARCHED_SLABS && !found.get(); i++) {
      double step = reach.size().z() / SEARCHED_SLABS;
      double z = reach.min().z() + (i + SEARCHED_SLABS / 2) % SEARCHED_SLABS * step;
      lattice.collect(
          new Box(
              new Vec3(reach.min().x(), reach.min().y(), z),
              new Vec3(reach.max().x(), reach.max().y(), z + step)),
          strut -> found.set(true));
    }
    if (!found.get()) {
      throw new StrutworkException(
          "No strut is left once the cut, floating or dangling ones are removed. Keep those, add a"
              + " skin, or make the cells smaller.");
    }
    return lattice;
  }
}
