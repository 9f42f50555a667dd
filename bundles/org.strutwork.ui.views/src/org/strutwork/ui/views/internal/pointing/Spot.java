package org.strutwork.ui.views.internal.pointing;

import java.util.List;
import java.util.Optional;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.support.Frames;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.internal.compile.KnownFaces;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.model.Part;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.render.internal.ModelScene;
import org.strutwork.render.internal.Picker;
import org.strutwork.render.internal.Scales;
import org.strutwork.surfaces.internal.faces.FacePatch;
import org.strutwork.surfaces.internal.faces.Hole;
import org.strutwork.surfaces.internal.faces.PartFace;
import org.strutwork.surfaces.internal.faces.PartFaces;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.Snapshot;

/**
 * A point on a face of a part, in the design's coordinates.
 *
 * @param part in the live model
 * @param frame where the part stood when the point was found
 * @param hole the hole that the face belongs to
 */
public record Spot(
    Part part,
    Transform frame,
    PartFaces faces,
    PartFace face,
    Optional<Hole> hole,
    Vec3 point,
    Vec3 normal) {
  /** What is under a screen position. Not for the UI thread. */
  static Optional<Spot> under(Snapshot snapshot, ModelScene scene, double x, double y) {
    Vec3 eye = scene.viewport().camera().eye();
    Optional<Spot> nearest = Optional.empty();
    for (Part part : snapshot.model().getParts()) {
      Shape shape = snapshot.compiled().shapeOf(part.getGeometry());
      if (scene.preview().parts().contains(shape) || scene.preview().parts().isEmpty()) {
        Optional<Vec3> hit = Picker.pointOn(shape, scene, x, y);
        double depth = hit.map(eye::dot).orElse(Double.NEGATIVE_INFINITY);
        Optional<Spot> found =
            mouthAt(facesOf(part, snapshot), scene, scene.viewport().unproject(x, y), depth)
                .or(() -> hit)
                .map(point -> nearest(snapshot, part, point));
        if (found.isPresent()
            && (nearest.isEmpty() || found.get().point.dot(eye) > nearest.get().point.dot(eye))) {
          nearest = found;
        }
      }
    }
    return nearest;
  }

  /** The spot nearest to a point, on one of the snapshot's own parts. */
  public static Spot nearest(Snapshot snapshot, Part part, Vec3 point) {
    PartFaces faces = facesOf(part, snapshot);
    FacePatch.Foot foot = faces.whole().nearest(point);
    PartFace face = faces.faceOf(foot.triangle());
    return new Spot(
        (Part) snapshot.live(part).orElseThrow(),
        Placements.frameOf(part),
        faces,
        face,
        faces.holes().stream().filter(hole -> hole.faces().contains(face)).findFirst(),
        foot.point(),
        foot.normal());
  }

  /** The face, or all faces of its hole. */
  List<PartFace> extent() {
    return hole.map(Hole::faces).orElse(List.of(face));
  }

  /** Whether the face is most of a part without edges, such as a bone, and so names no place. */
  boolean isBoundless() {
    return !face.flat()
        && face.cylinder().isEmpty()
        && face.area() > faces.faces().stream().mapToDouble(PartFace::area).sum() / 2;
  }

  /** The point, or the middle of a hole's nearer end. */
  Vec3 centre() {
    return hole.map(
            round ->
                end(
                    round,
                    Math.signum(point.minus(round.position()).dot(round.direction())) < 0 ? -1 : 1))
        .orElse(point);
  }

  String describe() {
    String area = ", " + Values.brief(face.area()) + " mm²";
    return hole.map(
            round ->
                "Hole, ⌀ "
                    + Scales.text(round.diameter(), 4)
                    + " mm, "
                    + Scales.text(round.depth(), 4)
                    + " mm deep")
        .or(
            () ->
                face.cylinder()
                    .map(round -> "Cylinder, radius " + Scales.text(round.radius(), 4) + " mm"))
        .orElse((face.flat() ? "Plane" : "Curved face") + area);
  }

  private static PartFaces facesOf(Part part, Snapshot snapshot) {
    return KnownFaces.of(part, snapshot.compiled(), OsgiServices.formats());
  }

  /** A look straight through a hole meets no wall, so a hole's mouth counts as its wall. */
  private static Optional<Vec3> mouthAt(
      PartFaces faces, ModelScene scene, Vec3 origin, double nearerThan) {
    Vec3 eye = scene.viewport().camera().eye();
    double depth = nearerThan;
    Optional<Vec3> wall = Optional.empty();
    for (Hole hole : faces.holes()) {
      double slope = hole.direction().dot(eye);
      Vec3 mouth = end(hole, Math.signum(slope));
      Vec3 met = origin.plus(eye.times(mouth.minus(origin).dot(hole.direction()) / slope));
      if (met.distanceTo(mouth) < hole.diameter() / 2
          && met.dot(eye) > depth
          && scene.section().filter(section -> section.clearance(met) < 0).isEmpty()) {
        depth = met.dot(eye);
        wall =
            Optional.of(
                mouth
                    .towards(hole.position(), 0.2)
                    .plus(
                        Frames.along(hole.direction(), Vec3.ZERO).x().times(hole.diameter() / 2)));
      }
    }
    return wall;
  }

  private static Vec3 end(Hole hole, double side) {
    return hole.position().plus(hole.direction().times(side * hole.depth() / 2));
  }
}
