package org.strutwork.design.internal.compile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.derived.Thickness;
import org.strutwork.core.internal.gradation.BoundedField;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.lattice.Range;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.core.lattice.Transfer;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.internal.elements.Gradations;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.design.internal.validation.Findings;
import org.strutwork.model.AxisSource;
import org.strutwork.model.DistanceSource;
import org.strutwork.model.FormulaSource;
import org.strutwork.model.Gradation;
import org.strutwork.model.GradedValue;
import org.strutwork.model.LineSource;
import org.strutwork.model.Material;
import org.strutwork.model.PointSource;
import org.strutwork.model.SampleSource;
import org.strutwork.model.Source;
import org.strutwork.model.SurfaceSource;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.MaterialProperties;

/**
 * A gradation as numbers in space.
 *
 * @param values the least and greatest value
 * @param shade where the value is between the gradation's ends, from 0 to 1
 */
record GradedField(ScalarField value, Range values, ScalarField shade) {
  private static final Range UNIT = new Range(0, 1);
  private static final int MEAN_SAMPLES = 8000;

  /**
   * An element's gradations, in its own order.
   *
   * @param survey finds the range of a field where the lattice is
   */
  static Map<GradedValue, GradedField> allOf(
      List<Gradation> gradations,
      Optional<Shape> part,
      Inputs inputs,
      PlaceShapes places,
      Function<ScalarField, Range> survey) {
    Map<GradedValue, GradedField> fields = new LinkedHashMap<>();
    for (Gradation gradation : gradations) {
      try {
        fields.put(
            gradation.getTarget(),
            of(gradation, source(gradation.getSource(), part, inputs, places), survey));
      } catch (StrutworkException e) {
        throw new StrutworkException(
            "in the gradation of its "
                + gradation.getTarget()
                + ", "
                + Findings.asClause(e.getMessage()),
            e);
      }
    }
    return fields;
  }

  private static ScalarField source(
      Source source, Optional<Shape> part, Inputs inputs, PlaceShapes places) {
    if (source instanceof SurfaceSource) {
      return ScalarField.depthIn(part.orElseThrow());
    } else if (source instanceof DistanceSource distance) {
      return places.distanceFrom(distance.getOf());
    }
    ScalarField own = inOwnFrame(source, inputs);
    Transform back = Placements.frameOf(source).inverse();
    return back.equals(Transform.IDENTITY) ? own : point -> own.at(back.apply(point));
  }

  private static ScalarField inOwnFrame(Source source, Inputs inputs) {
    if (source instanceof AxisSource axis) {
      return ScalarField.along(Vec3.ZERO, axis.getDirection());
    } else if (source instanceof PointSource point) {
      return ScalarField.distanceFromPoint(point.getPosition());
    } else if (source instanceof LineSource line) {
      return ScalarField.distanceFromLine(line.getPosition(), line.getDirection());
    } else if (source instanceof FormulaSource formula) {
      return ScalarField.formula(formula.getExpression());
    }
    return inputs.samples((SampleSource) source, reportedWithTheLattice -> {}).field();
  }

  private static GradedField of(
      Gradation gradation, ScalarField source, Function<ScalarField, Range> survey) {
    if (Gradations.takesSourceAsValue(gradation)) {
      Range values = survey.apply(source);
      var allowed = Gradations.rangeOf(gradation.getTarget());
      if (!allowed.contains(values.low()) || !allowed.contains(values.high())) {
        throw new StrutworkException(
            "its source gives "
                + Values.brief(values.low())
                + " to "
                + Values.brief(values.high())
                + ", but the "
                + gradation.getTarget()
                + " must be "
                + allowed.describe()
                + ". Change the source, or map it with 'from' and 'to'.");
      }
      return new GradedField(source, values, source.through(Transfer.linear(values, 0, 1)));
    }
    // The survey also finds a formula that is no number somewhere, so it runs even if both ends are
    // given.
    Range found = survey.apply(source);
    double start = Objects.requireNonNullElse(gradation.getSourceFrom(), found.low());
    double end = Objects.requireNonNullElse(gradation.getSourceTo(), found.high());
    if ((gradation.getSourceFrom() == null) != (gradation.getSourceTo() == null) && start >= end) {
      throw new StrutworkException(
          "its source gives "
              + Values.brief(found.low())
              + " to "
              + Values.brief(found.high())
              + ", all of which is beyond the given end of its range. Move that end, or give"
              + " both.");
    }
    ScalarField share = point -> start == end ? 0.5 : (source.at(point) - start) / (end - start);
    ScalarField shade = share.through(Gradations.curve(gradation));
    Transfer toValue = Transfer.linear(UNIT, gradation.getFrom(), gradation.getTo());
    return new GradedField(shade.through(toValue), toValue.range(), shade);
  }

  /**
   * The density that is asked of a fill or a sheet at each place of its room, if any is.
   *
   * @param mass in grams; it goes before the density
   * @param pattern its density gradation
   */
  static Optional<ScalarField> density(
      @Nullable Double density,
      @Nullable Double mass,
      @Nullable GradedField pattern,
      Shape room,
      Material material) {
    Double mean = density;
    if (mass != null) {
      double solidMass = MaterialProperties.of(material).massOf(room.volume());
      if (mass >= solidMass) {
        throw new StrutworkException(
            "the target mass is more than the "
                + Values.brief(solidMass)
                + " g of the solid part. Lower it.");
      }
      mean = mass / solidMass;
    }
    if (pattern == null) {
      return mean == null ? Optional.empty() : Optional.of(ScalarField.constant(mean));
    }
    return Optional.of(mean == null ? pattern.value : pattern.withMean(mean, room));
  }

  /** The same pattern, scaled to have this mean over a shape. */
  private ScalarField withMean(double mean, Shape shape) {
    double factor = mean / Survey.mean(shape, MEAN_SAMPLES, value);
    return value.through(Transfer.linear(values, factor * values.low(), factor * values.high()));
  }

  /**
   * This as the thickness of a wall in a shape. Beyond that shape it keeps within its values there.
   */
  Thickness thickness(Shape shape, Progress progress) {
    return Thickness.sampled(new BoundedField(value, values), shape, progress);
  }
}
