package org.strutwork.design.internal.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.Finding.Code;
import org.strutwork.design.internal.elements.MapSettings;
import org.strutwork.design.internal.elements.Patterns;
import org.strutwork.design.internal.elements.Skins;
import org.strutwork.model.Confinable;
import org.strutwork.model.DrainGeometry;
import org.strutwork.model.FaceSet;
import org.strutwork.model.Following;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.MapKind;
import org.strutwork.model.Part;
import org.strutwork.model.Place;
import org.strutwork.model.Region;
import org.strutwork.model.WallGeometry;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Values;

/** The rules for faces and regions, and for what is confined to them or follows them. */
final class PlaceRules {
  /** The values that are directions, and so need a length. */
  private static final List<EAttribute> DIRECTIONS =
      List.of(
          Literals.AXIS_SOURCE__DIRECTION,
          Literals.LINE_SOURCE__DIRECTION,
          Literals.FACING_CHOICE__DIRECTION,
          Literals.POINT_CHOICE__NORMAL,
          Literals.MIRROR_PATTERN__NORMAL,
          Literals.RING_PATTERN__DIRECTION,
          Literals.FOLLOWING__ALONG,
          Literals.STRUT__START_TANGENT,
          Literals.STRUT__END_TANGENT);

  private PlaceRules() {}

  static void check(EObject element, Findings findings) {
    for (EAttribute direction : DIRECTIONS) {
      if (direction.getEContainingClass().isInstance(element)
          && Vec3.ZERO.equals(element.eGet(direction))) {
        findings.error(
            Code.OUT_OF_RANGE,
            element,
            direction,
            "the direction has no length. Give one such as 0 0 1.");
      }
    }
    if (element instanceof FaceSet set && set.getChoices().isEmpty() && !set.isInvert()) {
      findings.error(Code.EMPTY, set, null, "it chooses no faces. Add a face, holes or a facing.");
    } else if (element instanceof Region region && Patterns.count(region) > Patterns.MOST_COPIES) {
      findings.error(
          Code.OUT_OF_RANGE,
          region,
          null,
          "its patterns make "
              + Numbers.count((long) Patterns.count(region))
              + " copies; the limit is "
              + Numbers.count(Patterns.MOST_COPIES)
              + ". Lower their counts.");
    } else if (element instanceof WallGeometry wall) {
      wall(wall, findings);
    } else if (element instanceof DrainGeometry drain) {
      drain(drain, findings);
    } else if (element instanceof Part part) {
      skin(part, findings);
    }
    if (element instanceof Confinable fill) {
      confinement(fill, findings);
    }
    if (element instanceof Following fill) {
      map(fill, findings);
    }
  }

  private static void wall(WallGeometry wall, Findings findings) {
    if (wall.eContainer() instanceof Part) {
      findings.error(
          Code.BAD_REFERENCE,
          wall,
          null,
          "a wall cannot be the shape of a part. Put it in a region.");
    }
    Set<Place> seen = new HashSet<>();
    for (Place next = wall.getOf();
        next instanceof Region region && region.getGeometry() instanceof WallGeometry inner;
        next = inner.getOf()) {
      if (!seen.add(next)) {
        findings.error(
            Code.BAD_REFERENCE,
            wall,
            Literals.WALL_GEOMETRY__OF,
            "it is a wall around itself. Choose other faces or another region.");
        return;
      }
    }
  }

  private static void drain(DrainGeometry drain, Findings findings) {
    if (!(drain.eContainer() instanceof Region region && region.eContainer() instanceof Part)) {
      findings.error(
          Code.BAD_REFERENCE,
          drain,
          null,
          "a drain hole needs a surface. Put it in a region of a part.");
    } else if (drain.getAt() == null && drain.getOn() == null) {
      findings.error(
          Code.MISSING_VALUE,
          drain,
          Literals.DRAIN_GEOMETRY__AT,
          "it has no place. Give a point in 'at', or faces in 'on'.");
    } else if (drain.getOn() != null) {
      DesignRules.unused(drain, Literals.DRAIN_GEOMETRY__AT, "faces are named", findings);
    }
  }

  private static void skin(Part part, Findings findings) {
    for (EReference place : List.of(Literals.PART__SKIN_ON, Literals.PART__OPEN_ON)) {
      if (part.eGet(place) instanceof FaceSet faces && faces.eContainer() != part) {
        findings.error(
            Code.BAD_REFERENCE,
            part,
            place,
            place.getName() + " names faces of another part. Choose its own.");
      } else if (part.isSolid()
          ? place == Literals.PART__SKIN_ON || part.getOpenOn() instanceof FaceSet
          : !Skins.hasSkin(part)) {
        DesignRules.unused(part, place, "the part has no skin", findings);
      }
    }
    if (part.isSolid()) {
      DesignRules.unused(part, Literals.PART__CORE, "the part is solid", findings);
    }
  }

  private static void confinement(Confinable fill, Findings findings) {
    if (fill.getPoreSize() != null
        && !(fill instanceof Following
            && fill.eGet(fill.eClass().getEStructuralFeature("density")) != null)) {
      findings.error(
          Code.MISSING_VALUE,
          fill,
          Literals.CONFINABLE__PORE_SIZE,
          fill instanceof Following
              ? "a pore size needs a target density. Give one."
              : "a pore size scales a cell that repeats. Set the spacing instead, and measure the"
                  + " pores with 'info --pores'.");
    }
    boolean byDepth = fill.getDepthTo() != null || fill.getDepthFrom() > 0;
    if (fill.getDepthTo() != null && fill.getDepthTo() <= fill.getDepthFrom()) {
      findings.error(
          Code.OUT_OF_RANGE,
          fill,
          Literals.CONFINABLE__DEPTH_TO,
          "depthTo is " + Values.format(fill.getDepthTo()) + ". It must be above depthFrom.");
    } else if (fill.getWithin() instanceof FaceSet && !byDepth) {
      findings.error(
          Code.MISSING_VALUE,
          fill,
          Literals.CONFINABLE__DEPTH_TO,
          "it is confined to faces, but to no depth under them. Give depthTo.");
    } else if (!byDepth && fill.getWithin() == null && fill.getOutside() == null) {
      DesignRules.unused(fill, Literals.CONFINABLE__BLEND, "it fills the whole part", findings);
    }
  }

  private static void map(Following fill, Findings findings) {
    MapSettings map = MapSettings.of(fill);
    for (EStructuralFeature feature : Meta.values(fill.eClass())) {
      if (!MapSettings.uses(fill, feature.getName())) {
        boolean bends =
            feature.getEContainingClass() != Literals.FOLLOWING && map.kind() == MapKind.CARTESIAN;
        String reason =
            feature == Literals.FOLLOWING__LAYER_DEPTH && map.kind() == MapKind.FOLLOWING
                ? "the cells end at faces"
                : bends ? "the map is not curved" : "the map is " + map.kind();
        DesignRules.unused(fill, feature, reason, findings);
      }
    }
    if (map.kind() != MapKind.FOLLOWING) {
      return;
    }
    if (fill.getFromFaces()
        == null
        == (fill.getToFaces() != null || fill.getLayerDepth() != null)) {
      findings.error(
          Code.MISSING_VALUE,
          fill,
          fill.getFromFaces() == null
              ? Literals.FOLLOWING__FROM_FACES
              : Literals.FOLLOWING__TO_FACES,
          "its cells need both ends. Give fromFaces with toFaces or layerDepth, or none of them for"
              + " the part's lower and upper surface.");
    }
    if (map.rotation().x() != 0 || map.rotation().y() != 0) {
      findings.error(
          Code.OUT_OF_RANGE,
          fill,
          fill.eClass().getEStructuralFeature("rotation"),
          "a following map turns only about its columns, by the third angle. To tilt them, set"
              + " 'along'.");
    }
  }
}
