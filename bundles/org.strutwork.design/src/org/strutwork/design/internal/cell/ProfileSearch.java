package org.strutwork.design.internal.cell;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.lattice.Profile;
import org.strutwork.design.internal.elements.Profiles;
import org.strutwork.model.CellFill;
import org.strutwork.model.Design;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.LatticePackage;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.Ids;
import org.strutwork.model.internal.support.MaterialProperties;

/**
 * Finds the symmetric Hermite profile that is best for a cell at a density, on the solid model. Its
 * shape is the radius at four knots from the joint to the middle, and each trial is scaled to the
 * density. All trials share one pair of grids. The gain is then measured anew on finer ones, so
 * that a trial's luck with the voxels is not reported.
 */
public final class ProfileSearch {
  private static final int KNOTS = 4;
  private static final double STEP = 0.08;

  /** Cylinders, waists of three depths, and two that are thin at the joints too. */
  private static final double[][] STARTS = {
    {0, 0, 0},
    {0, 0, -0.15},
    {0.05, -0.05, -0.25},
    {0.1, -0.1, -0.45},
    {0.2, 0.1, -0.2},
    {0.2, 0.25, 0.2}
  };

  /** A fill scales its profile to meet a density, so a shape must bear that by this share. */
  private static final double SCALED = 0.05;

  /** The search ends when the radii of its best trials agree to this share. */
  private static final double SETTLED = 0.02;

  private static final int MOST_TRIALS = 60;

  /** The thickest knot over the thinnest. Beyond it the grid would not show the thinnest. */
  private static final double MOST_TAPER = 3;

  private static final double CHECKED_FINER = 1.5;

  /** More than the cost of any trial that could be solved. */
  private static final double REFUSED = 100;

  private final StrutCell cylinders;
  private final double density;
  private final ProfileGoal goal;
  private final Design design;
  private final Progress progress;
  private final CellGrid grid;

  /** The cylinders' density as the grid sees it, which every trial is given. */
  private final double sampled;

  private double radius;
  private int trials;

  /**
   * The best cell, which has the cylinders themselves if nothing beats them.
   *
   * @param before of cylinders at the same density and node bulge
   * @param voxelSize that on which both were measured
   */
  public record Outcome(
      StrutCell best,
      ProfileGoal goal,
      CellResponse before,
      CellResponse after,
      int trials,
      double voxelSize) {
    public double gain() {
      return after.gainOver(before, goal.aim());
    }

    public String gainInWords() {
      return Numbers.rounded(gain(), 3)
          + " times as "
          + (goal.aim() == ProfileGoal.Aim.STIFFNESS ? "stiff" : "strong")
          + " as cylinders";
    }

    /** Adds the profile to a fill's design, and gives it to the fill. */
    public void applyTo(CellFill fill) {
      Design owner = (Design) EcoreUtil.getRootContainer(fill);
      org.strutwork.model.Profile saved = LatticeFactory.eINSTANCE.createProfile();
      saved.setId(goal.aim() == ProfileGoal.Aim.STIFFNESS ? "stiffest" : "strongest");
      saved.setSymmetric(best.profile().symmetric());
      saved.getSegments().addAll(Profiles.segmentsOf(best.profile()));
      Ids.assign(List.of(saved), owner);
      owner.getProfiles().add(saved);
      fill.eUnset(LatticePackage.Literals.LATTICE__RADIUS);
      fill.setProfile(saved);
    }
  }

  /** The cell's own profile says only how dense it is to be. */
  public ProfileSearch(
      StrutCell cell,
      ProfileGoal goal,
      Optional<Double> voxelSize,
      Design design,
      Progress progress) {
    if (goal.aim() == ProfileGoal.Aim.STRESS && cell.nodeBulge() < 1) {
      throw new StrutworkException(
          "With a node bulge under 1 the joints have sharp creases, where the stress has no finite"
              + " peak. Set it to 1, or optimise the stiffness.");
    }
    this.goal = goal;
    this.design = design;
    this.progress = progress;
    density = cell.density();
    cylinders =
        cell.with(Profile.constant(cell.radii().getAverage()))
            .atDensity(density, StrutCell::density);
    radius = cylinders.radii().getMin();
    if (radius < goal.minRadius()) {
      throw new StrutworkException(
          "At this density even cylinders have a radius of only "
              + Numbers.rounded(radius, 3)
              + " mm. Lower the least radius, raise the density, or enlarge the cell.");
    }
    grid = CellGrid.of(cylinders.solid(), voxelSize, progress.silent());
    sampled = sampledDensity(cylinders);
  }

  public Outcome run() {
    CellResponse plain = respond(cylinders);
    double[] costs = Arrays.stream(STARTS).mapToDouble(shape -> cost(shape, plain)).toArray();
    int start =
        IntStream.range(0, costs.length)
            .boxed()
            .min(Comparator.comparing(i -> costs[i]))
            .orElseThrow();
    Simplex simplex = new Simplex(shape -> cost(shape, plain), STARTS[start], STEP);
    while (trials < MOST_TRIALS && simplex.extent() > SETTLED) {
      simplex.step();
    }
    StrutCell found = finished(simplex.best());
    CellGrid finer = CellGrid.of(cylinders.solid(), grid.voxelSize() / CHECKED_FINER);
    CellResponse before = measure(cylinders, finer);
    CellResponse after = measure(found, finer);
    boolean better = after.gainOver(before, goal.aim()) > 1;
    return new Outcome(
        better ? found : cylinders.with(rounded(cylinders.profile())),
        goal,
        before,
        better ? after : before,
        trials,
        finer.voxelSize());
  }

  /** A shape is the logarithm of each knot's radius over that at the joint. */
  private double cost(double[] shape, CellResponse plain) {
    progress.checkCancelled();
    progress.report(Math.min(trials++, MOST_TRIALS), MOST_TRIALS + 10);
    DoubleSummaryStatistics knots =
        DoubleStream.concat(DoubleStream.of(0), Arrays.stream(shape)).summaryStatistics();
    double taper = knots.getMax() - knots.getMin();
    if (taper > Math.log(MOST_TAPER)) {
      return REFUSED + taper;
    }
    try {
      StrutCell cell = shaped(shape).atDensity(sampled, this::sampledDensity);
      DoubleSummaryStatistics radii = cell.radii();
      radius = radii.getAverage();
      return radii.getMin() < goal.minRadius() || isAtJump(cell)
          ? REFUSED + taper
          : -Math.log(respond(cell).gainOver(plain, goal.aim()));
    } catch (StrutworkException unresolved) {
      // The grid cannot show this shape, or the field cannot make it.
      return REFUSED + taper;
    }
  }

  /** At its true density a shape can be a hair too thin, and is then made more like a cylinder. */
  private StrutCell finished(double[] shape) {
    for (int percent = 100; percent > 0; percent -= 2) {
      double share = percent / 100.0;
      StrutCell cell =
          shaped(Arrays.stream(shape).map(value -> share * value).toArray())
              .atDensity(density, StrutCell::density);
      StrutCell tidy = cell.with(rounded(cell.profile()));
      if (tidy.radii().getMin() >= goal.minRadius()) {
        return tidy;
      }
    }
    return cylinders;
  }

  /**
   * The field follows a sharply turning curve with other supports than a gentle one, and the
   * joints' bulge jumps where that changes. A gain at such an edge would be lost by the least
   * scaling.
   */
  private static boolean isAtJump(StrutCell cell) {
    double thinner =
        cell.scaled(1 - SCALED).struts().get(0).segments().get(0).support() / (1 - SCALED);
    double thicker =
        cell.scaled(1 + SCALED).struts().get(0).segments().get(0).support() / (1 + SCALED);
    return cell.nodeBulge() > 0 && Math.abs(thinner / thicker - 1) > 0.01;
  }

  private StrutCell shaped(double[] shape) {
    double mean = Arrays.stream(shape).sum() / KNOTS;
    double[] radii = new double[2 * KNOTS - 1];
    for (int knot = 0; knot < KNOTS; knot++) {
      radii[knot] = radius * Math.exp((knot == 0 ? 0 : shape[knot - 1]) - mean);
      radii[radii.length - 1 - knot] = radii[knot];
    }
    return cylinders.with(new Profile(Profile.through(radii).pieces().subList(0, KNOTS - 1), true));
  }

  private double sampledDensity(StrutCell cell) {
    return CellGrid.mean(grid.sample(cell.solid(), progress.silent()));
  }

  private CellResponse respond(StrutCell cell) {
    double poissonsRatio = MaterialProperties.of(design.getMaterial()).poissonsRatio();
    return CellResponse.of(
        SolvedCell.elastic(
            grid,
            grid.sample(cell.solid(), progress.silent()),
            poissonsRatio,
            goal.load().stress(),
            progress.silent()),
        goal.load());
  }

  private CellResponse measure(StrutCell cell, CellGrid on) {
    return CellResponse.of(
        SolidCells.solve(cell.solid(), on, design, progress.silent()).elastic(), goal.load());
  }

  /** To the digits that are worth saving. */
  private static Profile rounded(Profile profile) {
    return new Profile(
        profile.pieces().stream()
            .map(Profile.Radii.class::cast)
            .map(
                piece ->
                    new Profile.Radii(
                        piece.share(),
                        Values.rounded(piece.start(), 4),
                        Values.rounded(piece.end(), 4),
                        Values.rounded(piece.startSlope(), 4),
                        Values.rounded(piece.endSlope(), 4)))
            .toList(),
        profile.symmetric());
  }
}
