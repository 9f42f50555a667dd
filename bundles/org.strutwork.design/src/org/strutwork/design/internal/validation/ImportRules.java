package org.strutwork.design.internal.validation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.strutwork.core.field.Cubic;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.design.Finding.Code;
import org.strutwork.design.internal.elements.ImportedGroup;
import org.strutwork.design.internal.elements.StrutFaults;
import org.strutwork.design.internal.validation.StrutSizes.Fault;
import org.strutwork.model.Design;
import org.strutwork.model.ImportedSkeleton;
import org.strutwork.model.LatticePackage.Literals;

/**
 * The rules for the struts of a file. Each fault gives one finding, with the first strut and a
 * count.
 */
public final class ImportRules {
  private final ImportedSkeleton element;
  private final StrutSizes sizes;
  private final Findings findings;

  public ImportRules(ImportedSkeleton element, Design design, Findings findings) {
    this.element = element;
    this.findings = findings;
    sizes = new StrutSizes(design);
  }

  public void check(List<ImportedGroup> groups, boolean hasTriangles) {
    boolean sized = false;
    for (ImportedGroup group : groups) {
      StrutFaults faults = group.faults();
      tell(
          Code.ZERO_LENGTH_STRUT,
          faults.zeroLength(),
          "zero length, which makes no material. Correct the file.");
      tell(
          Code.DUPLICATE_STRUT,
          faults.duplicate(),
          "the same ends as an earlier one: a duplicate shows as a thicker strut. Correct the"
              + " file.");
      if (GraphRules.mindsDangling(element) && group.keepInside().isEmpty() && !hasTriangles) {
        tell(
            Code.DANGLING_STRUT,
            faults.dangling(),
            "a dangling end that no other strut meets. Set removeDangling to leave such struts"
                + " out.");
      }
      if (element.getGradations().isEmpty()) {
        checkSizes(group);
      }
      sized |= group.skeleton().sizing() != Skeleton.Sizing.NONE;
    }
    if (sized && element.isFileRadii()) {
      String reason = "the file sizes its struts and fileRadii is true";
      DesignRules.unused(element, Literals.LATTICE__RADIUS, reason, findings);
      DesignRules.unused(element, Literals.LATTICE__PROFILE, reason, findings);
    }
  }

  private void checkSizes(ImportedGroup group) {
    Skeleton skeleton = group.skeleton();
    Skeleton.Sizing sizing = element.isFileRadii() ? skeleton.sizing() : Skeleton.Sizing.NONE;
    BitSet zeroLength = group.faults().zeroLength();
    Map<Fault, BitSet> faulty = new EnumMap<>(Fault.class);
    double[] thinnest = new double[Fault.values().length];
    Arrays.fill(thinnest, Double.POSITIVE_INFINITY);
    for (int strut = 0, beam = 0; strut < skeleton.strutCount(); strut++) {
      if (!zeroLength.get(strut)) {
        double radius = radiusOf(group, sizing, strut, beam++);
        Fault fault = sizes.ofRadius(radius);
        if (fault == Fault.NONE
            && sizing == Skeleton.Sizing.WEIGHT_CURVES
            && Double.isFinite(radius)
            && ProfileRules.dipsBelowZero(leastWeight(skeleton, strut))) {
          fault = Fault.NEGATIVE;
        }
        if (fault != Fault.NONE) {
          faulty.computeIfAbsent(fault, first -> new BitSet()).set(strut);
          thinnest[fault.ordinal()] = Math.min(thinnest[fault.ordinal()], radius);
        }
      }
    }
    faulty.forEach(
        (fault, struts) -> tell(fault.code, struts, sizes.text(fault, thinnest[fault.ordinal()])));
  }

  /**
   * Infinite for a strut that is surely sound. Makes a beam only where there is doubt: a table may
   * have millions of rows.
   */
  private double radiusOf(ImportedGroup group, Skeleton.Sizing sizing, int strut, int beam) {
    Skeleton skeleton = group.skeleton();
    if (sizing == Skeleton.Sizing.RADII) {
      return Math.min(skeleton.startRadius(strut), skeleton.endRadius(strut));
    }
    boolean sound =
        sizing == Skeleton.Sizing.WEIGHT_CURVES
            && sizes.isSurelySound(
                skeleton.start(strut).distanceTo(skeleton.end(strut)),
                skeleton.weightCurve(strut).support(),
                leastWeight(skeleton, strut) / element.getScale());
    return sound ? Double.POSITIVE_INFINITY : sizes.radiusOf(group.beams().get(beam));
  }

  private static double leastWeight(Skeleton skeleton, int strut) {
    Skeleton.WeightCurve curve = skeleton.weightCurve(strut);
    return Cubic.weights(curve.ya(), curve.yb(), curve.theta1(), curve.theta2()).minimum();
  }

  private void tell(Code code, BitSet struts, String text) {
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
