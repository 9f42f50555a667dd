package org.strutwork.design.study;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.analysis.Frame;
import org.strutwork.analysis.statics.Condition;
import org.strutwork.analysis.statics.Loading;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.design.CompiledDesign;
import org.strutwork.model.Displacement;
import org.strutwork.model.Force;
import org.strutwork.model.Geometry;
import org.strutwork.model.LoadCase;
import org.strutwork.model.Side;
import org.strutwork.model.Support;

/** Turns the model's load cases into the solver's. */
record Loadings(CompiledDesign compiled, Frame frame) {
  /** The outermost nodes are those within this share of a strut's length of the side. */
  private static final double OUTERMOST = 0.1;

  Loading of(LoadCase loadCase) {
    return new Loading(
        Names.of(loadCase),
        loadCase.getWeight(),
        loadCase.getAcceleration(),
        loadCase.getConditions().stream().map(this::of).toList());
  }

  private Condition of(org.strutwork.model.Condition condition) {
    String name = Names.of(condition);
    Shape zone =
        condition.getZone() instanceof Side side
            ? slab(side)
            : compiled.shapeOf((Geometry) condition.getZone());
    if (condition instanceof Force force) {
      return new Condition.Force(name, zone, force.getTotal());
    }
    if (condition instanceof Support support) {
      return new Condition.Restraint(
          name,
          zone,
          List.of(held(support.isFixX()), held(support.isFixY()), held(support.isFixZ())),
          support.isFixRotation());
    }
    Displacement moved = (Displacement) condition;
    return new Condition.Restraint(
        name, zone, List.of(given(moved.getX()), given(moved.getY()), given(moved.getZ())), false);
  }

  private static OptionalDouble held(boolean fixed) {
    return fixed ? OptionalDouble.of(0) : OptionalDouble.empty();
  }

  private static OptionalDouble given(@Nullable Double distance) {
    return distance == null ? OptionalDouble.empty() : OptionalDouble.of(distance);
  }

  /** A side of the box around the nodes, which unlike the material's does not move with radii. */
  private Shape slab(Side side) {
    double margin =
        OUTERMOST
            * IntStream.range(0, frame.strutCount())
                .mapToDouble(frame::length)
                .average()
                .orElseThrow();
    double depth = given(side.getDepth()).orElse(margin);
    Box around = frame.bounds().grown(margin);
    double[] low = {around.min().x(), around.min().y(), around.min().z()};
    double[] high = {around.max().x(), around.max().y(), around.max().z()};
    int axis = side.getFace().ordinal() / 2;
    if (side.getFace().ordinal() % 2 == 0) {
      high[axis] = low[axis] + margin + depth;
    } else {
      low[axis] = high[axis] - margin - depth;
    }
    return Shapes.box(
        new Box(new Vec3(low[0], low[1], low[2]), new Vec3(high[0], high[1], high[2])));
  }
}
