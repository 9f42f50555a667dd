package org.strutwork.design.internal.elements;

import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.formats.PartMesh;
import org.strutwork.model.FileUnit;
import org.strutwork.model.Node;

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
}
