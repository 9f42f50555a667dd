package org.strutwork.design.internal.validation;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.lattice.Beam;
import org.strutwork.core.lattice.Lattice;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.lattice.Range;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.Finding.Code;
import org.strutwork.design.internal.elements.Profiles;
import org.strutwork.design.internal.elements.StrutFaults;
import org.strutwork.design.internal.elements.StrutPaths;
import org.strutwork.design.internal.validation.StrutSizes.Fault;
import org.strutwork.model.CellFill;
import org.strutwork.model.Design;
import org.strutwork.model.ExplicitSkeleton;
import org.strutwork.model.Fill;
import org.strutwork.model.Gradation;
import org.strutwork.model.GradedValue;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Strut;
import org.strutwork.model.TetrahedralFill;
import org.strutwork.model.VoronoiFill;
import org.strutwork.model.internal.meta.Values;

/**
 * The rules that need a strut's true size: it must show in the slices, suit its cell, and follow
 * its curve.
 */
public final class SizeRules {
  private static final double MOST_DEVIATION = 0.02;

  /** Each takes a fit, so a skeleton of very many shapes has only its first ones checked. */
  private static final int MOST_CHECKED_SHAPES = 50;

  /** The radius, in cells, from which every point lies in thousands of struts. */
  private static final double ABSURD_RADIUS = 2;

  /** Twenty times the largest job that the manual reckons with. */
  private static final double MOST_STRUTS = 2e10;

  /** Up to this many struts are made in seconds, so it is no harm if the grid cannot show them. */
  private static final double QUICKLY_MADE = 5e6;

  /** In the strut's radii. A tighter bend makes it more than 2% too thick. */
  private static final double TIGHTEST_BEND = 4;

  private final Design design;
  private final Findings findings;
  private final StrutSizes sizes;

  public SizeRules(Design design, Findings findings) {
    this.design = design;
    this.findings = findings;
    sizes = new StrutSizes(design);
  }

  public void checkListed(ExplicitSkeleton skeleton, List<Beam> beams) {
    List<Strut> struts = StrutFaults.withLength(skeleton);
    for (int i = 0; i < beams.size(); i++) {
      if (StrutPaths.isCurved(struts.get(i))) {
        checkBend(struts.get(i), beams.get(i));
      }
    }
    if (isResized(skeleton)) {
      return;
    }
    Set<Profile> checked = new HashSet<>();
    for (int i = 0; i < beams.size(); i++) {
      Beam beam = beams.get(i);
      Strut strut = struts.get(i);
      sizes.report(strut, "it has ", sizes.radiusOf(beam), findings);
      if (strut.getRadius() == null
          && checked.size() < MOST_CHECKED_SHAPES
          && checked.add(beam.profile())) {
        checkFit(strut, beam, "a strut this short", "the strut longer");
      }
    }
  }

  public void checkFill(Fill fill, Box part) {
    double cell = cellOf(fill);
    if (cell > part.size().length()) {
      warnOfLargeCell(fill, part, findings);
    }
    if (!isResized(fill)) {
      // Struts of the usual cells are from 0.35 to 1 cell long.
      Beam usual = new Beam(Vec3.ZERO, new Vec3(0.7 * cell, 0, 0), Profiles.of(fill));
      sizes.report(fill, "its struts have ", sizes.radiusOf(usual), findings);
      if (fill.getProfile() != null) {
        checkFit(fill, usual, "struts this short", "the cells larger");
      }
    }
  }

  static void warnOfLargeCell(EObject fill, Box part, Findings findings) {
    findings.warn(
        Code.SUSPECT_UNIT,
        fill,
        null,
        "one cell is larger than the whole part, which is "
            + Values.brief(part.size().length())
            + " mm across. Use smaller cells, or check the part's unit.");
  }

  private void checkBend(Strut strut, Beam beam) {
    double bend = 1 / StrutPaths.of(strut).orElseThrow().greatestCurvature();
    double radius =
        beam.profile()
            .on(beam.start(), beam.end(), design.getThreshold(), design.getNodeBulge())
            .thickest();
    if (bend < TIGHTEST_BEND * radius) {
      findings.error(
          Code.INEXACT_PROFILE,
          strut,
          Literals.STRUT__START_TANGENT,
          "it bends with a radius of "
              + Numbers.rounded(bend, 2)
              + " mm, and keeps its own radius only from "
              + Numbers.rounded(TIGHTEST_BEND * radius, 2)
              + " mm on. Make it gentler or thinner.");
    }
  }

  /** Refuses, before any strut is made, struts so thick that making them would never end. */
  public static void requireRoom(Fill fill, Optional<Range> gradedRadii) {
    double radius = thickest(fill, gradedRadii);
    if (radius > ABSURD_RADIUS * cellOf(fill)) {
      throw new StrutworkException(
          "its struts, of radius "
              + Values.brief(radius)
              + " mm, bury its cells of "
              + Values.brief(cellOf(fill))
              + " mm. Make them thinner, or use larger cells.");
    }
  }

  /** Refuses a fill whose struts could not be made in days, or not be seen once they were. */
  public void requireCountable(Fill fill, long struts, Shape part) {
    double samples = part.volume() / Resolution.of(design.getSlicing()).sampleVolume();
    if (struts <= MOST_STRUTS && struts <= Math.max(QUICKLY_MADE, samples)) {
      return;
    }
    String census =
        "its cells of "
            + Values.brief(cellOf(fill))
            + " mm make about "
            + Workload.roughly(struts)
            + " struts in a part "
            + Values.brief(part.bounds().diagonal())
            + " mm across";
    throw new StrutworkException(
        census
            + (struts > MOST_STRUTS
                ? "; the limit is " + Workload.roughly(MOST_STRUTS) + ". Use larger cells"
                : ", which is more than one to each sample. Use larger cells, or smaller pixels and"
                    + " layers")
            + ", or check the part's unit.");
  }

  /**
   * Where gradations or a density size the struts, looks at those in the middle and towards each
   * corner.
   */
  public void checkBuilt(
      org.strutwork.model.Lattice element, Lattice lattice, Optional<Range> gradedRadii) {
    if (element instanceof Fill fill && thickest(fill, gradedRadii) > cellOf(fill) / 2) {
      findings.warn(
          Code.TOO_THICK,
          fill,
          Literals.LATTICE__RADIUS,
          "its struts are thicker than its cells are wide, so it is all but solid. Lower the"
              + " radius, or use larger cells.");
    }
    if (!isResized(element)) {
      return;
    }
    Map<Fault, Double> thinnest = new EnumMap<>(Fault.class);
    DoubleConsumer note = radius -> thinnest.merge(sizes.ofRadius(radius), radius, Math::min);
    gradedRadii.ifPresent(radii -> note.accept(radii.low()));
    Box reach = lattice.segments().reach();
    // A graded radius tells the thinnest plain strut by itself, and making struts takes time.
    boolean known =
        gradedRadii.isPresent()
            && element instanceof Fill
            && element.getProfile() == null
            && element.getGradations().size() == 1;
    for (int corner = 0; corner <= 8 && !known && !reach.isEmpty(); corner++) {
      Vec3 place = corner == 8 ? reach.centre() : reach.centre().towards(reach.corner(corner), 0.7);
      lattice.collect(
          new Box(place, place).grown(2 * lattice.segments().typicalSupport()),
          strut -> {
            double radius = Math.max(strut.radiusAt(0.5), strut.radiusAt(0.25));
            note.accept(radius > 0 ? radius : strut.thickest());
          });
    }
    thinnest
        .values()
        .forEach(radius -> sizes.report(element, "some of its struts have ", radius, findings));
  }

  private void checkFit(EObject element, Beam beam, String struts, String remedy) {
    if (beam.profile().deviation(beam.length(), design.getThreshold(), design.getNodeBulge())
        > MOST_DEVIATION) {
      findings.warn(
          Code.INEXACT_PROFILE,
          element,
          null,
          "its profile turns too sharply for "
              + struts
              + ", and is missed by more than 2%. Make it gentler, or "
              + remedy
              + ".");
    }
  }

  /** The greatest radius that a fill is given; 0 where a density chooses it. */
  private static double thickest(Fill fill, Optional<Range> gradedRadii) {
    if (LatticeRules.followsDensity(fill)) {
      return 0;
    }
    return gradedRadii.isPresent()
        ? gradedRadii.get().high()
        : Profiles.of(fill).pieces().stream()
            .mapToDouble(
                piece ->
                    piece instanceof Profile.Weights weights
                        ? weights.support() / 2
                        : piece.curve().maximum())
            .max()
            .orElseThrow();
  }

  /** The least edge of a fill's cell, or the widest spacing of a foam. */
  private static double cellOf(Fill fill) {
    if (fill instanceof CellFill cells) {
      Vec3 size = cells.getCellSize();
      return Math.min(size.x(), Math.min(size.y(), size.z()));
    }
    for (Gradation gradation : fill.getGradations()) {
      if (gradation.getTarget() == GradedValue.SPACING && gradation.getFrom() != null) {
        return Math.max(gradation.getFrom(), gradation.getTo());
      }
    }
    return fill instanceof VoronoiFill foam
        ? foam.getSpacing()
        : ((TetrahedralFill) fill).getSpacing();
  }

  private static boolean isResized(org.strutwork.model.Lattice element) {
    return !element.getGradations().isEmpty() || LatticeRules.followsDensity(element);
  }
}
