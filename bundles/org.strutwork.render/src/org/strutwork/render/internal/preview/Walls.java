package org.strutwork.render.internal.preview;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.derived.LevelSurface;
import org.strutwork.core.internal.tree.BodyRule;
import org.strutwork.core.internal.tree.BodyRule.Leaves;
import org.strutwork.core.internal.tree.BodyRule.Role;
import org.strutwork.core.internal.tree.Constant;
import org.strutwork.core.internal.tree.FieldNode;
import org.strutwork.core.internal.tree.FieldShape;
import org.strutwork.core.internal.tree.Linear;
import org.strutwork.core.shape.Shape;
import org.strutwork.render.internal.Section;
import org.strutwork.render.internal.Surface;

/** The faces of skins and solid regions, cut where other regions take them away. */
final class Walls {
  /** Cuts follow the regions to within this share of the body's size. */
  private static final double FINEST = 1 / 80.0;

  /** The same for the faces of a section, which must show a thin skin. */
  private static final double FINEST_CUT = 1 / 500.0;

  private static final double SHEET_STEPS = 1.2;

  /** Most edits change only struts, and leave the walls as they were. */
  private static volatile SoftReference<@Nullable Made> last = new SoftReference<>(null);

  private final List<TriangleMesh> whole = new ArrayList<>();
  private final Progress progress;
  private double finest;

  private Walls(Progress progress) {
    this.progress = progress;
  }

  private record Made(List<BodyRule> makers, Surface surface) {}

  static Surface of(Solid solid, Progress progress) {
    List<BodyRule> makers = solid.bodies().stream().map(BodyRule::of).toList();
    Made known = last.get();
    if (known == null || !known.makers.equals(makers)) {
      Walls walls = new Walls(progress);
      solid.bodies().forEach(walls::add);
      known = new Made(makers, walls.surface());
      last = new SoftReference<>(known);
    }
    return known.surface;
  }

  static Surface cut(Solid solid, Section section, Progress progress) {
    Walls walls = new Walls(progress);
    for (Body body : solid.bodies()) {
      if (!body.reach().isEmpty() && BodyRule.of(body).hasWalls()) {
        walls.finest = FINEST_CUT * body.reach().diagonal();
        double[] corners =
            section.rectangle(body.reach()).stream()
                .flatMapToDouble(corner -> DoubleStream.of(corner.x(), corner.y(), corner.z()))
                .toArray();
        walls.add(
            new TriangleMesh(corners, new int[] {0, 1, 2, 0, 2, 3}),
            new WallDistances(body)::fromWalls);
      }
    }
    return walls.surface();
  }

  private Surface surface() {

    return Surface.of(TriangleMesh.join(whole));
  }

  private void add(Body body) {
    addSheets(BodyRule.of(body), body.reach());
    BodyRule rule = BodyRule.of(body).withoutSheets();
    if (!rule.hasWalls()) {
      return;
    }
    finest = FINEST * body.reach().diagonal();
    // Faces that coincide with a region's own should stay or go as one.
    double bias = finest / 100;
    Leaves grown = (shape, role) -> new Linear(Leaves.EXACT.of(shape, role), 1, bias);
    if (rule.hasSkin() && rule.open().isEmpty() && rule.empty().isEmpty()) {
      whole.add(rule.part().get().surface());
    } else if (rule.part().isPresent()) {
      addFaces(
          rule.part().get(),
          rule,
          grown.with(Role.PART, Constant.INSIDE).with(Role.UNDER_SKIN, Constant.OUTSIDE));
    }
    for (Shape region : rule.solid(FieldShape.Kind.REGION)) {
      addFaces(region, rule, grown.with(Role.SOLID, Constant.INSIDE));
    }
    for (Shape region :
        rule.hasSkin() || !rule.solid(FieldShape.Kind.SKIN).isEmpty()
            ? rule.open()
            : List.<Shape>of()) {
      addFaces(region, rule, withoutRegions(without(region, grown)));
    }
    for (Shape region : rule.empty()) {
      addFaces(region, rule, without(region, grown));
    }
  }

  /** Thin sheets are drawn thicker, as a draft's grid would leave them in shreds. */
  private void addSheets(BodyRule rule, Box reach) {
    boolean hidden = rule.hasSkin() && rule.open().isEmpty() && rule.empty().isEmpty();
    FieldNode kept = rule.kept(Leaves.EXACT);
    for (Shape sheet : hidden ? List.<Shape>of() : rule.solid(FieldShape.Kind.SHEET)) {
      progress.checkCancelled();
      double own = ((FieldShape) sheet).detail();
      double more = Math.max(0, SHEET_STEPS * LevelSurface.stepFor(reach, own) - own) / 2;
      whole.add(
          LevelSurface.of(
              point -> Math.max(sheet.distance(point) - more, -kept.at(point)), reach, own));
    }
  }

  private void add(TriangleMesh mesh, ToDoubleFunction<Vec3> outside) {
    whole.add(Clipping.of(mesh, outside, finest, progress));
  }

  private static Leaves without(Shape region, Leaves leaves) {
    return (shape, role) -> shape == region ? Constant.OUTSIDE : leaves.of(shape, role);
  }

  private static Leaves withoutRegions(Leaves leaves) {
    return (shape, role) ->
        role == Role.SOLID && FieldShape.Kind.of(shape) == FieldShape.Kind.REGION
            ? Constant.OUTSIDE
            : leaves.of(shape, role);
  }

  /** Adds a shape's faces where there are walls on the side of them that the leaves stand for. */
  private void addFaces(Shape shape, BodyRule rule, Leaves leaves) {
    FieldNode walls = rule.walls(leaves);
    add(shape.surface(), point -> WallDistances.from(walls, point));
  }
}
