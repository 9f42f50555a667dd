package org.strutwork.ui.views.internal.pointing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.core.geometry.Transform;
import org.strutwork.model.FaceChoice;
import org.strutwork.model.FaceKind;
import org.strutwork.model.FaceSet;
import org.strutwork.model.Geometry;
import org.strutwork.model.Identified;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.Part;
import org.strutwork.model.Place;
import org.strutwork.model.PointChoice;
import org.strutwork.model.Region;
import org.strutwork.model.RegionKind;
import org.strutwork.model.SphereGeometry;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.Ids;
import org.strutwork.surfaces.internal.faces.PartFace;

/** Gives picked faces a name in the model. Call it within an edit. */
final class NamedPlaces {
  private static final LatticeFactory FACTORY = LatticeFactory.eINSTANCE;

  /** On a part without edges, a place is a ball of this share of the part's diagonal. */
  private static final double BALL = 1 / 12.0;

  private NamedPlaces() {}

  /** A place for spots on one part: one that the part has already, or a new one. */
  static Place of(List<Spot> spots, String name) {
    Spot first = spots.get(0);
    return first.isBoundless()
        ? region(first.part(), name, RegionKind.MARK, ball(first))
        : faces(first.part(), name, choices(spots));
  }

  static FaceSet faces(Part part, String name, List<FaceChoice> choices) {
    for (FaceSet known : part.getFaceSets()) {
      if (!known.isInvert()
          && known != part.getOpenOn()
          && EcoreUtil.equals(
              List.<EObject>copyOf(known.getChoices()), List.<EObject>copyOf(choices))) {
        return known;
      }
    }
    FaceSet set = FACTORY.createFaceSet();
    set.getChoices().addAll(choices);
    part.getFaceSets().add(named(set, name, part));
    return set;
  }

  static Region region(Part part, String name, RegionKind keep, Geometry geometry) {
    Region region = FACTORY.createRegion();
    region.setKeep(keep);
    region.setGeometry(geometry);
    part.getRegions().add(named(region, name, part));
    return region;
  }

  static SphereGeometry ball(Spot spot) {
    SphereGeometry ball = FACTORY.createSphereGeometry();
    ball.setPosition(Tidy.of(spot.frame().inverse().apply(spot.point())));
    ball.setRadius(Values.rounded(BALL * spot.faces().whole().tree().bounds().diagonal(), 1));
    return ball;
  }

  /** Each face by its geometry, so that it is found again after a new export from CAD. */
  static List<FaceChoice> choices(List<Spot> spots) {
    List<FaceChoice> choices = new ArrayList<>();
    BitSet covered = new BitSet();
    for (Spot spot : spots) {
      for (PartFace face : spot.extent()) {
        if (!covered.get(face.triangles()[0])) {
          covered.or(spot.faces().trianglesOf(face));
          choices.add(choice(face, spot.frame().inverse()));
        }
      }
    }
    return choices;
  }

  static <T extends Identified> T named(T element, String name, EObject parent) {
    element.setId(name);
    Ids.assign(List.of(element), parent);
    return element;
  }

  private static PointChoice choice(PartFace face, Transform toPart) {
    PointChoice choice = FACTORY.createPointChoice();
    choice.setAt(Tidy.of(toPart.apply(face.point())));
    choice.setKind(FaceKind.get(face.kind()));
    if (face.flat()) {
      choice.setNormal(Tidy.of(toPart.direction(face.facing().normalized())));
    }
    face.cylinder().ifPresent(round -> choice.setDiameter(Values.rounded(2 * round.radius(), 4)));
    return choice;
  }
}
