package org.strutwork.design.internal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.derived.DerivedShapes;
import org.strutwork.core.internal.derived.Thickness;
import org.strutwork.core.internal.lattice.Room;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.model.Confinable;
import org.strutwork.model.FaceSet;
import org.strutwork.model.Part;
import org.strutwork.model.Region;

/** Finds where in its part a fill or a sheet is. */
record Rooms(PlaceShapes places) {
  /** {@code map} is the space that its cells take, if that is not all of the part. */
  Room of(Confinable element, Shape part, Optional<Shape> map) {
    Optional<Shape> confines = confines(element, part);
    Optional<Shape> cut =
        confines.map(
            shape ->
                element.getBlend() > 0
                    ? DerivedShapes.grown(shape, Thickness.of(element.getBlend() / 2))
                    : shape);
    Optional<Shape> aboveCore =
        Optional.ofNullable(((Part) element.eContainer()).getCore())
            .map(depth -> DerivedShapes.shallowerThan(part, Thickness.of(depth)));
    Optional<Shape> counted =
        all(Stream.of(confines, aboveCore, map).flatMap(Optional::stream))
            .map(shape -> DerivedShapes.intersection(part, shape));
    if (counted.isPresent() && !(counted.get().volume() > 0)) {
      throw new StrutworkException(
          "its region and depths leave it no room in its part. Widen them, or remove it.");
    }
    return new Room(cut.map(shape -> DerivedShapes.intersection(part, shape)), cut, counted);
  }

  /** It reaches well past the part, so that it does not cut at the part's own surface. */
  private Optional<Shape> confines(Confinable element, Shape part) {
    List<Shape> inside = new ArrayList<>();
    List<Shape> outside = new ArrayList<>();
    if (element.getWithin() instanceof Region region) {
      inside.add(places.of(region));
    }
    if (element.getOutside() != null) {
      outside.add(places.of(element.getOutside()));
    }
    if (element.getWithin() instanceof FaceSet faces) {
      Optional.ofNullable(element.getDepthTo())
          .ifPresent(depth -> inside.add(places.around(faces, depth)));
      if (element.getDepthFrom() > 0) {
        outside.add(places.around(faces, element.getDepthFrom()));
      }
    } else {
      Optional.ofNullable(element.getDepthTo())
          .ifPresent(depth -> outside.add(DerivedShapes.grown(part, Thickness.of(-depth))));
      if (element.getDepthFrom() > 0) {
        inside.add(DerivedShapes.grown(part, Thickness.of(-element.getDepthFrom())));
      }
    }
    if (outside.isEmpty()) {
      return all(inside.stream());
    }
    Shape kept =
        all(inside.stream())
            .orElseGet(() -> Shapes.box(part.bounds().grown(part.bounds().diagonal())));
    return Optional.of(DerivedShapes.difference(kept, DerivedShapes.union(outside)));
  }

  private static Optional<Shape> all(Stream<Shape> shapes) {
    return shapes.reduce(DerivedShapes::intersection);
  }
}
