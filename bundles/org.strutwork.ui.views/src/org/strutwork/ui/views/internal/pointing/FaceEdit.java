package org.strutwork.ui.views.internal.pointing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.internal.elements.HoleWalls;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.design.internal.elements.Skins;
import org.strutwork.design.internal.plate.Orientations;
import org.strutwork.model.Condition;
import org.strutwork.model.Design;
import org.strutwork.model.DistanceSource;
import org.strutwork.model.DrainGeometry;
import org.strutwork.model.FaceChoice;
import org.strutwork.model.FaceSet;
import org.strutwork.model.Fill;
import org.strutwork.model.Force;
import org.strutwork.model.Gradation;
import org.strutwork.model.GradedValue;
import org.strutwork.model.Lattice;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.LoadCase;
import org.strutwork.model.Part;
import org.strutwork.model.Place;
import org.strutwork.model.PlaceZone;
import org.strutwork.model.Region;
import org.strutwork.model.RegionKind;
import org.strutwork.model.SheetFill;
import org.strutwork.model.WallGeometry;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.views.internal.selection.Enclosing;

/** What can be done with picked faces. The first spot is the one under the pointer. */
public enum FaceEdit {
  KEEP_SOLID("&Keep Solid"),
  KEEP_HOLES_SOLID("Keep All &Holes Solid"),
  OPEN("&Open the Skin"),
  DRAIN("&Drain Here"),
  GRADE("&Grade from Here"),
  SUPPORT("&Support"),
  FORCE("Load with a &Force"),
  PRESSURE("Load with a P&ressure"),
  LAY_ON_PLATE("&Lay on the Plate"),
  NAME("&Name These Faces");

  private static final LatticeFactory FACTORY = LatticeFactory.eINSTANCE;
  private static final double USUAL_WALL = 2;
  private static final double USUAL_FORCE = 100;

  final String label;

  FaceEdit(String label) {
    this.label = label;
  }

  public boolean applies(List<Spot> spots) {
    Spot spot = spots.get(0);
    Part part = spot.part();
    return switch (this) {
      case KEEP_SOLID -> !part.isSolid();
      case KEEP_HOLES_SOLID -> !part.isSolid() && !spot.faces().holes().isEmpty();
      case OPEN, DRAIN -> !part.isSolid() && Skins.thickest(part) > 0;
      case GRADE -> !part.getLattices().isEmpty() || !part.getSheets().isEmpty();
      case SUPPORT, FORCE, PRESSURE, LAY_ON_PLATE, NAME -> true;
    };
  }

  /** Makes the change as one undo step, and selects what it has made. */
  public void run(OpenDesign design, List<Spot> spots) {
    List<EObject> made = new ArrayList<>();
    design.edit(label.replace("&", ""), () -> made.add(make(design, spots)));
    design.select(made);
  }

  private EObject make(OpenDesign design, List<Spot> spots) {
    Spot spot = spots.get(0);
    double wall = Math.max(USUAL_WALL, Values.rounded(2 * Skins.thickest(spot.part()), 2));
    return switch (this) {
      case KEEP_SOLID ->
          around(spots, spot.hole().isPresent() ? "boss" : "pad", RegionKind.SOLID, wall);
      case KEEP_HOLES_SOLID -> HoleWalls.add(spot.part(), wall);
      case OPEN -> open(spots);
      case DRAIN -> drain(spot);
      case GRADE -> grade(design, spots);
      case SUPPORT -> load(design, FACTORY.createSupport(), spots, "held");
      case FORCE -> load(design, FACTORY.createForce(), spots, "loaded");
      case PRESSURE -> load(design, FACTORY.createPressure(), spots, "pressed");
      case LAY_ON_PLATE -> lay(design.model(), spot);
      case NAME -> NamedPlaces.of(spots, noun(spots));
    };
  }

  private static String noun(List<Spot> spots) {
    Spot spot = spots.get(0);
    return (spot.hole().isPresent() ? "hole" : spot.isBoundless() ? "spot" : "face")
        + (spots.size() > 1 ? "s" : "");
  }

  private static Region around(List<Spot> spots, String name, RegionKind keep, double thickness) {
    Spot spot = spots.get(0);
    if (spot.isBoundless()) {
      return NamedPlaces.region(spot.part(), name, keep, NamedPlaces.ball(spot));
    }
    WallGeometry wall = FACTORY.createWallGeometry();
    wall.setOf(NamedPlaces.of(spots, noun(spots)));
    wall.setThickness(thickness);
    return NamedPlaces.region(spot.part(), name, keep, wall);
  }

  private static EObject open(List<Spot> spots) {
    Part part = spots.get(0).part();
    Place before = part.getOpenOn();
    if (spots.get(0).isBoundless()
        || before instanceof Region
        || before instanceof FaceSet set && set.isInvert()) {
      return around(
          spots, "opening", RegionKind.OPEN, Values.rounded(1.25 * Skins.thickest(part), 3));
    }
    List<FaceChoice> choices = NamedPlaces.choices(spots);
    if (before instanceof FaceSet set) {
      if (EcoreUtil.UsageCrossReferencer.find(set, EcoreUtil.getRootContainer(part)).size() == 1) {
        set.getChoices().addAll(choices);
        return set;
      }
      // Whatever else uses that set must not get these faces too.
      choices.addAll(0, EcoreUtil.copyAll(set.getChoices()));
    }
    FaceSet open = NamedPlaces.faces(part, "open", choices);
    part.setOpenOn(open);
    return open;
  }

  private static Region drain(Spot spot) {
    DrainGeometry drain = FACTORY.createDrainGeometry();
    drain.setAt(Tidy.of(spot.frame().inverse().apply(spot.point())));
    return NamedPlaces.region(spot.part(), "drain", RegionKind.OPEN, drain);
  }

  /** The selected fill, or else the part's first, becomes thickest at the faces. */
  private static Gradation grade(OpenDesign design, List<Spot> spots) {
    Part part = spots.get(0).part();
    List<EObject> fills = new ArrayList<>(part.getLattices());
    fills.addAll(part.getSheets());
    EObject fill =
        fills.stream()
            .filter(each -> EcoreUtil.isAncestor(each, design.selection().get(0)))
            .findFirst()
            .orElse(fills.get(0));
    List<Gradation> gradations =
        fill instanceof SheetFill sheet ? sheet.getGradations() : ((Lattice) fill).getGradations();
    Gradation gradation = (Gradation) Elements.create(Literals.GRADATION, fill);
    if (fill instanceof Fill struts && (struts.getDensity() != null || struts.getMass() != null)) {
      double density = Objects.requireNonNullElse(struts.getDensity(), 0.3);
      gradation.setTarget(GradedValue.DENSITY);
      gradation.setFrom(Values.rounded(0.75 * density, 3));
      gradation.setTo(Values.rounded(Math.min(0.9, 1.25 * density), 3));
    }
    Double thin = gradation.getFrom();
    gradation.setFrom(gradation.getTo());
    gradation.setTo(thin);
    DistanceSource distance = FACTORY.createDistanceSource();
    distance.setOf(NamedPlaces.of(spots, noun(spots)));
    gradation.setSource(distance);
    // Two gradations of the size would contradict each other.
    gradations.removeIf(
        other ->
            Set.of(GradedValue.RADIUS, GradedValue.DENSITY, GradedValue.WALL)
                .contains(other.getTarget()));
    gradations.add(gradation);
    return gradation;
  }

  /** In the selected load case, or else in the last. */
  private static Condition load(
      OpenDesign design, Condition condition, List<Spot> spots, String name) {
    Spot spot = spots.get(0);
    List<LoadCase> cases = design.model().getLoadCases();
    if (cases.isEmpty()) {
      cases.add((LoadCase) Elements.create(Literals.LOAD_CASE, design.model()));
    }
    LoadCase loadCase =
        Enclosing.of(design.selection().get(0), LoadCase.class).orElse(cases.get(cases.size() - 1));
    PlaceZone zone = FACTORY.createPlaceZone();
    zone.setPlace(NamedPlaces.of(spots, name));
    condition.setZone(zone);
    if (condition instanceof Force force) {
      force.setTotal(
          Tidy.of(Placements.frameOf(loadCase).inverse().direction(push(spot)).times(USUAL_FORCE)));
    }
    loadCase.getConditions().add(NamedPlaces.named(condition, "", loadCase));
    return condition;
  }

  /** Into a face; in a hole, across it and as nearly downwards as can be, as a pin pushes. */
  private static Vec3 push(Spot spot) {
    if (spot.hole().isEmpty()) {
      return spot.normal().times(-1);
    }
    Vec3 axis = spot.hole().get().direction();
    Vec3 down = Math.abs(axis.z()) < 0.9 ? new Vec3(0, 0, -1) : new Vec3(0, -1, 0);
    return down.minus(axis.times(down.dot(axis))).normalized();
  }

  /** A hole goes down by its mouth, which leaves it upright. */
  private static Design lay(Design model, Spot spot) {
    Vec3 down =
        spot.hole()
            .map(hole -> spot.centre().minus(hole.position()).normalized())
            .orElse(spot.normal());
    Vec3 upright =
        Transform.placement(Vec3.ZERO, spot.part().getRotation())
            .direction(spot.frame().inverse().direction(down));
    model.setOrientation(Orientations.rotationFor(Tidy.of(upright.times(-1e4))));
    return model;
  }
}
