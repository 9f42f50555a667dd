package org.strutwork.slicer.internal.surface;

import org.strutwork.core.geometry.Vec3;

/**
 * A point of the true surface.
 *
 * @param normal outwards; where faces meet, the mean of theirs
 * @param faces 1 where the surface is smooth, 2 on a crease and 3 at a corner
 * @param spread on a crease, what to add to the normal, or take from it, for that of each face
 */
public record Spot(Vec3 point, Vec3 normal, int faces, Vec3 spread) {
  public static final int SMOOTH = 1;
  public static final int CREASE = 2;
  public static final int CORNER = 3;

  public Spot(Vec3 point, Vec3 normal, int faces) {
    this(point, normal, faces, Vec3.ZERO);
  }

  /** A point of the crease between two faces with these normals. */
  public static Spot onCrease(Vec3 point, Vec3 one, Vec3 other) {
    Vec3 sum = one.plus(other);
    return new Spot(point, sum.normalized(), CREASE, one.minus(other).times(1 / sum.length()));
  }
}
