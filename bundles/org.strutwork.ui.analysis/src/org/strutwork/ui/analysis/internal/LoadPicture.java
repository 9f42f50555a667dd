package org.strutwork.ui.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.derived.DerivedShapes;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.design.internal.study.CaseNames;
import org.strutwork.design.internal.study.Zones;
import org.strutwork.model.Condition;
import org.strutwork.model.Displacement;
import org.strutwork.model.FaceSet;
import org.strutwork.model.Force;
import org.strutwork.model.LoadCase;
import org.strutwork.model.PlaceZone;
import org.strutwork.model.Pressure;
import org.strutwork.model.Support;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.render.internal.Overlay;
import org.strutwork.render.internal.preview.Clipping;

/** A load case as tinted faces and arrows. */
final class LoadPicture {
  private static final int SUPPORT_COLOUR = 0x3AA76D;
  private static final int FORCE_COLOUR = 0xE8892B;
  private static final int MOTION_COLOUR = 0xA05BD6;

  /** A side without a depth is drawn as a plate this share of the design's size thick. */
  private static final double PLATE = 0.01;

  private LoadPicture() {}

  static Overlay of(CompiledDesign compiled, LoadCase loadCase, Progress progress) {
    Box bounds = compiled.solid().reach();
    if (bounds.isEmpty()) {
      return Overlay.NONE;
    }
    Transform frame = Placements.frameOf(loadCase);
    List<Overlay.Region> regions = new ArrayList<>();
    List<Overlay.Arrow> arrows = new ArrayList<>();
    for (Condition condition : loadCase.getConditions()) {
      Shape zone = faces(condition, compiled, bounds, progress);
      if (condition instanceof Force force) {
        regions.add(new Overlay.Region(zone, FORCE_COLOUR, ""));
        addArrow(
            zone.bounds(),
            frame.direction(force.getTotal()),
            FORCE_COLOUR,
            labelOf(condition),
            arrows);
      } else if (condition instanceof Pressure) {
        regions.add(new Overlay.Region(zone, FORCE_COLOUR, labelOf(condition)));
      } else if (condition instanceof Displacement moved && offset(moved).length() > 0) {
        regions.add(new Overlay.Region(zone, MOTION_COLOUR, ""));
        addArrow(
            zone.bounds(),
            frame.direction(offset(moved)),
            MOTION_COLOUR,
            labelOf(condition),
            arrows);
      } else {
        regions.add(new Overlay.Region(zone, SUPPORT_COLOUR, CaseNames.of(condition)));
      }
    }
    Vec3 acceleration = frame.direction(loadCase.getAcceleration());
    addArrow(
        bounds, acceleration, FORCE_COLOUR, Values.brief(acceleration.length()) + " g", arrows);
    return new Overlay(regions, arrows, List.of(), Optional.empty(), "");
  }

  /**
   * The parts' faces in a condition's zone; the zone itself where it holds none, as on a skeleton.
   */
  private static Shape faces(
      Condition condition, CompiledDesign compiled, Box bounds, Progress progress) {
    double margin = PLATE * bounds.diagonal();
    Shape zone = Zones.shapeOf(condition, compiled, bounds, margin);
    if (condition.getZone() instanceof PlaceZone named && named.getPlace() instanceof FaceSet) {
      return zone;
    }
    TriangleMesh faces =
        TriangleMesh.join(
            compiled.design().getParts().stream()
                .map(
                    part ->
                        Clipping.of(
                            compiled.shapeOf(part.getGeometry()).surface(),
                            zone::distance,
                            margin / 2,
                            progress))
                .toList());
    return faces.triangleCount() == 0 ? zone : DerivedShapes.on(faces, margin);
  }

  /** The size of a load, or the axes that a support holds. */
  static String summary(Condition condition) {
    if (condition instanceof Force force) {
      return Values.brief(force.getTotal().length()) + " N";
    } else if (condition instanceof Pressure pressure) {
      return Values.brief(pressure.getValue()) + " MPa";
    } else if (condition instanceof Displacement moved) {
      return Values.brief(offset(moved).length()) + " mm";
    }
    Support support = (Support) condition;
    String axes =
        (support.isFixX() ? "x" : "")
            + (support.isFixY() ? "y" : "")
            + (support.isFixZ() ? "z" : "");
    if (axes.length() == 3) {
      return support.isFixRotation() ? "clamped" : "pinned";
    }
    return axes.isEmpty() ? "" : "holds " + String.join(", ", axes.split(""));
  }

  private static String labelOf(Condition condition) {
    return CaseNames.of(condition) + ", " + summary(condition);
  }

  private static Vec3 offset(Displacement moved) {
    return new Vec3(
        Objects.requireNonNullElse(moved.getX(), 0.0),
        Objects.requireNonNullElse(moved.getY(), 0.0),
        Objects.requireNonNullElse(moved.getZ(), 0.0));
  }

  /** The arrow stops where it meets the box, so that it is not buried in the lattice. */
  private static void addArrow(
      Box box, Vec3 along, int colour, String label, List<Overlay.Arrow> arrows) {
    if (along.length() > 0) {
      Vec3 direction = along.normalized();
      double back =
          IntStream.range(0, 3)
              .mapToDouble(axis -> Math.abs(box.size().get(axis) / 2 / direction.get(axis)))
              .min()
              .orElseThrow();
      arrows.add(
          new Overlay.Arrow(box.centre().minus(direction.times(back)), direction, colour, label));
    }
  }
}
