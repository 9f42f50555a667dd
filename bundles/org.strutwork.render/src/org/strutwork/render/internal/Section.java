package org.strutwork.render.internal;

import java.util.List;
import java.util.stream.Stream;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/**
 * A plane across axis 0, 1 or 2 that hides what lies on one side of it.
 *
 * @param hidesAbove whether the hidden side is the one with the larger coordinates
 */
public record Section(int axis, double position, boolean hidesAbove) {
  /**
   * The same plane, hiding the side that a camera is on; or the isometric one, if it is edge-on.
   */
  public Section facing(Camera camera) {
    double towards = camera.eye().get(axis);
    return Math.abs(towards) < 1e-6
        ? facing(Camera.Standard.ISOMETRIC.camera())
        : new Section(axis, position, towards > 0);
  }

  public Section flipped() {
    return new Section(axis, position, !hidesAbove);
  }

  /** The unit vector into the side that remains. */
  public Vec3 normal() {
    return new Vec3(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0)
        .times(hidesAbove ? -1 : 1);
  }

  /** How far a point lies within the side that remains; negative if it is hidden. */
  public double clearance(Vec3 point) {
    return hidesAbove ? position - point.get(axis) : point.get(axis) - position;
  }

  public boolean hides(Box box) {
    return clearance(box.min()) < 0 && clearance(box.max()) < 0;
  }

  /** The corners, in order, of the plane's rectangle through a box. */
  public List<Vec3> rectangle(Box box) {
    int first = 1 << (axis + 1) % 3;
    int second = 1 << (axis + 2) % 3;
    return Stream.of(0, first, first | second, second)
        .map(box::corner)
        .map(corner -> corner.minus(normal().times(clearance(corner))))
        .toList();
  }
}
