package org.strutwork.design.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.derived.DerivedShapes;
import org.strutwork.core.internal.derived.Thickness;
import org.strutwork.core.internal.tree.BodyRule;
import org.strutwork.core.internal.tree.FieldNode;
import org.strutwork.core.internal.tree.FieldShape;
import org.strutwork.core.shape.Shape;

/** The material of a solid that is not struts. */
public final class SolidWalls {
  /** A strut that ends on a wall's face ends in it, despite rounding. */
  private static final double ON_SURFACE = 1e-4;

  private SolidWalls() {}

  public static boolean hasSheets(Solid solid) {
    return solid.bodies().stream()
        .anyMatch(body -> !BodyRule.of(body).solid(FieldShape.Kind.SHEET).isEmpty());
  }

  /** Whether it has a skin or a solid region. */
  public static boolean hasAny(Solid solid) {
    return solid.bodies().stream().anyMatch(body -> BodyRule.of(body).withoutSheets().hasWalls());
  }

  /** The skins and solid regions alone. */
  static Solid of(Solid solid) {
    List<Body> bodies = new ArrayList<>();
    for (Body body : solid.bodies()) {
      BodyRule rule = BodyRule.of(body).withoutSheets();
      if (rule.hasWalls()) {
        bodies.add(
            new Body(
                List.of(), body.part(), body.skin(), 0, rule.solid(), body.empty(), body.open()));
      }
    }
    return new Solid(bodies, solid.threshold(), solid.nodeBulge());
  }

  /** Those, with all that is within a fillet's size of them. */
  static Solid withFillets(Solid solid) {
    List<Body> bodies = new ArrayList<>();
    for (Body body : solid.bodies()) {
      BodyRule rule = BodyRule.of(body).withoutSheets();
      if (rule.hasWalls()) {
        List<Shape> regions =
            rule.solid().stream()
                .map(
                    region ->
                        DerivedShapes.as(
                            FieldShape.Kind.of(region),
                            DerivedShapes.grown(region, Thickness.of(body.blend()))))
                .toList();
        bodies.add(
            new Body(
                List.of(),
                body.part(),
                rule.hasSkin() ? body.skin() + body.blend() : 0,
                0,
                regions,
                body.empty(),
                body.open()));
      }
    }
    return new Solid(bodies, solid.threshold(), solid.nodeBulge());
  }

  /** Whether a point lies in a skin or a solid region. */
  static Predicate<Vec3> containing(Solid solid) {
    List<FieldNode> depths =
        of(solid).bodies().stream()
            .map(body -> BodyRule.of(body).walls(BodyRule.Leaves.EXACT))
            .toList();
    return point ->
        depths.stream().anyMatch(depth -> depth.atLeast(point, -2 * ON_SURFACE) > -ON_SURFACE);
  }
}
