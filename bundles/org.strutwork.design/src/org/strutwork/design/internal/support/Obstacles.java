package org.strutwork.design.internal.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tree.FieldTree;
import org.strutwork.core.internal.tree.LocalField;
import org.strutwork.core.internal.tree.Shaping;
import org.strutwork.core.internal.tree.Slab;
import org.strutwork.core.shape.Shape;

/**
 * What supports must stay out of: the whole of each part, as nothing can be broken out from between
 * its struts, and the material that has no part. It belongs to one thread.
 */
final class Obstacles {
  private final List<Body> parts = new ArrayList<>();
  private final FieldTree all;
  private final Optional<FieldTree> bare;
  private final Box bareReach;
  private final double threshold;
  private final double step;
  private final double[] gradient = new double[3];

  /**
   * Takes the obstacles from a solid.
   *
   * @param step the size of the smallest thing that a support must not pass through
   */
  Obstacles(Solid solid, double step) {
    this.step = step;
    threshold = solid.threshold();
    List<Body> free = new ArrayList<>();
    for (Body body : solid.bodies()) {
      if (body.part().isEmpty()) {
        free.add(body);
      } else if (parts.stream().noneMatch(known -> known.part().equals(body.part()))) {
        parts.add(body);
      }
    }
    all = FieldTree.of(solid, step, Shaping.FOR_MESH);
    bareReach = free.stream().map(Body::reach).reduce(Box.EMPTY, Box::union);
    bare =
        free.isEmpty()
            ? Optional.empty()
            : Optional.of(
                FieldTree.of(
                    new Solid(free, threshold, solid.nodeBulge()), step, Shaping.FOR_MESH));
  }

  /**
   * How far a rod gets along a line before it meets something: infinite if it gets to the end.
   *
   * @param radius 0 asks where the line itself meets a surface
   */
  double freeLength(Vec3 from, Vec3 to, double radius) {
    double length = from.distanceTo(to);
    Box around = Box.around(from, to).grown(radius + step);
    Optional<LocalField> struts =
        bare.filter(tree -> bareReach.intersects(around)).map(tree -> near(tree, around));
    for (double along = 0; ; ) {
      Vec3 point = length == 0 ? from : from.towards(to, along / length);
      double room = distanceToParts(point) - radius;
      if (room <= 0 || struts.isPresent() && touches(struts.get(), point, radius)) {
        return along;
      } else if (along >= length) {
        return Double.POSITIVE_INFINITY;
      }
      along = Math.min(length, along + (struts.isPresent() ? step : Math.max(step / 2, room)));
    }
  }

  boolean isClear(Vec3 from, Vec3 to, double radius) {
    return Double.isInfinite(freeLength(from, to, radius));
  }

  boolean isMaterial(Vec3 point) {
    return near(all, Box.around(point, point).grown(step))
            .at(point.x(), point.y(), point.z(), gradient)
        >= threshold;
  }

  /** An empty region, such as a drilled hole, is outside its part. */
  private double distanceToParts(Vec3 point) {
    double least = Double.POSITIVE_INFINITY;
    for (Body body : parts) {
      double distance = body.part().orElseThrow().distance(point);
      for (Shape empty : body.empty()) {
        distance = Math.max(distance, -empty.distance(point));
      }
      least = Math.min(least, distance);
    }
    return least;
  }

  private boolean touches(LocalField field, Vec3 point, double radius) {
    for (int probe = 0; probe <= (radius == 0 ? 0 : 8); probe++) {
      double out = probe == 0 ? 0 : radius;
      double x = point.x() + out * Math.cos(probe * Math.PI / 4);
      double y = point.y() + out * Math.sin(probe * Math.PI / 4);
      if (field.at(x, y, point.z(), gradient) >= threshold) {
        return true;
      }
    }
    return false;
  }

  private static LocalField near(FieldTree tree, Box box) {
    return tree.root().within(new Slab(tree, box, Progress.NONE));
  }
}
