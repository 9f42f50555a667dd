package org.strutwork.design.internal.validation;

import java.util.EnumSet;
import java.util.Set;
import org.strutwork.design.Finding.Code;
import org.strutwork.model.HatchPattern;
import org.strutwork.model.Laser;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.ScanKind;
import org.strutwork.model.Scanning;
import org.strutwork.model.internal.meta.Values;

/** The rules for a laser powder bed process. */
final class ScanRules {
  private ScanRules() {}

  static void check(Scanning scanning, Findings findings) {
    double least = 2 * Math.max(scanning.getHatchSpacing(), scanning.getPatchOverlap());
    if (scanning.getHatchPattern() == HatchPattern.MEANDER) {
      DesignRules.unused(
          scanning, Literals.SCANNING__PATCH_SIZE, "a meander has no patches", findings);
      DesignRules.unused(
          scanning, Literals.SCANNING__PATCH_OVERLAP, "a meander has no patches", findings);
    } else if (scanning.getPatchSize() < least) {
      findings.warn(
          Code.OUT_OF_RANGE,
          scanning,
          Literals.SCANNING__PATCH_SIZE,
          "patchSize is under twice the hatch spacing or the overlap, so no scan paths can be"
              + " written. Make it at least "
              + Values.brief(least)
              + " mm.");
    }
    Set<ScanKind> seen = EnumSet.noneOf(ScanKind.class);
    for (Laser laser : scanning.getLasers()) {
      if (!seen.add(laser.getVectors())) {
        findings.warn(
            Code.BAD_REFERENCE,
            laser,
            Literals.LASER__VECTORS,
            "an earlier laser is for "
                + laser.getVectors().getLiteral()
                + " too, and this one overrides it. Remove one, or choose other vectors.");
      }
      if (laser.getVectors() == ScanKind.POINT) {
        DesignRules.unused(laser, Literals.LASER__SPEED, "the beam rests on a point", findings);
      }
    }
  }
}
