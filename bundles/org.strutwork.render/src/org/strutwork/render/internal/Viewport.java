package org.strutwork.render.internal;

import java.util.List;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/** A camera and the size of its picture in points: the map between the design and the screen. */
public record Viewport(Camera camera, int width, int height) {
  private static final double FILLED_SHARE = 0.88;
  private static final int LEGEND_WIDTH = 150;

  /** Floats on the graphics card cannot tell points apart in a smaller picture. */
  private static final double SMALLEST_SPAN = 0.01;

  private static final double LARGEST_SPAN = 1e6;

  /** A picture of this size through another camera. */
  public Viewport through(Camera other) {
    return new Viewport(other, width, height);
  }

  public double millimetresPerPoint() {
    return camera.span() / Math.min(width, height);
  }

  /** The screen's x and y of a point, and its millimetres towards the viewer. */
  public Vec3 project(Vec3 point) {
    Vec3 view = camera.toView(point.minus(camera.centre()));
    double scale = millimetresPerPoint();
    return new Vec3(width / 2.0 + view.x() / scale, height / 2.0 - view.y() / scale, view.z());
  }

  /** The point under a screen position, as deep as the camera's centre. */
  public Vec3 unproject(double x, double y) {
    Vec3 view = new Vec3(x - width / 2.0, height / 2.0 - y, 0).times(millimetresPerPoint());
    return camera.centre().plus(camera.fromView(view));
  }

  /** Whether any of a box may be in the picture. */
  public boolean sees(Box box) {
    Vec3 middle = project(box.centre());
    double radius = box.diagonal() / 2 / millimetresPerPoint();
    return Math.abs(middle.x() - width / 2.0) <= width / 2.0 + radius
        && Math.abs(middle.y() - height / 2.0) <= height / 2.0 + radius;
  }

  /** The camera after the picture has been dragged by this many points. */
  public Camera panned(double right, double down) {
    return camera.centredOn(unproject(width / 2.0 - right, height / 2.0 - down));
  }

  /** The camera that magnifies by a factor, and keeps what is under a screen position there. */
  public Camera zoomed(double factor, double x, double y) {
    double span = Math.max(SMALLEST_SPAN, Math.min(LARGEST_SPAN, camera.span() / factor));
    Vec3 centre = unproject(x, y).towards(camera.centre(), span / camera.span());
    return new Camera(centre, camera.azimuth(), camera.elevation(), span);
  }

  /** The camera that shows all these points, and perhaps leaves room for a legend on the right. */
  public Camera fitted(List<Vec3> points, boolean legend) {
    if (!legend || points.isEmpty()) {
      return fitted(points);
    }
    int room = Math.min(LEGEND_WIDTH, width / 4);
    Viewport beside = new Viewport(camera, width - room, height);
    Camera fit = beside.fitted(points);
    double span = beside.through(fit).millimetresPerPoint() * Math.min(width, height);
    return through(new Camera(fit.centre(), fit.azimuth(), fit.elevation(), span))
        .panned(-room / 2.0, 0);
  }

  /** The camera that looks the same way, and shows all these points. */
  public Camera fitted(List<Vec3> points) {
    // Found once, since a view that is resized fits thousands of points on the UI thread.
    Vec3 right = camera.right();
    Vec3 up = camera.up();
    Vec3 eye = camera.eye();
    Box seen = Box.EMPTY;
    for (Vec3 point : points) {
      Vec3 view = new Vec3(point.dot(right), point.dot(up), point.dot(eye));
      seen = seen.union(new Box(view, view));
    }
    if (seen.isEmpty()) {
      return camera;
    }
    double perPoint = Math.max(seen.size().x() / width, seen.size().y() / height) / FILLED_SHARE;
    double span = Math.max(SMALLEST_SPAN, perPoint * Math.min(width, height));
    return new Camera(camera.fromView(seen.centre()), camera.azimuth(), camera.elevation(), span);
  }
}
