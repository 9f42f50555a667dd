package org.strutwork.design.internal.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.strutwork.design.Finding.Code;
import org.strutwork.design.internal.elements.Skins;
import org.strutwork.model.Design;
import org.strutwork.model.Force;
import org.strutwork.model.Identified;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.LoadCase;
import org.strutwork.model.Optimisation;
import org.strutwork.model.Part;
import org.strutwork.model.Pressure;
import org.strutwork.model.Region;
import org.strutwork.model.RegionKind;
import org.strutwork.model.Scanning;
import org.strutwork.model.Slicing;
import org.strutwork.model.Support;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.internal.support.Ids;
import org.strutwork.slicer.MeshFit;

/** The rules for the design as a whole, its parts, its loads and its settings. */
final class DesignRules {
  private DesignRules() {}

  static void check(EObject element, Findings findings) {
    if (element instanceof Design design) {
      design(design, findings);
    } else if (element instanceof Part part) {
      part(part, findings);

    } else if (element instanceof LoadCase loadCase) {
      loadCase(loadCase, findings);
    } else if (element instanceof Slicing slicing) {
      slicing(slicing, findings);
    } else if (element instanceof Scanning scanning) {
      ScanRules.check(scanning, findings);
    } else if (element instanceof Optimisation goal
        && goal.getMinRadius() != null
        && goal.getMaxRadius() != null
        && goal.getMinRadius() >= goal.getMaxRadius()) {
      findings.error(
          Code.OUT_OF_RANGE,
          goal,
          Literals.OPTIMISATION__MAX_RADIUS,
          "maxRadius is " + Values.format(goal.getMaxRadius()) + ". It must be above minRadius.");
    }
  }

  /** Warns of a value that is given and has no effect. */
  static void unused(
      EObject element, EStructuralFeature feature, String reason, Findings findings) {
    if (element.eIsSet(feature)) {
      findings.warn(
          Code.UNUSED_VALUE,
          element,
          feature,
          feature.getName() + " is not used, because " + reason + ". Remove it.");
    }
  }

  static void ids(List<Identified> scope, Findings findings) {
    Set<String> seen = new HashSet<>();
    for (Identified element : scope) {
      String id = element.getId();
      if (id != null && !Ids.isWellFormed(id)) {
        findings.warn(
            Code.BAD_ID,
            element,
            Literals.IDENTIFIED__ID,
            "the command line cannot name this id. Use only letters, digits, hyphens and"
                + " underscores.");
      } else if (id != null
          && !seen.add(element instanceof org.strutwork.model.Strut ? "strut " + id : id)) {
        findings.warn(
            Code.BAD_ID,
            element,
            Literals.IDENTIFIED__ID,
            "an earlier element has the same id. Rename one.");
      }
    }
  }

  private static void design(Design design, Findings findings) {
    ids(Elements.outline(design, Identified.class), findings);
    openings(design.getRegions(), design.getParts(), findings);
    if (design.getItems().isEmpty()
        && design.getParts().isEmpty()
        && design.getSkeletons().isEmpty()
        && !hasSolidRegion(design.getRegions())) {
      findings.error(
          Code.EMPTY, design, null, "it is empty. Add a part with a fill, or a skeleton.");
    }
  }

  private static void slicing(Slicing slicing, Findings findings) {
    Double tolerance = slicing.getMeshTolerance();
    double voxel = Resolution.of(slicing).voxel();
    if (tolerance != null
        && tolerance > 0
        && tolerance < MeshFit.FINEST_TOLERANCE * voxel * (1 - 1e-9)) {
      findings.warn(
          Code.COARSE_MESH,
          slicing,
          Literals.SLICING__MESH_TOLERANCE,
          "a mesh within "
              + Values.brief(tolerance)
              + " mm needs "
              + Resolution.Step.VOXEL.atMost(tolerance / MeshFit.FINEST_TOLERANCE)
              + ", so none can be written. Use those, or a larger tolerance.");
    }
  }

  private static void part(Part part, Findings findings) {
    if (part.getLattices().isEmpty()
        && part.getSheets().isEmpty()
        && part.getCore() == null
        && !Skins.hasSkin(part)
        && !part.isSolid()
        && !hasSolidRegion(part.getRegions())) {
      findings.warn(
          Code.EMPTY, part, null, "it has no material. Add a fill or a skin, or make it solid.");
    }
    if (part.isSolid()) {
      unused(part, Literals.PART__SKIN, "the part is solid", findings);
    }
    openings(part.getRegions(), List.of(part), findings);
  }

  private static void openings(List<Region> regions, List<Part> parts, Findings findings) {
    for (Region region : regions) {
      if (region.getKeep() == RegionKind.OPEN
          && parts.stream().noneMatch(part -> Skins.hasSkin(part) || part.isSolid())) {
        findings.warn(
            Code.EMPTY,
            region,
            Literals.REGION__KEEP,
            "it opens a skin, and there is none. Add a skin, or remove the region.");
      }
    }
  }

  private static boolean hasSolidRegion(List<Region> regions) {
    return regions.stream().anyMatch(region -> region.getKeep() == RegionKind.SOLID);
  }

  private static void loadCase(LoadCase loadCase, Findings findings) {
    if (loadCase.getConditions().stream()
        .allMatch(each -> each instanceof Force || each instanceof Pressure)) {
      findings.warn(
          Code.BAD_LOAD_CASE, loadCase, null, "nothing holds the lattice. Add a support.");
    } else if (loadCase.getConditions().stream().allMatch(Support.class::isInstance)
        && loadCase.getAcceleration().length() == 0) {
      findings.warn(
          Code.BAD_LOAD_CASE,
          loadCase,
          null,
          "nothing loads the lattice. Add a force, a displacement or an acceleration.");
    }
  }
}
