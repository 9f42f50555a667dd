package org.strutwork.core.internal.gradation;

import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.Range;
import org.strutwork.core.lattice.ScalarField;

/** A field that is held within a known range, so that searches know how far a strut can reach. */
public record BoundedField(ScalarField field, Range range) implements ScalarField {
  @Override
  public double at(Vec3 point) {
    return isConstant() ? range.low() : range.clamp(field.at(point));
  }

  public static BoundedField constant(double value) {
    return new BoundedField(point -> value, new Range(value, value));
  }

  public boolean isConstant() {
    return range.low() == range.high();
  }
}
