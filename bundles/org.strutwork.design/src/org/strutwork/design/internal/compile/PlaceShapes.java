package org.strutwork.design.internal.compile;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.derived.DerivedShapes;
import org.strutwork.core.internal.derived.Thickness;
import org.strutwork.core.internal.gradation.RememberedField;
import org.strutwork.core.internal.shape.TriangleTree;
import org.strutwork.core.internal.support.Frames;
import org.strutwork.core.internal.support.Require;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.design.internal.elements.Patterns;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.design.internal.elements.Skins;
import org.strutwork.design.internal.validation.Findings;
import org.strutwork.model.DrainGeometry;
import org.strutwork.model.FaceSet;
import org.strutwork.model.Geometry;
import org.strutwork.model.Part;
import org.strutwork.model.Place;
import org.strutwork.model.Region;
import org.strutwork.model.WallGeometry;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.surfaces.internal.faces.FacePatch;
import org.strutwork.surfaces.internal.faces.PartFaces;

/**
 * The shapes of a design's parts, regions and faces, where they stand in the design. Each is made
 * once, and stays the same object for as long as nothing that it depends on changes.
 */
final class PlaceShapes {
  /** How far a drain's point may be from the surface, as a share of the part's diagonal. */
  private static final double NEAR_SURFACE = 0.05;

  /** The margin of the shape that stands for some faces, as a share of their diagonal. */
  private static final double FACE_MARGIN = 1e-4;

  /** A geometry's copies, and all of them as one shape. */
  private record Copies(List<Shape> each, Shape all) {}

  private final Inputs inputs;
  private final Findings findings;
  private final Map<Geometry, Copies> made = new IdentityHashMap<>();
  private final Map<FaceSet, FaceSelection> selections = new IdentityHashMap<>();

  PlaceShapes(Inputs inputs, Findings findings) {
    this.inputs = inputs;
    this.findings = findings;
  }

  Shape of(Geometry geometry) {
    return copies(geometry).all;
  }

  /** A region, or what lies on some faces. */
  Shape of(Place place) {
    if (place instanceof Region region) {
      return of(region.getGeometry());
    }
    FacePatch patch = patchOf((FaceSet) place);
    return inputs.cached(
        place,
        0,
        List.of(patch),
        Shape.class,
        () -> DerivedShapes.on(patch.mesh(), FACE_MARGIN * patch.tree().bounds().diagonal()));
  }

  List<Shape> copiesOf(Region region) {
    return copies(region.getGeometry()).each;
  }

  PartFaces facesOf(Part part) {
    return inputs.faces(part.getGeometry(), of(part.getGeometry()));
  }

  FaceSelection selectionOf(FaceSet set) {
    FaceSelection known = selections.get(set);
    if (known == null) {
      PartFaces faces = facesOf((Part) set.eContainer());
      known =
          inputs.cached(
              set, 0, List.of(faces), FaceSelection.class, () -> FaceSelection.of(set, faces));
      selections.put(set, known);
    }
    return known;
  }

  FacePatch patchOf(FaceSet set) {
    return selectionOf(set).patch();
  }

  /** All that is within a distance of a place. */
  Shape around(Place place, double distance) {
    return place instanceof FaceSet set
        ? DerivedShapes.around(patchOf(set).tree(), Thickness.of(distance))
        : DerivedShapes.grown(of(place), Thickness.of(distance));
  }

  /** The distance from a place; 0 inside a region. */
  ScalarField distanceFrom(Place place) {
    if (place instanceof FaceSet set) {
      return new RememberedField(patchOf(set)::distance);
    }
    Shape region = of(place);
    return new RememberedField(point -> Math.max(0, region.distance(point)));
  }

  /**
   * The shapes of all places that an element and its contents refer to, as a key for what follows
   * from them.
   */
  List<Object> usedBy(EObject element) {
    return Elements.outline(element, EObject.class).stream()
        .flatMap(each -> each.eCrossReferences().stream())
        .filter(Place.class::isInstance)
        .<Object>map(place -> of((Place) place))
        .toList();
  }

  private Copies copies(Geometry geometry) {
    Copies known = made.get(geometry);
    if (known == null) {
      known = make(geometry);
      made.put(geometry, known);
    }
    return known;
  }

  private Copies make(Geometry geometry) {
    Transform frame = Placements.frameOf(geometry);
    List<Transform> moves =
        geometry.eContainer() instanceof Region region
            ? Patterns.of(region)
            : List.of(Transform.IDENTITY);
    List<Object> key = new ArrayList<>(List.of(moves, usedBy(geometry)));
    if (geometry instanceof DrainGeometry) {
      Part part = Elements.partOf(geometry).orElseThrow();
      key.addAll(List.of(of(part.getGeometry()), Skins.thickest(part)));
    } else if (!(geometry instanceof WallGeometry)) {
      key.add(inputs.shape(geometry, findings.warnings(geometry)));
    }
    return inputs.cached(
        geometry,
        0,
        key,
        Copies.class,
        () -> {
          List<Shape> each =
              moves.stream().flatMap(move -> copy(geometry, move, frame).stream()).toList();
          return new Copies(each, DerivedShapes.union(each));
        });
  }

  private List<Shape> copy(Geometry geometry, Transform move, Transform frame) {
    if (geometry instanceof DrainGeometry drain) {
      return drains(drain, move, frame);
    }
    boolean first = move.equals(Transform.IDENTITY);
    if (!(geometry instanceof WallGeometry wall)) {
      return List.of(
          first
              ? inputs.shape(geometry, saidAlready -> {})
              : inputs.placed(geometry, move.then(frame), saidAlready -> {}));
    }
    if (first) {
      return List.of(around(wall.getOf(), wall.getThickness()));
    }
    Transform inDesign = frame.inverse().then(move).then(frame);
    Thickness thickness = Thickness.of(wall.getThickness());
    if (wall.getOf() instanceof Region region) {
      Transform own = Placements.frameOf(region);
      return Patterns.of(region).stream()
          .flatMap(
              inner ->
                  copy(
                      region.getGeometry(), inner.then(own).then(inDesign).then(own.inverse()), own)
                      .stream())
          .map(shape -> DerivedShapes.grown(shape, thickness))
          .toList();
    }
    return List.of(
        DerivedShapes.around(
            new TriangleTree(patchOf((FaceSet) wall.getOf()).mesh().transformed(inDesign)),
            thickness));
  }

  private List<Shape> drains(DrainGeometry drain, Transform move, Transform frame) {
    Part part = Elements.partOf(drain).orElseThrow();
    FacePatch surface = facesOf(part).whole();
    List<Vec3> points =
        drain.getOn() == null
            ? List.of(drain.getAt())
            : facesOf((Part) drain.getOn().eContainer())
                .middlesOf(selectionOf(drain.getOn()).triangles())
                .stream()
                .map(frame.inverse()::apply)
                .toList();
    double radius = drain.getDiameter() / 2;
    // The margins take in how a curved face falls away under the hole's rim.
    double depth =
        Objects.requireNonNullElse(drain.getDepth(), 1.25 * Skins.thickest(part) + radius / 2);
    List<Shape> holes = new ArrayList<>();
    for (Vec3 own : points) {
      Vec3 point = frame.apply(move.apply(own));
      FacePatch.Foot foot = surface.nearest(point);
      if (foot.point().distanceTo(point)
          > Math.max(2 * radius, NEAR_SURFACE * surface.tree().bounds().diagonal())) {
        throw new StrutworkException(
            "its point "
                + Require.place(move.apply(own))
                + " is "
                + Values.brief(foot.point().distanceTo(point))
                + " mm from the part's surface. Move it onto the surface.");
      }
      holes.add(
          Shapes.cylinder(
              radius,
              depth + radius,
              Frames.along(foot.normal(), foot.point().minus(foot.normal().times(depth)))));
    }
    return holes;
  }
}
