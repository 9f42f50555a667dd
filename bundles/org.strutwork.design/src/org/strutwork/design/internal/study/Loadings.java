package org.strutwork.design.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.statics.Loading;
import org.strutwork.analysis.internal.statics.ZoneCondition;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.model.Displacement;
import org.strutwork.model.Force;
import org.strutwork.model.LoadCase;
import org.strutwork.model.Pressure;
import org.strutwork.model.Support;

/**
 * Turns the model's load cases into the solver's, in the design's own frame.
 *
 * @param zones gives each condition's zone as a shape
 * @param solid whether the model has a surface, on which pressures can act
 */
record Loadings(Function<org.strutwork.model.Condition, Shape> zones, boolean solid) {
  /** The outermost nodes are those within this share of a strut's length of the side. */
  private static final double OUTERMOST = 0.1;

  private static final double ALONG_AXIS = 1 - 1e-9;

  static Loadings onBeams(CompiledDesign compiled, BeamFrame frame) {
    double margin =
        OUTERMOST
            * IntStream.range(0, frame.strutCount())
                .mapToDouble(frame::length)
                .average()
                .orElseThrow();
    // The box around the nodes, unlike that around the material, does not move with the radii.
    return new Loadings(
        condition -> Zones.shapeOf(condition, compiled, frame.bounds(), margin), false);
  }

  static void requireSome(List<LoadCase> loadCases) {
    if (loadCases.isEmpty()) {
      throw new StrutworkException(
          "The design has no load case, so it is unsupported and unloaded. Add one with a support"
              + " and a force.");
    }
  }

  Loading of(LoadCase loadCase) {
    Transform frame = Placements.frameOf(loadCase);
    Loading bare =
        new Loading(
            CaseNames.of(loadCase),
            loadCase.getWeight(),
            frame.direction(loadCase.getAcceleration()),
            List.of());
    return new Loading(
        bare.name(),
        bare.weight(),
        bare.acceleration(),
        loadCase.getConditions().stream().map(condition -> of(condition, frame, bare)).toList());
  }

  private ZoneCondition of(
      org.strutwork.model.Condition condition, Transform frame, Loading loading) {
    String name = CaseNames.of(condition);
    Shape zone = zones.apply(condition);
    if (condition instanceof Force force) {
      return new ZoneCondition.Force(name, zone, frame.direction(force.getTotal()));
    }
    if (condition instanceof Pressure pressure) {
      if (!solid) {
        throw loading.failure(
            "beams have no surface for the pressure \""
                + name
                + "\" to act on. Use the solid model, or a force.");
      }
      return new ZoneCondition.Pressure(name, zone, pressure.getValue());
    }
    List<OptionalDouble> motion;
    if (condition instanceof Support support) {
      motion = List.of(held(support.isFixX()), held(support.isFixY()), held(support.isFixZ()));
    } else {
      Displacement moved = (Displacement) condition;
      motion = List.of(given(moved.getX()), given(moved.getY()), given(moved.getZ()));
    }
    return turned(
        new ZoneCondition.Restraint(
            name, zone, motion, condition instanceof Support support && support.isFixRotation()),
        frame,
        loading);
  }

  /** The directions that are held must span axes of the design, as the solvers hold only those. */
  private static ZoneCondition turned(
      ZoneCondition.Restraint restraint, Transform frame, Loading loading) {
    Vec3 offset = frame.direction(restraint.offset());
    List<OptionalDouble> motion = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      double covered = 0;
      for (int own = 0; own < 3; own++) {
        covered +=
            restraint.motion().get(own).isPresent()
                ? Math.pow(frame.direction(Vec3.ZERO.with(own, 1)).get(axis), 2)
                : 0;
      }
      if (covered < ALONG_AXIS && covered > 1 - ALONG_AXIS) {
        throw loading.failure(
            "\""
                + restraint.name()
                + "\" holds only some directions, and as the design is turned they do not lie along"
                + " its axes. Hold all three, or turn the design by quarter turns.");
      }
      motion.add(
          covered < ALONG_AXIS
              ? OptionalDouble.empty()
              : OptionalDouble.of(offset.get(axis) + 0.0));
    }
    return new ZoneCondition.Restraint(
        restraint.name(), restraint.zone(), motion, restraint.holdsRotation());
  }

  private static OptionalDouble held(boolean fixed) {
    return fixed ? OptionalDouble.of(0) : OptionalDouble.empty();
  }

  private static OptionalDouble given(@Nullable Double distance) {
    return distance == null ? OptionalDouble.empty() : OptionalDouble.of(distance);
  }
}
