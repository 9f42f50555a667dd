package org.strutwork.design.internal.compile;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.internal.thickness.ThinSpot;
import org.strutwork.core.internal.thickness.ThinWalls;
import org.strutwork.core.internal.tree.FieldShape;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.internal.validation.Findings;
import org.strutwork.design.internal.validation.Resolution;
import org.strutwork.design.internal.validation.WallRules;
import org.strutwork.model.Design;
import org.strutwork.model.Part;

/** Gathers a design's parts and solid regions, and reports each thin wall on its element. */
final class WallSurvey {
  /** The bodies without their struts, which change more often and do not matter here. */
  private final List<Body> bodies = new ArrayList<>();

  private final Map<Integer, Part> parts = new LinkedHashMap<>();
  private final Map<Shape, EObject> owners = new IdentityHashMap<>();

  /** For each body, the thin spots of its part and those of its solid regions. */
  private record Spots(List<List<ThinSpot>> ofParts, List<List<ThinSpot>> ofRegions) {}

  void addPart(Part part, Enclosure enclosure) {
    parts.put(bodies.size(), part);
    add(enclosure.body(List.of()));
  }

  /** Adds a body, whose solid regions must each have been given an owner. */
  void add(Body body) {
    // Walls and cores have a stated thickness, which validation judges without a search.
    Predicate<Shape> drawn = shape -> !(shape instanceof FieldShape);
    bodies.add(
        new Body(
            List.of(),
            body.part(),
            body.skin(),
            body.blend(),
            body.solid().stream().filter(drawn).toList(),
            body.empty().stream().filter(drawn).toList(),
            body.open()));
  }

  void own(Shape region, EObject owner) {
    owners.put(region, owner);
  }

  void report(Design design, Inputs inputs, Findings findings, Progress progress) {
    Resolution resolution = Resolution.of(design.getSlicing());
    Spots spots =
        inputs.remembered(
            design.getSlicing(),
            List.of(resolution, bodies, parts.keySet().stream().toList()),
            Spots.class,
            () -> find(resolution, progress));
    WallRules rules = new WallRules(resolution, findings);
    rules.checkStated(design);
    for (int index = 0; index < bodies.size(); index++) {
      Part part = parts.get(index);
      if (part != null) {

        rules.report(part, spots.ofParts.get(index));
      }
      Map<EObject, List<ThinSpot>> byOwner = new LinkedHashMap<>();
      for (ThinSpot spot : spots.ofRegions.get(index)) {
        bodies.get(index).solid().stream()
            .filter(
                region -> region.bounds().contains(spot.middle()) && region.contains(spot.middle()))
            .findFirst()
            .map(region -> Objects.requireNonNull(owners.get(region)))
            .ifPresent(
                owner -> byOwner.computeIfAbsent(owner, first -> new ArrayList<>()).add(spot));
      }
      byOwner.forEach(rules::report);
    }
  }

  private Spots find(Resolution resolution, Progress progress) {
    ThinWalls walls =
        new ThinWalls(bodies, resolution::thinnestWall, resolution.coarsest(), progress);
    Spots spots = new Spots(new ArrayList<>(), new ArrayList<>());
    for (int index = 0; index < bodies.size(); index++) {
      spots.ofParts.add(parts.containsKey(index) ? walls.inPart(index) : List.of());
      spots.ofRegions.add(
          bodies.get(index).solid().isEmpty() ? List.of() : walls.inSolidRegions(index));
    }
    return spots;
  }
}
