package org.strutwork.design.internal.compile;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.Collectors;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.internal.support.Require;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.model.FaceChoice;
import org.strutwork.model.FaceKind;
import org.strutwork.model.FaceSet;
import org.strutwork.model.FacingChoice;
import org.strutwork.model.HoleChoice;
import org.strutwork.model.PointChoice;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.surfaces.internal.faces.FacePatch;
import org.strutwork.surfaces.internal.faces.PartFace;
import org.strutwork.surfaces.internal.faces.PartFaces;

/** The triangles of a part's surface that a face set chooses. */
record FaceSelection(BitSet triangles, FacePatch patch) {
  /** How far a face may have moved, as a share of the part's diagonal. */
  private static final double USUAL_SLACK = 0.01;

  /** The cosine of the 20° by which it may have turned. */
  private static final double SAME_WAY = 0.94;

  private static final double SAME_DIAMETER = 0.02;

  /** Says in words which face is gone. */
  static FaceSelection of(FaceSet set, PartFaces part) {
    Transform frame = Placements.frameOf(set);
    BitSet triangles = new BitSet();
    for (FaceChoice choice : set.getChoices()) {
      if (choice instanceof PointChoice point) {
        triangles.or(part.trianglesOf(faceAt(point, part, frame)));
      } else if (choice instanceof HoleChoice holes) {
        triangles.or(holes(holes, part));
      } else {
        triangles.or(facing((FacingChoice) choice, part, frame));
      }
    }
    if (set.isInvert()) {
      triangles.flip(0, part.whole().mesh().triangleCount());
    }
    if (triangles.isEmpty()) {
      throw new StrutworkException("it holds no face. Choose others, or remove it.");
    }
    return new FaceSelection(triangles, part.patchOf(triangles));
  }

  private static BitSet facing(FacingChoice choice, PartFaces part, Transform frame) {
    BitSet found = part.facing(frame.direction(choice.getDirection()), choice.getAngle());
    if (found.isEmpty()) {
      throw new StrutworkException(
          "no face looks within "
              + Values.brief(choice.getAngle())
              + "° of "
              + Require.place(choice.getDirection())
              + ". Widen the angle, or choose another direction.");
    }
    return found;
  }

  private static BitSet holes(HoleChoice choice, PartFaces part) {
    double least = Objects.requireNonNullElse(choice.getMinDiameter(), 0.0) * 0.999;
    double most =
        Objects.requireNonNullElse(choice.getMaxDiameter(), Double.POSITIVE_INFINITY) * 1.001;
    BitSet found = new BitSet();
    part.holes().stream()
        .filter(hole -> hole.diameter() >= least && hole.diameter() <= most)
        .flatMap(hole -> hole.faces().stream())
        .flatMapToInt(face -> Arrays.stream(face.triangles()))
        .forEach(found::set);
    if (found.isEmpty()) {
      String diameters =
          part.holes().stream()
              .map(hole -> Values.brief(hole.diameter()))
              .distinct()
              .limit(12)
              .collect(Collectors.joining(", "));
      throw new StrutworkException(
          diameters.isEmpty()
              ? "the part has no round hole. Choose its faces in another way."
              : "the part has no hole of that size. Its holes have the diameters "
                  + diameters
                  + ".");
    }
    return found;
  }

  /** The nearest face that is near enough, and is still what the design remembers. */
  private static PartFace faceAt(PointChoice choice, PartFaces part, Transform frame) {
    Vec3 point = frame.apply(choice.getAt());
    double slack =
        Objects.requireNonNullElse(
            choice.getWithin(), USUAL_SLACK * part.whole().tree().bounds().diagonal());
    for (FacePatch.Foot foot : part.whole().near(point, slack)) {
      PartFace face = part.faceOf(foot.triangle());
      if (matches(choice, face, frame.inverse().direction(foot.normal()))) {
        return face;
      }
    }
    FacePatch.Foot nearest = part.whole().nearest(point);
    throw new StrutworkException(
        "its face at "
            + Require.place(choice.getAt())
            + " is gone. The nearest is "
            + part.faceOf(nearest.triangle()).describe()
            + ", "
            + Numbers.rounded(Math.rint(1000 * nearest.point().distanceTo(point)) / 1000, 3)
            + " mm away and facing "
            + Require.place(rounded(frame.inverse().direction(nearest.normal())))
            + ". Choose the face again; 'strutwork info PART --faces' lists them.");
  }

  private static Vec3 rounded(Vec3 direction) {
    return new Vec3(
        Math.rint(100 * direction.x()) / 100,
        Math.rint(100 * direction.y()) / 100,
        Math.rint(100 * direction.z()) / 100);
  }

  private static boolean matches(PointChoice choice, PartFace face, Vec3 normal) {
    return (choice.getKind() == FaceKind.ANY || choice.getKind().getLiteral().equals(face.kind()))
        && (choice.getNormal() == null || choice.getNormal().normalized().dot(normal) >= SAME_WAY)
        && (choice.getDiameter() == null
            || face.cylinder()
                .filter(
                    round ->
                        Math.abs(2 * round.radius() / choice.getDiameter() - 1) <= SAME_DIAMETER)
                .isPresent());
  }
}
