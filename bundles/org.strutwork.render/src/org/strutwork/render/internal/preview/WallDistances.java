package org.strutwork.render.internal.preview;

import org.strutwork.core.field.Body;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tree.BodyRule;
import org.strutwork.core.internal.tree.BodyRule.Leaves;
import org.strutwork.core.internal.tree.BodyRule.Role;
import org.strutwork.core.internal.tree.Constant;
import org.strutwork.core.internal.tree.FieldNode;

/** What a draft asks of a body's rule. Distances are negative inside, and finite. */
final class WallDistances {
  private final FieldNode walls;
  private final FieldNode wallsOfAnySkin;
  private final FieldNode part;
  private final FieldNode notEmpty;

  WallDistances(Body body) {
    BodyRule rule = BodyRule.of(body);
    Leaves anySkin = Leaves.EXACT.with(Role.UNDER_SKIN, Constant.OUTSIDE);
    walls = rule.walls(Leaves.EXACT);
    wallsOfAnySkin = rule.filled(anySkin);

    part = rule.withoutEmptyRegions().kept(Leaves.EXACT);
    notEmpty = rule.kept(Leaves.EXACT.with(Role.PART, Constant.INSIDE));
  }

  static double from(FieldNode depth, Vec3 point) {
    return Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, -depth.at(point)));
  }

  /** How far a point is, at least, from the skin and the solid regions. */
  double fromWalls(Vec3 point) {
    return from(walls, point);
  }

  /** A lower bound of that from the regions alone, which are quicker to ask than the part. */
  double clearance(Vec3 point) {
    return from(wallsOfAnySkin, point);
  }

  boolean isNear(Vec3 point, double reach) {
    return clearance(point) < reach && fromWalls(point) < reach;
  }

  double fromPart(Vec3 point) {
    return from(part, point);
  }

  /** From all that is outside the empty regions. */
  double fromNotEmpty(Vec3 point) {
    return from(notEmpty, point);
  }
}
