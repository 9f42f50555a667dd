package org.strutwork.core.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strutwork.core.field.Body;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.shape.Shape;

/**
 * How a part, a skin and regions shape struts. Slices, meshes, previews and trimming all take it
 * from here:
 *
 * <pre>
 * kept     = part less empty regions
 * filled   = (skin less open regions), and solid regions
 * material = (struts and sheets, blended with filled), within kept
 * </pre>
 *
 * The fields are those of {@link Body}. Its solid regions include sheets and uneven skins, which
 * their {@link FieldShape.Kind} tells apart.
 */
public record BodyRule(
    Optional<Shape> part, double skin, List<Shape> solid, List<Shape> empty, List<Shape> open) {
  /** What a shape does in the rule. The part has two roles. */
  public enum Role {
    PART,
    UNDER_SKIN,
    SOLID,
    EMPTY,
    OPEN
  }

  /** Gives a shape's depth. */
  @FunctionalInterface
  public interface Leaves {
    /** True depths, however far from the surface. */
    Leaves EXACT = (shape, role) -> ShapeDepth.of(shape, Interval.ANY);

    FieldNode of(Shape shape, Role role);

    /** These, but for one role, in which every shape has the given depth. */
    default Leaves with(Role fixed, FieldNode depth) {
      return (shape, role) -> role == fixed ? depth : of(shape, role);
    }
  }

  public static BodyRule of(Body body) {
    return new BodyRule(body.part(), body.skin(), body.solid(), body.empty(), body.open());
  }

  public BodyRule withoutEmptyRegions() {
    return new BodyRule(part, skin, solid, List.of(), open);
  }

  public boolean hasSkin() {
    return skin > 0 && part.isPresent();
  }

  /** Whether there is material besides struts. */
  public boolean hasWalls() {
    return hasSkin() || !solid.isEmpty();
  }

  /** The depth of the space in which material may be. */
  public FieldNode kept(Leaves leaves) {
    FieldNode whole = part.isPresent() ? leaves.of(part.get(), Role.PART) : Constant.INSIDE;
    return less(whole, empty, Role.EMPTY, leaves);
  }

  /** Those of the solid regions that are of one kind. */
  public List<Shape> solid(FieldShape.Kind kind) {
    List<Shape> found = new ArrayList<>();
    for (Shape shape : solid) {
      if (FieldShape.Kind.of(shape) == kind) {
        found.add(shape);
      }
    }
    return found;
  }

  public BodyRule withoutSheets() {
    List<Shape> rest = new ArrayList<>(solid);
    rest.removeAll(solid(FieldShape.Kind.SHEET));
    return new BodyRule(part, skin, rest, empty, open);
  }

  /** The depth of what is solid, sheets included, before it is cut to {@link #kept}. */
  public FieldNode filled(Leaves leaves) {
    List<Shape> uneven = solid(FieldShape.Kind.SKIN);
    List<FieldNode> skins = depths(uneven, Role.SOLID, leaves);
    if (hasSkin()) {
      skins.add(
          Double.isFinite(skin)
              ? new Linear(leaves.of(part.get(), Role.UNDER_SKIN), -1, skin)
              : Constant.INSIDE);
    }
    List<Shape> others = new ArrayList<>(solid);
    others.removeAll(uneven);
    FieldNode regions = union(others, Role.SOLID, leaves);
    if (skins.isEmpty()) {
      return regions;
    }
    FieldNode opened = less(Union.ofDepths(skins), open, Role.OPEN, leaves);
    return others.isEmpty() ? opened : Union.ofDepths(List.of(opened, regions));
  }

  /** The depth of the skin and the solid regions as they are built. */
  public FieldNode walls(Leaves leaves) {
    return new Intersection(kept(leaves), filled(leaves));
  }

  /**
   * The material on the scale of the struts' field, which is not a distance. What is filled comes
   * to that scale as a {@link Lift}. What is kept caps the field by a term that is the threshold at
   * its surface, and rises by one threshold over {@code capRun}.
   *
   * @param near how far from a surface values must be right
   */
  FieldNode field(
      StrutField struts,
      double threshold,
      double capRun,
      double blend,
      double near,
      Shaping shaping) {
    // With no struts to blend into, a lift is free to match the slope of the caps that it meets.
    double fillet = struts.isEmpty() ? capRun : Math.max(blend, near);
    Leaves leaves = new SampledLeaves(skin, near, Lift.FADE * fillet, shaping);
    FieldNode material =
        struts.shaped(
            domain ->
                new Lift(
                    ShapeDepth.of(
                        domain, new Interval(-Lift.FADE * capRun, Math.max(near, capRun))),
                    capRun,
                    threshold));
    for (Shape sheet : solid(FieldShape.Kind.SHEET)) {
      material = new Sum(material, new Lift(leaves.of(sheet, Role.SOLID), fillet, threshold));
    }
    BodyRule plain = withoutSheets();
    if (plain.hasWalls()) {
      material = new Blend(new Lift(plain.filled(leaves), fillet, threshold), material);
    }
    return part.isEmpty() && empty.isEmpty()
        ? material
        : new Intersection(new Linear(kept(leaves), threshold / capRun, threshold), material);
  }

  private static FieldNode less(FieldNode depth, List<Shape> shapes, Role role, Leaves leaves) {
    return shapes.isEmpty() ? depth : Intersection.difference(depth, union(shapes, role, leaves));
  }

  private static FieldNode union(List<Shape> shapes, Role role, Leaves leaves) {
    return Union.ofDepths(depths(shapes, role, leaves));
  }

  private static List<FieldNode> depths(List<Shape> shapes, Role role, Leaves leaves) {
    List<FieldNode> depths = new ArrayList<>();
    for (Shape shape : shapes) {
      depths.add(leaves.of(shape, role));
    }
    return depths;
  }

  /** Depths that are right only where a surface is near, or a lift has not yet faded. */
  private record SampledLeaves(double skin, double near, double fade, Shaping shaping)
      implements Leaves {
    @Override
    public FieldNode of(Shape shape, Role role) {
      return switch (role) {
        case PART, EMPTY ->
            shaping == Shaping.FOR_CONTOURS && !(shape instanceof FieldShape)
                ? new OutlineDepth(shape, near)
                : ShapeDepth.of(shape, new Interval(-near, near));
        case UNDER_SKIN -> new ShapeDepth(shape, new Interval(skin - near, skin + fade));
        case OPEN -> ShapeDepth.of(shape, new Interval(-near, fade));
        case SOLID -> {
          FieldNode depth = ShapeDepth.of(shape, new Interval(-fade, near));
          yield shaping == Shaping.FOR_CONTOURS && depth instanceof ShapeDepth plain
              ? PrismDepth.of(plain)
              : depth;
        }
      };
    }
  }
}
