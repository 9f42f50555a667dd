package org.strutwork.core.internal.thickness;

import org.strutwork.core.field.Body;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tree.BodyRule;
import org.strutwork.core.internal.tree.BodyRule.Role;
import org.strutwork.core.internal.tree.FieldNode;
import org.strutwork.core.internal.tree.ShapeDepth;

/** Distances from a body without its struts: negative inside, and true only near the surface. */
final class BodyDistance {
  private final double near;
  private final Box around;
  private final FieldNode kept;
  private final FieldNode walls;

  BodyDistance(Body body, double near) {
    this.near = near;
    BodyRule rule = BodyRule.of(body);
    around = rule.hasWalls() ? body.reach().grown(near) : Box.EMPTY;
    Interval close = new Interval(-near, Double.POSITIVE_INFINITY);
    BodyRule.Leaves leaves =
        (shape, role) ->
            ShapeDepth.of(
                shape, role == Role.PART || role == Role.UNDER_SKIN ? Interval.ANY : close);
    kept = rule.kept(leaves);
    walls = rule.walls(leaves);
  }

  /** From the part less its empty regions, which is all the room that there is for material. */
  double fromRoom(Vec3 point) {
    return -Math.min(near, kept.at(point));
  }

  /** From the skin and the solid regions, as far as they are kept. */
  double fromMaterial(Vec3 point) {
    return around.contains(point) ? Math.max(-near, Math.min(near, -walls.at(point))) : near;
  }
}
