package org.strutwork.render.internal;

import org.strutwork.core.geometry.Vec3;

/**
 * Where the viewer stands. The z axis always points up the screen.
 *
 * @param centre the point in the middle of the picture
 * @param azimuth degrees around z, counter-clockwise from the front, which is -y
 * @param elevation degrees above the horizon
 * @param span the millimetres across the picture's shorter side
 */
public record Camera(Vec3 centre, double azimuth, double elevation, double span) {
  /** The views of an engineering drawing, and one that shows three sides. */
  public enum Standard {
    ISOMETRIC(32, 30),
    FRONT(0, 0),
    BACK(180, 0),
    LEFT(-90, 0),
    RIGHT(90, 0),
    TOP(0, 90),
    BOTTOM(0, -90);

    private final double azimuth;
    private final double elevation;

    Standard(double azimuth, double elevation) {
      this.azimuth = azimuth;
      this.elevation = elevation;
    }

    public Camera camera() {
      return new Camera(Vec3.ZERO, azimuth, elevation, 100);
    }
  }

  /** The unit vector that points right on the screen. */
  public Vec3 right() {
    double turn = Math.toRadians(azimuth);
    return new Vec3(Math.cos(turn), Math.sin(turn), 0);
  }

  public Vec3 up() {
    return eye().cross(right());
  }

  /** The unit vector that points at the viewer. */
  public Vec3 eye() {
    double turn = Math.toRadians(azimuth);
    double tilt = Math.toRadians(elevation);
    return new Vec3(
        Math.sin(turn) * Math.cos(tilt), -Math.cos(turn) * Math.cos(tilt), Math.sin(tilt));
  }

  /** A direction as its parts to the right, up and towards the viewer. */
  public Vec3 toView(Vec3 direction) {
    return new Vec3(direction.dot(right()), direction.dot(up()), direction.dot(eye()));
  }

  public Vec3 fromView(Vec3 view) {
    return right().times(view.x()).plus(up().times(view.y())).plus(eye().times(view.z()));
  }

  /** Turns by these degrees, while the pivot keeps its place on the screen. */
  public Camera orbited(double around, double over, Vec3 pivot) {
    Camera turned =
        new Camera(centre, azimuth + around, Math.max(-90, Math.min(90, elevation + over)), span);
    return turned.centredOn(pivot.minus(turned.fromView(toView(pivot.minus(centre)))));
  }

  public Camera centredOn(Vec3 point) {
    return new Camera(point, azimuth, elevation, span);
  }
}
