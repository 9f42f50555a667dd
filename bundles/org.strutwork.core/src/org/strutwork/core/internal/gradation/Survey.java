package org.strutwork.core.internal.gradation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.internal.support.Require;
import org.strutwork.core.internal.tree.FieldShape;
import org.strutwork.core.lattice.Range;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.core.shape.Shape;

/** Finds the range of a field from points that are spread over a lattice. */
public final class Survey {
  private static final int GRID_STEPS = 20;
  private static final int MOST_VERTICES = 100_000;
  private static final int TRIES_A_POINT = 50;

  /** How far a positive quantity may go beyond the values that the survey saw. */
  private static final double HEADROOM = 1.5;

  private record Reading(Vec3 point, double value) {}

  private final List<Vec3> members;
  private final Optional<Shape> shape;

  private Survey(List<Vec3> members, Optional<Shape> shape) {
    this.members = members;
    this.shape = shape;
  }

  public static Survey of(List<Vec3> points) {
    return new Survey(points, Optional.empty());
  }

  /** The vertices of a shape's surface, and a grid inside it. */
  public static Survey of(Shape shape) {
    return new Survey(List.of(), Optional.of(shape));
  }

  /** The mean of a field at some points spread over a shape. */
  public static double mean(Shape shape, int points, ScalarField field) {
    double sum = 0;
    int count = 0;
    for (int i = 0; count < points && i < TRIES_A_POINT * points; i++) {
      Vec3 point = spread(shape.bounds(), i);
      if (shape.contains(point)) {
        sum += field.at(point);
        count++;
      }
    }
    return count == 0 ? field.at(shape.bounds().centre()) : sum / count;
  }

  /**
   * One of a sequence of points that leaves no gaps in a box, and falls in with no lattice or face.
   */
  public static Vec3 spread(Box box, int index) {
    Vec3 size = box.size();
    return box.min()
        .plus(
            new Vec3(
                size.x() * ((0.4 + index * 0.8191725133961645) % 1),
                size.y() * ((0.4 + index * 0.6710436067037893) % 1),
                size.z() * ((0.4 + index * 0.5497004779019703) % 1)));
  }

  /** The values of a field, all of which must be finite. */
  public Range range(ScalarField field) {
    List<Reading> extremes = extremes(field);
    for (Reading reading : extremes) {
      if (!Double.isFinite(reading.value)) {
        throw new StrutworkException(
            "The gradation's source is not a finite number at "
                + Require.place(reading.point)
                + ".");
      }
    }
    return new Range(extremes.get(0).value, extremes.get(1).value);
  }

  /** A field that must be positive, held within its own bounds or around what the survey saw. */
  public BoundedField positive(String what, ScalarField field) {
    if (field instanceof BoundedField bounded) {
      Require.positive(what, bounded.range().low());
      Require.positive(what, bounded.range().high());
      return bounded;
    }
    List<Reading> extremes = extremes(field);
    for (Reading reading : extremes) {
      Require.positive(what + " at " + Require.place(reading.point), reading.value);
    }
    return new BoundedField(
        field, new Range(extremes.get(0).value / HEADROOM, extremes.get(1).value * HEADROOM));
  }

  /** A field that must stay within some limits. */
  public BoundedField within(String what, ScalarField field, Range limits) {
    for (Reading reading : extremes(field)) {
      if (limits.clamp(reading.value) != reading.value) {
        throw new StrutworkException(
            "The "
                + what
                + " cannot be "
                + Numbers.rounded(reading.value, 4)
                + ", as it is at "
                + Require.place(reading.point)
                + ".");
      }
    }
    return new BoundedField(field, limits);
  }

  /** The lowest and the highest reading. One that is not a number counts as the highest. */
  private List<Reading> extremes(ScalarField field) {
    Reading lowest = new Reading(Vec3.ZERO, Double.NaN);
    Reading highest = new Reading(Vec3.ZERO, Double.NEGATIVE_INFINITY);
    for (Vec3 point : shape.map(Survey::vertices).orElse(members)) {
      double value = field.at(point);
      lowest = Double.compare(value, lowest.value) <= 0 ? new Reading(point, value) : lowest;
      highest = Double.compare(value, highest.value) >= 0 ? new Reading(point, value) : highest;
    }
    if (shape.isEmpty()) {
      return List.of(lowest, highest);
    }
    // Asking whether a mesh holds a point is costly, so only the outermost readings are asked.
    List<Reading> lower = new ArrayList<>();
    List<Reading> higher = new ArrayList<>();
    for (Vec3 point : grid(shape.get().bounds())) {
      double value = field.at(point);
      if (value < lowest.value) {
        lower.add(new Reading(point, value));
      } else if (Double.compare(value, highest.value) > 0) {
        higher.add(new Reading(point, value));
      }
    }
    return List.of(outermost(lower, 1, lowest), outermost(higher, -1, highest));
  }

  private Reading outermost(List<Reading> readings, int order, Reading otherwise) {
    readings.sort((a, b) -> order * Double.compare(a.value, b.value));
    for (Reading reading : readings) {
      if (shape.get().contains(reading.point)) {
        return reading;
      }
    }
    return otherwise;
  }

  private static List<Vec3> vertices(Shape shape) {
    if (shape instanceof FieldShape field) {
      return field.samples();
    }
    TriangleMesh surface = shape.surface();
    List<Vec3> vertices = new ArrayList<>();
    for (int i = 0; i < surface.vertexCount(); i += 1 + surface.vertexCount() / MOST_VERTICES) {
      vertices.add(surface.vertex(i));
    }
    return vertices;
  }

  private static List<Vec3> grid(Box box) {
    Vec3 step = box.size().times(1.0 / GRID_STEPS);
    List<Vec3> points = new ArrayList<>();
    for (int k = 0; k <= GRID_STEPS; k++) {
      for (int j = 0; j <= GRID_STEPS; j++) {
        for (int i = 0; i <= GRID_STEPS; i++) {
          points.add(box.min().plus(new Vec3(i * step.x(), j * step.y(), k * step.z())));
        }
      }
    }
    return points;
  }
}
