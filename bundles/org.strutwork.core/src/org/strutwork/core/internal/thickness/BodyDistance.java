package org.strutwork.core.internal.thickness;

import java.util.List;
import org.strutwork.core.field.Body;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;

/** Distances from a body without its struts: negative inside, and true only near the surface. */
final class BodyDistance {
  private final Body body;
  private final double near;
  private final Box around;
  private final Regions solid;
  private final Regions empty;
  private final Regions open;

  /** Shapes, each with the box beyond which it is not worth asking. */
  private final class Regions {
    private final List<Shape> shapes;
    private final Box[] boxes;

    Regions(List<Shape> shapes) {
      this.shapes = shapes;
      boxes = new Box[shapes.size()];
      for (int i = 0; i < boxes.length; i++) {
        boxes[i] = shapes.get(i).bounds().grown(near);
      }
    }

    double distance(Vec3 point) {
      double least = near;
      for (int i = 0; i < boxes.length; i++) {
        if (boxes[i].contains(point)) {
          least = Math.min(least, shapes.get(i).distance(point));
        }
      }
      return least;
    }
  }

  BodyDistance(Body body, double near) {
    this.body = body;
    this.near = near;
    boolean filled = body.skin() > 0 || !body.solid().isEmpty();
    around = filled ? body.reach().grown(near) : Box.EMPTY;
    solid = new Regions(body.solid());
    empty = new Regions(body.empty());
    open = new Regions(body.open());
  }

  /** From the part less its empty regions, which is all the room that there is for material. */
  double fromRoom(Vec3 point) {
    return Math.max(fromPart(point), -empty.distance(point));
  }

  /** From the skin and the solid regions, as far as they are kept. */
  double fromMaterial(Vec3 point) {
    if (!around.contains(point)) {
      return near;
    }
    double part = fromPart(point);
    double filled = solid.distance(point);
    if (body.skin() > 0 && body.part().isPresent()) {
      filled = Math.min(filled, Math.max(-body.skin() - part, -open.distance(point)));
    }
    return Math.max(filled, Math.max(part, -empty.distance(point)));
  }

  private double fromPart(Vec3 point) {
    return body.part().isPresent() ? body.part().get().distance(point) : -near;
  }
}
