package org.strutwork.design.internal.study;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.statics.Loading;
import org.strutwork.analysis.internal.statics.ZoneCondition;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.CompiledDesign;
import org.strutwork.model.Displacement;
import org.strutwork.model.Force;
import org.strutwork.model.LoadCase;
import org.strutwork.model.Support;

/** Turns the model's load cases into the solver's. */
record Loadings(CompiledDesign compiled, BeamFrame frame) {
  /** The outermost nodes are those within this share of a strut's length of the side. */
  private static final double OUTERMOST = 0.1;

  Loading of(LoadCase loadCase) {
    return new Loading(
        CaseNames.of(loadCase),
        loadCase.getWeight(),
        loadCase.getAcceleration(),
        loadCase.getConditions().stream().map(this::of).toList());
  }

  private ZoneCondition of(org.strutwork.model.Condition condition) {
    String name = CaseNames.of(condition);
    // The box around the nodes, unlike that around the material, does not move with the radii.
    Shape zone = Zones.shapeOf(condition, compiled, frame.bounds(), OUTERMOST * meanLength());
    if (condition instanceof Force force) {
      return new ZoneCondition.Force(name, zone, force.getTotal());
    }
    if (condition instanceof Support support) {
      return new ZoneCondition.Restraint(
          name,
          zone,
          List.of(held(support.isFixX()), held(support.isFixY()), held(support.isFixZ())),
          support.isFixRotation());
    }
    Displacement moved = (Displacement) condition;
    return new ZoneCondition.Restraint(
        name, zone, List.of(given(moved.getX()), given(moved.getY()), given(moved.getZ())), false);
  }

  private static OptionalDouble held(boolean fixed) {
    return fixed ? OptionalDouble.of(0) : OptionalDouble.empty();
  }

  private static OptionalDouble given(@Nullable Double distance) {
    return distance == null ? OptionalDouble.empty() : OptionalDouble.of(distance);
  }

  private double meanLength() {
    return IntStream.range(0, frame.strutCount())
        .mapToDouble(frame::length)
        .average()
        .orElseThrow();
  }
}
