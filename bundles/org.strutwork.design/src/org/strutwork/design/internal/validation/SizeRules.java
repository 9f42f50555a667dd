package org.strutwork.design.internal.validation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.field.ExactField;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.lattice.Beam;
import org.strutwork.core.lattice.Lattice;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.design.Finding.Code;
import org.strutwork.design.Profiles;
import org.strutwork.design.internal.compile.Beams;
import org.strutwork.design.internal.compile.Import;
import org.strutwork.model.CellFill;
import org.strutwork.model.Design;
import org.strutwork.model.ExplicitSkeleton;
import org.strutwork.model.Fill;
import org.strutwork.model.Gradation;
import org.strutwork.model.GradedValue;
import org.strutwork.model.ImportedSkeleton;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Strut;
import org.strutwork.model.VoronoiFill;
import org.strutwork.model.meta.Values;

/**
 * The rules that need a strut's true size: it must exist, show in the pixels, and follow its curve.
 */
public final class SizeRules {
  private static final double MOST_DEVIATION = 0.02;
  private static final double[] PLACES = {0.5, 0.3, 0.7, 0.1, 0.9, 0.2, 0.8, 0.4, 0.6, 0, 1};

  private final Design design;
  private final Findings findings;
  private final double pixel;

  /**
   * What can be wrong with a strut's size, in words that follow "it" or "the first of 5 struts".
   */
  private enum Fault {
    NONE(Code.EMPTY, ""),
    NEGATIVE(
        Code.NEGATIVE_CURVE,
        "a weight curve that dips below zero. Raise ya and yb, or flatten the tangents."),
    ABSENT(
        Code.BELOW_THRESHOLD,
        "a field that never reaches the threshold, and so no material. Raise the weights or the"
            + " support radius, or lower the threshold."),
    THIN(
        Code.TOO_THIN,
        "a diameter under two pixels: too thin for the pixel size, so slices may show gaps. Use"
            + " smaller pixels or thicker struts.");

    final Code code;
    final String text;

    Fault(Code code, String text) {
      this.code = code;
      this.text = text;
    }
  }

  public SizeRules(Design design, Findings findings) {
    this.design = design;
    this.findings = findings;
    pixel = design.getSlicing().getPixelSize();
  }

  public void checkListed(ExplicitSkeleton skeleton, List<Beam> beams) {
    if (!isResized(skeleton)) {
      List<Strut> struts = Beams.strutsOf(skeleton);
      for (int i = 0; i < beams.size(); i++) {
        warn(struts.get(i), "it has ", faultOf(beams.get(i)));
      }
    }
  }

  public void checkFill(Fill fill) {
    double cell =
        fill instanceof CellFill cells
            ? Arrays.stream(Values.numbers(cells.getCellSize())).min().orElseThrow()
            : ((VoronoiFill) fill).getSpacing();
    if (isResized(fill)) {
      return;
    }
    Profile profile = Profiles.of(fill);
    // Struts of the usual cells are from 0.35 to 1 cell long.
    Beam usual = new Beam(Vec3.ZERO, new Vec3(0.7 * cell, 0, 0), profile);
    warn(fill, "its struts have ", faultOf(usual));
    if (fill.getProfile() == null) {
      if (fill.getRadius() > cell / 2) {
        findings.warn(
            Code.TOO_THICK,
            fill,
            Literals.LATTICE__RADIUS,
            "its struts are thicker than its cells are wide, so it is all but solid. Lower the"
                + " radius, or use larger cells.");
      }
    } else if (profile.deviation(usual.length(), design.getThreshold(), design.getNodeBulge())
        > MOST_DEVIATION) {
      findings.warn(
          Code.INEXACT_PROFILE,
          fill,
          Literals.LATTICE__PROFILE,
          "its profile turns too sharply for struts this short, and is missed by more than 2%. Make"
              + " it gentler, or use larger cells.");
    }
  }

  public void checkImport(ImportedSkeleton element, Import file) {
    for (Import.Group group : file.groups()) {
      Skeleton skeleton = group.skeleton();
      StrutFaults faults = group.faults();
      tell(
          element,
          Code.ZERO_LENGTH_STRUT,
          faults.zeroLength(),
          "zero length, which makes no material. Correct the file.");
      tell(
          element,
          Code.DUPLICATE_STRUT,
          faults.duplicate(),
          "the same ends as an earlier one: a duplicate shows as a thicker strut. Correct the"
              + " file.");
      if (GraphRules.mindsDangling(element)
          && group.keepInside().isEmpty()
          && file.triangles().isEmpty()) {
        tell(
            element,
            Code.DANGLING_STRUT,
            faults.dangling(),
            "a dangling end that no other strut meets. Set removeDangling to leave such struts"
                + " out.");
      }
      if (element.isFileRadii() && skeleton.sizing() != Skeleton.Sizing.NONE) {
        DesignRules.unused(
            element,
            Literals.LATTICE__RADIUS,
            "the file sizes its struts and fileRadii is true",
            findings);
        DesignRules.unused(
            element,
            Literals.LATTICE__PROFILE,
            "the file sizes its struts and fileRadii is true",
            findings);
      }
      if (!isResized(element)) {
        checkSizes(element, group);
      }
    }
  }

  private void checkSizes(ImportedSkeleton element, Import.Group group) {
    Map<Fault, BitSet> faulty = new EnumMap<>(Fault.class);
    int strut = -1;
    for (Beam beam : group.beams()) {
      strut = group.faults().zeroLength().nextClearBit(strut + 1);
      Fault fault = faultOf(beam);
      if (fault == Fault.NONE
          && beam.profile().pieces().get(0).curve().minimum() < 0
          && element.getProfile() == null) {
        fault = Fault.NEGATIVE;
      }
      if (fault != Fault.NONE) {
        faulty.computeIfAbsent(fault, first -> new BitSet()).set(strut);
      }
    }
    faulty.forEach((fault, struts) -> tell(element, fault.code, struts, fault.text));
  }

  /**
   * Where gradations or a density size the struts, looks at those in the middle and towards each
   * corner.
   */
  public void checkSample(org.strutwork.model.Lattice element, Lattice lattice) {
    if (!isResized(element)) {
      return;
    }
    Set<Fault> faults = EnumSet.noneOf(Fault.class);
    Box reach = lattice.segments().reach();
    for (int corner = 0; corner <= 8 && !reach.isEmpty(); corner++) {
      Vec3 place = corner == 8 ? reach.centre() : reach.centre().towards(reach.corner(corner), 0.7);
      lattice.collect(
          new Box(place, place).grown(2 * lattice.segments().typicalSupport()),
          strut -> {
            double radius = Math.max(strut.radiusAt(0.5), strut.radiusAt(0.25));
            faults.add(
                radius >= pixel ? Fault.NONE : strut.thickest() > 0 ? Fault.THIN : Fault.ABSENT);
          });
    }
    for (Gradation gradation : element.getGradations()) {
      if (gradation.getTarget() == GradedValue.RADIUS
          && gradation.getFrom() != null
          && Math.min(gradation.getFrom(), gradation.getTo()) < pixel) {
        faults.add(Fault.THIN);
      }
    }
    faults.forEach(fault -> warn(element, "some of its struts have ", fault));
  }

  private static boolean isResized(org.strutwork.model.Lattice element) {
    return !element.getGradations().isEmpty()
        || element instanceof Fill fill && (fill.getDensity() != null || fill.getMass() != null);
  }

  /**
   * A radius curve must be thick enough everywhere. A weight curve may pinch off, as long as it
   * shows somewhere.
   */
  private Fault faultOf(Beam beam) {
    List<Profile.Piece> pieces = beam.profile().pieces();
    boolean byRadius = false;
    for (Profile.Piece piece : pieces) {
      if (piece instanceof Profile.Radii) {
        byRadius = true;
        if (piece.curve().minimum() < pixel) {
          return Fault.THIN;
        }
      }
    }
    if (byRadius || reaches(beam, pixel)) {
      return Fault.NONE;
    }
    return reaches(beam, 0) ? Fault.THIN : Fault.ABSENT;
  }

  /**
   * Whether a strut of weight curves has material at this distance from its axis, anywhere along
   * it.
   */
  private boolean reaches(Beam beam, double distance) {
    if (design.getNodeBulge() == 1
        && beam.profile().pieces().size() == 1
        && !beam.profile().symmetric()) {
      Profile.Weights only = (Profile.Weights) beam.profile().pieces().get(0);
      if (ExactField.convolution(
              only.curve(), beam.length(), only.support(), beam.length() / 2, distance)
          >= design.getThreshold()) {
        return true;
      }
    }
    List<Segment> segments =
        beam.profile()
            .on(
                Vec3.ZERO,
                new Vec3(beam.length(), 0, 0),
                design.getThreshold(),
                design.getNodeBulge())
            .segments();
    return Arrays.stream(PLACES)
        .anyMatch(
            share ->
                ExactField.at(
                        segments,
                        design.getNodeBulge(),
                        new Vec3(share * beam.length(), distance, 0))
                    >= design.getThreshold());
  }

  private void warn(EObject element, String subject, Fault fault) {
    if (fault != Fault.NONE) {
      findings.warn(fault.code, element, null, subject + fault.text);
    }
  }

  private void tell(ImportedSkeleton element, Code code, BitSet struts, String text) {
    if (!struts.isEmpty()) {
      int others = struts.cardinality() - 1;
      String subject =
          "strut "
              + (struts.nextSetBit(0) + 1)
              + " of "
              + element.getFile()
              + (others == 0 ? " has " : " and " + Numbers.count(others) + " more have ");
      findings.warn(code, element, null, subject + text);
    }
  }
}
