package org.strutwork.ui.views.internal.scene;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.core.Progress;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.CompiledLattice;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.model.Condition;
import org.strutwork.model.CustomCell;
import org.strutwork.model.ExplicitSkeleton;
import org.strutwork.model.FaceSet;
import org.strutwork.model.Geometry;
import org.strutwork.model.Lattice;
import org.strutwork.model.Node;
import org.strutwork.model.Part;
import org.strutwork.model.Place;
import org.strutwork.model.PlaceZone;
import org.strutwork.model.Region;
import org.strutwork.model.Seal;
import org.strutwork.model.Strut;
import org.strutwork.render.internal.ModelScene;
import org.strutwork.render.internal.ModelScene.Highlight;
import org.strutwork.render.internal.Picker;
import org.strutwork.render.internal.Preview;
import org.strutwork.render.internal.Scales;
import org.strutwork.render.internal.Struts;
import org.strutwork.ui.internal.Snapshot;
import org.strutwork.ui.views.internal.selection.Enclosing;

/** Between the elements of a design and what a preview shows of them. Not for the UI thread. */
record SelectionLink(Snapshot snapshot, Preview preview) {
  /** A node counts as hit, and is drawn, this many strut radii around. */
  private static final double NODE_REACH = 1.5;

  /** What a click found: an element of the live model, and words about the spot. */
  record Picked(Optional<EObject> element, String description) {}

  Picked pick(ModelScene scene, double x, double y) {
    Optional<Picker.Hit> hit = Picker.strutAt(scene, x, y);
    if (hit.isEmpty()) {
      return new Picked(
          Picker.partAt(scene, x, y).flatMap(this::partOf).flatMap(snapshot::live), "");
    }
    int strut = hit.get().strut();
    Vec3 point = hit.get().point();
    double radius = preview.struts().radius(strut, preview.struts().nearestShare(strut, point));
    double reach = Math.max(NODE_REACH * radius, 5 * scene.viewport().millimetresPerPoint());
    return new Picked(
        snapshot
            .compiled()
            .latticeOf(preview.sources().get(strut))
            .map(lattice -> elementAt(lattice.element(), point, reach))
            .flatMap(snapshot::live),
        String.format(
            Locale.ROOT,
            "Radius %s mm at (%.2f, %.2f, %.2f)",
            Scales.text(radius, 3),
            point.x(),
            point.y(),
            point.z()));
  }

  /** How to mark some elements of the live model. */
  Highlight highlight(List<EObject> selection, Progress progress) {
    Struts.Builder rods = new Struts.Builder();
    Set<Shape> shapes = new LinkedHashSet<>();
    Set<Box> boxes = new LinkedHashSet<>();
    double nodeRadius = NODE_REACH * preview.radiusBelow(0.9);
    for (EObject live : selection) {
      progress.checkCancelled();
      Optional<EObject> copy = snapshot.copyOf(live);
      if (copy.isEmpty() || Enclosing.of(copy.get(), CustomCell.class).isPresent()) {
        continue;
      }
      EObject element = copy.get();
      Optional<Strut> strut = Enclosing.of(element, Strut.class);
      if (element instanceof Node node) {
        rods.add(Placements.inDesign(node), Placements.inDesign(node), nodeRadius);
      } else if (strut.isPresent()) {
        trace(strut.get(), rods);
      } else {
        geometryOf(element).map(snapshot.compiled()::shapeOf).ifPresent(shapes::add);
        placeOf(element).map(snapshot.compiled()::placeOf).ifPresent(shapes::add);
        // A design's only lattice needs no pointing out.
        Enclosing.of(element, Lattice.class)
            .filter(lattice -> snapshot.compiled().lattices().size() > 1)
            .map(this::boundsOf)
            .filter(box -> !box.isEmpty())
            .ifPresent(boxes::add);
      }
    }
    Struts struts = rods.build();
    return new Highlight(
        struts.count() == 0 ? Struts.NONE : struts, List.copyOf(shapes), List.copyOf(boxes));
  }

  private Optional<EObject> partOf(Shape shape) {
    return snapshot.model().getParts().stream()
        .filter(part -> snapshot.compiled().shapeOf(part.getGeometry()) == shape)
        .findFirst()
        .map(EObject.class::cast);
  }

  /** The node or strut at a point of an axis, or the lattice if it has no such elements. */
  private static EObject elementAt(Lattice lattice, Vec3 point, double nodeReach) {
    if (!(lattice instanceof ExplicitSkeleton skeleton)) {
      return lattice;
    }
    Strut strut =
        Collections.min(
            skeleton.getStruts(), Comparator.comparingDouble(each -> distance(each, point)));
    double length =
        Placements.inDesign(strut.getFrom()).distanceTo(Placements.inDesign(strut.getTo()));
    for (Node node : List.of(strut.getFrom(), strut.getTo())) {
      if (Placements.inDesign(node).distanceTo(point) < Math.min(nodeReach, length / 4)) {
        return node;
      }
    }
    return strut;
  }

  /** Adds a strut as it was made, after gradation and trimming; or its axis, if nothing is left. */
  private void trace(Strut strut, Struts.Builder rods) {
    Vec3 from = Placements.inDesign(strut.getFrom());
    Vec3 to = Placements.inDesign(strut.getTo());
    double slack = 1e-6 * from.distanceTo(to);
    rods.add(from, to, 0);
    for (CompiledLattice lattice : latticesOf(strut.eContainer())) {
      lattice
          .struts()
          .collect(
              Box.around(from, to),
              made -> {
                if (distance(strut, made.start()) < slack && distance(strut, made.end()) < slack) {
                  int pieces = made.segments().size();
                  for (int piece = 0; piece < pieces; piece++) {
                    double first = (double) piece / pieces;
                    rods.add(
                        made.start().towards(made.end(), first),
                        made.start().towards(made.end(), first + 1.0 / pieces),
                        share -> made.radiusAt(first + share / pieces));
                  }
                }
              });
    }
  }

  private Box boundsOf(Lattice lattice) {
    List<SegmentSource> sources =
        latticesOf(lattice).stream().map(CompiledLattice::source).toList();
    Box bounds = Box.EMPTY;
    for (int strut = 0; strut < preview.struts().count(); strut++) {
      if (sources.contains(preview.sources().get(strut))) {
        bounds = bounds.union(preview.struts().bounds(strut));
      }
    }
    return bounds;
  }

  private List<CompiledLattice> latticesOf(EObject element) {
    return snapshot.compiled().lattices().stream()
        .filter(lattice -> lattice.element() == element)
        .toList();
  }

  private static Optional<Geometry> geometryOf(EObject element) {
    EObject shape =
        element instanceof Part part
            ? part.getGeometry()
            : element instanceof Region region
                ? region.getGeometry()
                : element instanceof Condition condition ? condition.getZone() : element;
    return shape instanceof Geometry geometry ? Optional.of(geometry) : Optional.empty();
  }

  private static Optional<Place> placeOf(EObject element) {
    if (element instanceof Condition condition && condition.getZone() instanceof PlaceZone zone) {
      return Optional.of(zone.getPlace());
    }
    return element instanceof Seal seal
        ? Optional.of(seal.getAt())
        : Enclosing.of(element, FaceSet.class).map(Place.class::cast);
  }

  private static double distance(Strut strut, Vec3 point) {
    Vec3 from = Placements.inDesign(strut.getFrom());
    Vec3 axis = Placements.inDesign(strut.getTo()).minus(from);
    double share = point.minus(from).dot(axis) / Math.max(axis.dot(axis), Double.MIN_NORMAL);
    return from.plus(axis.times(Math.max(0, Math.min(1, share)))).distanceTo(point);
  }
}
