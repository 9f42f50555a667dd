package org.strutwork.core.internal.support;

import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;

/** Right-handed frames round a direction. */
public final class Frames {
  private Frames() {}

  /**
   * The frame at a point whose z is a direction, and whose x is as near to the next axis as can be.
   */
  public static Transform along(Vec3 direction, Vec3 origin) {
    Vec3 z = direction.normalized();
    Vec3 wish = Math.abs(z.x()) < 0.8 ? new Vec3(1, 0, 0) : new Vec3(0, 1, 0);
    Vec3 x = wish.minus(z.times(wish.dot(z))).normalized();
    return new Transform(x, z.cross(x), z, origin);
  }
}
