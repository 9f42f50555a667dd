package org.strutwork.design.internal.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.internal.thickness.ThinSpot;
import org.strutwork.core.internal.thickness.ThinWalls;
import org.strutwork.design.Finding.Code;
import org.strutwork.design.internal.elements.Skins;
import org.strutwork.design.internal.validation.Resolution.Step;
import org.strutwork.model.Design;
import org.strutwork.model.FaceSet;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Part;
import org.strutwork.model.Region;
import org.strutwork.model.RegionKind;
import org.strutwork.model.Seal;
import org.strutwork.model.WallGeometry;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.Elements;

/** Tells of walls and skins that can fall between two samples, and of the steps that keep them. */
public final class WallRules {
  /** A wall that runs out to nothing is known by the thickness that all but this share exceeds. */
  private static final double THINNEST_SHARE = 0.1;

  private static final double SLACK = 1.001;

  private final Resolution resolution;
  private final Findings findings;

  public WallRules(Resolution resolution, Findings findings) {
    this.resolution = resolution;
    this.findings = findings;
  }

  /** Skins, walls and seals face every way, so any step that is longer can lose some of them. */
  public void checkStated(Design design) {
    for (Part part : design.getParts()) {
      if (!part.isSolid()) {
        checkStated(part, Literals.PART__SKIN, "skin", Skins.thinnest(part));
      }
    }
    for (WallGeometry wall : Elements.outline(design, WallGeometry.class)) {
      if (wall.getOf() instanceof FaceSet
          && wall.eContainer() instanceof Region region
          && region.getKeep() == RegionKind.SOLID) {
        checkStated(wall, Literals.WALL_GEOMETRY__THICKNESS, "thickness", wall.getThickness());
      }
    }
    for (Seal seal : Elements.outline(design, Seal.class)) {
      checkStated(seal, Literals.SEAL__THICKNESS, "thickness", seal.getThickness());
    }
  }

  private void checkStated(
      EObject element, EStructuralFeature feature, String name, double thickness) {
    List<Step> steps = resolution.stepsOver(SLACK * thickness);
    if (thickness > 0 && !steps.isEmpty()) {
      String where =
          steps.equals(List.of(Step.LAYER))
              ? " where it lies level"
              : steps.equals(List.of(Step.PIXEL)) ? " where it stands upright" : "";
      findings.warn(
          Code.THIN_WALL,
          element,
          feature,
          "its "
              + name
              + " of "
              + Values.brief(thickness)
              + " mm"
              + consequence(steps)
              + where
              + remedy(steps, step -> thickness));
    }
  }

  /** One finding for all the thin spots of an element. */
  public void report(EObject element, List<ThinSpot> spots) {
    if (spots.isEmpty()) {
      return;
    }
    List<Step> steps = new ArrayList<>(List.of(Step.values()));
    steps.removeIf(step -> lostTo(step, spots).isEmpty());
    ThinSpot thinnest = thinnest(spots);
    findings.warn(
        Code.THIN_WALL,
        element,
        null,
        "a wall of "
            + Numbers.rounded(thinnest.thickness(), 2)
            + " mm at "
            + place(thinnest.middle())
            + consequence(steps)
            + ". About "
            + Numbers.rounded(ThinWalls.areaOf(spots), 2)
            + " mm² are too thin"
            + remedy(steps, step -> thinnest(lostTo(step, spots)).thickness()));
  }

  /** A point to a hundredth of a millimetre. */
  static String place(Vec3 point) {
    return "("
        + Numbers.exact(Math.round(100 * point.x()) / 100.0)
        + ", "
        + Numbers.exact(Math.round(100 * point.y()) / 100.0)
        + ", "
        + Numbers.exact(Math.round(100 * point.z()) / 100.0)
        + ")";
  }

  private List<ThinSpot> lostTo(Step step, List<ThinSpot> spots) {
    return spots.stream()
        .filter(spot -> resolution.across(step, spot.normal()) > SLACK * spot.thickness())
        .toList();
  }

  private static ThinSpot thinnest(List<ThinSpot> spots) {
    List<ThinSpot> sorted = new ArrayList<>(spots);
    sorted.sort(Comparator.comparingDouble(ThinSpot::thickness));
    double left = THINNEST_SHARE * ThinWalls.areaOf(spots);
    int index = 0;
    while (index + 1 < sorted.size() && left > sorted.get(index).area()) {
      left -= sorted.get(index++).area();
    }
    return sorted.get(index);
  }

  private static String consequence(List<Step> steps) {
    String outputs =
        !steps.contains(Step.VOXEL) ? "slices" : steps.size() == 1 ? "meshes" : "slices and meshes";
    return " is thinner than "
        + listed(steps, step -> step.one)
        + ", so "
        + outputs
        + " may lose it";
  }

  private static String remedy(List<Step> steps, Function<Step, Double> thickness) {
    return ". Use "
        + listed(steps, step -> step.atMost(thickness.apply(step)))
        + ", or thicken it.";
  }

  private static String listed(List<Step> steps, Function<Step, String> words) {
    List<String> all = steps.stream().map(words).toList();
    int last = all.size() - 1;
    return (last == 0 ? "" : String.join(", ", all.subList(0, last)) + " and ") + all.get(last);
  }
}
