package org.strutwork.core.internal.trim;

import java.util.List;
import java.util.Optional;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tree.BodyRule;
import org.strutwork.core.internal.tree.Constant;
import org.strutwork.core.internal.tree.FieldNode;
import org.strutwork.core.internal.tree.ShapeDepth;
import org.strutwork.core.shape.Shape;

/** What cuts struts and what holds them, as a body's rule has it. */
public final class Surroundings {
  /** The depth where there is no surface at all. It is finite, so that it can be added to. */
  private static final double BOTTOMLESS = 1e100;

  private final BodyRule rule;
  private final Optional<Shape> domain;
  private final FieldNode kept;
  private final FieldNode filled;
  private final FieldNode filledBelowSkin;

  /** Takes the piece of the part to which the struts are confined, if they are. */
  public Surroundings(BodyRule rule, Optional<Shape> domain) {
    this.rule = rule;
    this.domain = domain;
    kept =
        rule.kept(
            domain.isEmpty()
                ? BodyRule.Leaves.EXACT
                : BodyRule.Leaves.EXACT.with(
                    BodyRule.Role.PART, ShapeDepth.of(domain.get(), Interval.ANY)));
    filled = rule.filled(BodyRule.Leaves.EXACT);
    filledBelowSkin =
        rule.filled(BodyRule.Leaves.EXACT.with(BodyRule.Role.UNDER_SKIN, Constant.INSIDE));
  }

  /** The part, or the piece of it to which the struts are confined. */
  public Optional<Shape> room() {
    return domain.or(rule::part);
  }

  public BodyRule rule() {
    return rule;
  }

  /** The distance from the surface of the part less its empty regions, negative inside. */
  public double distance(Vec3 point) {
    return -Math.min(BOTTOMLESS, kept.at(point));
  }

  /** The nearest point of the surface, from a point close to it. */
  public Vec3 onSurface(Vec3 point, double step) {
    return point.minus(normal(point, step).times(distance(point)));
  }

  /** The way out at a point close to the surface; zero where there is no telling. */
  Vec3 normal(Vec3 point, double step) {
    double distance = distance(point);
    Vec3 gradient =
        new Vec3(
            distance(point.plus(new Vec3(step, 0, 0))) - distance,
            distance(point.plus(new Vec3(0, step, 0))) - distance,
            distance(point.plus(new Vec3(0, 0, step))) - distance);
    return gradient.length() == 0 ? gradient : gradient.normalized();
  }

  /** Whether a point, at the given {@link #distance}, lies in the skin or in a solid region. */
  boolean holds(Vec3 point, double distance) {
    return rule.hasWalls()
        && (distance >= -rule.skin() ? filled : filledBelowSkin).atLeast(point, -Double.MIN_NORMAL)
            >= 0;
  }

  /** Whether a skin covers all of the surface. */
  boolean isSealed() {
    return rule.hasSkin() && domain.isEmpty() && rule.open().isEmpty() && rule.empty().isEmpty();
  }

  /** Whether a skin covers all of the surface within some distance of a beam. */
  boolean isSealedAround(Member beam, double margin) {
    return rule.hasSkin()
        && domain.isEmpty()
        && !isNearAny(rule.open(), beam, margin)
        && !isNearAny(rule.empty(), beam, margin);
  }

  private static boolean isNearAny(List<Shape> regions, Member beam, double margin) {
    for (Shape region : regions) {
      if (beam.meets(region.bounds(), margin)) {
        return true;
      }
    }
    return false;
  }
}
