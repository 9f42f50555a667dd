package org.strutwork.design.internal.validation;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.Finding.Code;
import org.strutwork.model.Design;
import org.strutwork.model.Item;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Supports;

/** The rules for a build, its items, and supports. */
final class BuildRules {
  private BuildRules() {}

  static void check(EObject element, Findings findings) {
    if (element instanceof Design design && !design.getItems().isEmpty()) {
      if (Stream.of(
              design.getParts(), design.getSkeletons(), design.getRegions(), design.getLoadCases())
          .anyMatch(own -> !own.isEmpty())) {
        findings.error(
            Code.BAD_REFERENCE,
            design,
            null,
            "a build holds only items. Move its parts, struts, regions and loads into a design, and"
                + " add that as an item.");
      }
      if (!Vec3.ZERO.equals(design.getOrientation())) {
        findings.error(
            Code.OUT_OF_RANGE,
            design,
            Literals.DESIGN__ORIENTATION,
            "a build's plate cannot be turned. Turn its items instead.");
      }
    } else if (element instanceof Item item && item.getCentre() != null && item.getCopies() > 1) {
      findings.error(
          Code.OUT_OF_RANGE,
          item,
          Literals.ITEM__CENTRE,
          "several copies cannot have one centre. Leave it empty, or add an item for each.");
    } else if (element instanceof Supports supports
        && supports.getStemDiameter() != null
        && supports.getTipDiameter() != null
        && supports.getStemDiameter() < supports.getTipDiameter()) {
      findings.error(
          Code.OUT_OF_RANGE,
          supports,
          Literals.SUPPORTS__STEM_DIAMETER,
          "the stem is thinner than the tip, so it would break first. Thicken it.");
    }
  }
}
