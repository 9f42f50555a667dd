package org.strutwork.core.lattice;

import java.util.List;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.BoundedField;
import org.strutwork.core.internal.gradation.FormulaParser;
import org.strutwork.core.internal.gradation.RememberedField;
import org.strutwork.core.internal.gradation.ScatteredField;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.support.Require;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.skeleton.ScalarSamples;

/** A number at every point: what a gradation follows. It must be safe to share between threads. */
@FunctionalInterface
public interface ScalarField {
  double at(Vec3 point);

  static ScalarField constant(double value) {
    return BoundedField.constant(value);
  }

  /** How far a point lies ahead of {@code origin} in a direction. */
  static ScalarField along(Vec3 origin, Vec3 direction) {
    Vec3 unit = Require.direction(direction);
    return point -> point.minus(origin).dot(unit);
  }

  static ScalarField distanceFromPoint(Vec3 centre) {
    return centre::distanceTo;
  }

  static ScalarField distanceFromLine(Vec3 origin, Vec3 direction) {
    Vec3 unit = Require.direction(direction);
    return point -> point.minus(origin).cross(unit).length();
  }

  /** The distance from a shape's surface inside it, and 0 outside. */
  static ScalarField depthIn(Shape shape) {
    return new RememberedField(point -> Math.max(0, -shape.distance(point)));
  }

  /** A formula in x, y and z, such as {@code 0.4 + 0.1 * sin(x / 5)}. An error names the column. */
  static ScalarField formula(String text) {
    return FormulaParser.parse(text);
  }

  /** A continuous field through scattered samples, which stays within their range. */
  static ScalarField samples(ScalarSamples samples) {
    return new RememberedField(new ScatteredField(samples));
  }

  /** This field mapped by a transfer curve. */
  default ScalarField through(Transfer transfer) {
    return new BoundedField(point -> transfer.at(at(point)), transfer.range());
  }

  /**
   * The least and greatest value found on a shape's surface and on a grid inside it.
   *
   * @throws StrutworkException if one of those values is not a finite number
   */
  default Range rangeIn(Shape shape) {
    return Survey.of(shape).range(this);
  }

  /** The least and greatest value at some points, each of which must give a finite number. */
  default Range rangeAt(List<Vec3> points) {
    return Survey.of(points).range(this);
  }
}
