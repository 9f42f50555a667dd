package org.strutwork.design.internal.elements;

import org.eclipse.emf.ecore.EObject;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;
import org.strutwork.formats.PartMesh;
import org.strutwork.model.Design;
import org.strutwork.model.FileUnit;
import org.strutwork.model.LoadCase;
import org.strutwork.model.Node;
import org.strutwork.model.Part;

/** Where the model puts things, in millimetres. */
public final class Placements {
  private Placements() {}

  public static Vec3 of(Node node) {
    // Adding zero turns -0 into 0, so that points at the same place are equal.
    return new Vec3(node.getX() + 0.0, node.getY() + 0.0, node.getZ() + 0.0);
  }

  /** The millimetres in a part file's unit; one that the file states has been applied already. */
  public static double factor(FileUnit unit, PartMesh part) {
    return part.inMillimetres() ? 1 : factor(unit);
  }

  /** The millimetres in a unit. */
  public static double factor(FileUnit unit) {
    return switch (unit) {
      case AUTO, MM -> 1;
      case CM -> 10;
      case M -> 1000;
      case INCH -> 25.4;
    };
  }

  /** Scales, then turns, then moves. */
  public static Transform of(double scale, Vec3 position, Vec3 rotation) {
    return Transform.scaling(scale).then(Transform.placement(position, rotation));
  }

  /**
   * The frame in which an element's points and directions are given: its part's, or its load
   * case's, as the whole design is turned and stands on the plate.
   */
  public static Transform frameOf(EObject element) {
    for (EObject outer = element; outer != null; outer = outer.eContainer()) {
      if (outer instanceof Part part) {
        Transform own = placement(part.getPosition(), part.getRotation());
        return part.eContainer() == null ? own : own.then(frameOf(part.eContainer()));
      }
      if (outer instanceof LoadCase loads && loads.getPart() != null) {
        return frameOf(loads.getPart());
      }
      if (outer instanceof LoadCase
          && outer.eContainer() instanceof Design design
          && design.getParts().size() == 1) {
        return frameOf(design.getParts().get(0));
      }
      if (outer instanceof Design design) {
        return placement(Vec3.ZERO, design.getOrientation()).then(Mounting.of(design));
      }
    }
    return Transform.IDENTITY;
  }

  private static Transform placement(Vec3 position, Vec3 rotation) {
    return rotation.equals(Vec3.ZERO)
        ? Transform.translation(position)
        : Transform.placement(position, rotation);
  }

  /** The degrees about x, then y, then z that turn as a transform does. */
  public static Vec3 rotationOf(Transform turn) {
    double level = Math.hypot(turn.x().x(), turn.x().y());
    // With x straight up or down, the first and the last turn are about one axis.
    boolean upright = level < 1e-9;
    return new Vec3(
            upright
                ? StrictMath.atan2(-turn.z().y(), turn.y().y())
                : StrictMath.atan2(turn.y().z(), turn.z().z()),
            StrictMath.atan2(-turn.x().z(), level),
            upright ? 0 : StrictMath.atan2(turn.x().y(), turn.x().x()))
        .times(180 / Math.PI);
  }

  /** Where a node of a skeleton is in the design. */
  public static Vec3 inDesign(Node node) {
    return frameOf(node).apply(of(node));
  }

  /** The box around a shape, along the axes of a frame and in its coordinates. */
  public static Box boundsIn(Transform frame, Shape shape) {
    if (frame.equals(Transform.IDENTITY)) {
      return shape.bounds();
    }
    return shape.surface().transformed(frame.inverse()).bounds();
  }
}
