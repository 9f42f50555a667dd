package org.strutwork.render.internal;

import java.util.Optional;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;

/** Finds what is under a screen position, without asking the graphics card. */
public final class Picker {
  /** Thin struts can be hit from this many points away. */
  private static final double REACH = 2.5;

  private Picker() {}

  /** A strut of the preview, and the point on its axis that was hit. */
  public record Hit(int strut, Vec3 point) {}

  /** The nearest strut under the position, of those that neither the section nor a wall hides. */
  public static Optional<Hit> strutAt(ModelScene scene, double x, double y) {
    Struts struts = scene.preview().struts();
    Vec3 eye = scene.viewport().camera().eye();
    Vec3 origin = scene.viewport().unproject(x, y);
    boolean solid = scene.shows(ModelScene.Element.LATTICE);
    if (!solid && !scene.shows(ModelScene.Element.SKELETON)) {
      return Optional.empty();
    }
    double reach = REACH * scene.viewport().millimetresPerPoint();
    double nearest =
        solid ? depthOf(scene.preview().walls(), scene, origin) : Double.NEGATIVE_INFINITY;
    Optional<Hit> hit = Optional.empty();
    for (int strut = 0; strut < struts.count(); strut++) {
      Vec3 start = struts.start(strut);
      Vec3 from = across(start.minus(origin), eye);
      Vec3 along = across(struts.end(strut).minus(start), eye);
      double share =
          Math.max(
              0, Math.min(1, -from.dot(along) / Math.max(along.dot(along), Double.MIN_NORMAL)));
      double miss = from.plus(along.times(share)).length();
      double radius = Math.max(reach, solid ? struts.radius(strut, share) : 0);
      if (miss <= radius) {
        Vec3 point = start.towards(struts.end(strut), share);
        double depth = point.minus(origin).dot(eye) + Math.sqrt(radius * radius - miss * miss);
        if (depth > nearest && remains(scene, point, radius)) {
          nearest = depth;
          hit = Optional.of(new Hit(strut, point));
        }
      }
    }
    return hit;
  }

  /** The nearest part under the position, of those that are shown as a wall or translucently. */
  public static Optional<Shape> partAt(ModelScene scene, double x, double y) {
    Vec3 origin = scene.viewport().unproject(x, y);
    double nearest = Double.NEGATIVE_INFINITY;
    Optional<Shape> hit = Optional.empty();
    if (scene.shows(ModelScene.Element.PART)
        || depthOf(scene.preview().walls(), scene, origin) > nearest) {
      for (Shape part : scene.preview().parts()) {
        double depth = depthOf(Surface.of(part), scene, origin);
        if (depth > nearest) {
          nearest = depth;
          hit = Optional.of(part);
        }
      }
    }
    return hit;
  }

  /** Where the line of sight through a position first meets a shape that the section has left. */
  public static Optional<Vec3> pointOn(Shape shape, ModelScene scene, double x, double y) {
    Vec3 origin = scene.viewport().unproject(x, y);
    double depth = depthOf(Surface.of(shape), scene, origin);
    return Double.isFinite(depth)
        ? Optional.of(origin.plus(scene.viewport().camera().eye().times(depth)))
        : Optional.empty();
  }

  /** How far towards the viewer from {@code origin} its line of sight first meets a surface. */
  private static double depthOf(Surface surface, ModelScene scene, Vec3 origin) {
    Vec3 eye = scene.viewport().camera().eye();
    double nearest = Double.NEGATIVE_INFINITY;
    for (Surface.Block block : surface.blocks()) {
      if (across(block.bounds().centre().minus(origin), eye).length()
          > block.bounds().diagonal() / 2) {
        continue;
      }
      for (int i = 3 * block.first(); i < 3 * (block.first() + block.count()); i += 3) {
        Vec3 a = surface.vertex(surface.corners()[i]).minus(origin);
        Vec3 b = surface.vertex(surface.corners()[i + 1]).minus(origin);
        Vec3 c = surface.vertex(surface.corners()[i + 2]).minus(origin);
        Vec3 weights = new Vec3(b.cross(c).dot(eye), c.cross(a).dot(eye), a.cross(b).dot(eye));
        weights = weights.times(1 / (weights.x() + weights.y() + weights.z()));
        if (weights.x() >= 0 && weights.y() >= 0 && weights.z() >= 0) {
          double depth = weights.dot(new Vec3(a.dot(eye), b.dot(eye), c.dot(eye)));
          if (depth > nearest && remains(scene, origin.plus(eye.times(depth)), 0)) {
            nearest = depth;
          }
        }
      }
    }
    return nearest;
  }

  private static boolean remains(ModelScene scene, Vec3 point, double radius) {
    return scene.section().isEmpty() || scene.section().get().clearance(point) >= -radius;
  }

  private static Vec3 across(Vec3 vector, Vec3 eye) {
    return vector.minus(eye.times(vector.dot(eye)));
  }
}
