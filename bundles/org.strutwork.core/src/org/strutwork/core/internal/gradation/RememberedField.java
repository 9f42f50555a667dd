package org.strutwork.core.internal.gradation;

import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.support.Memo;
import org.strutwork.core.lattice.ScalarField;

/** A costly field. Struts share their nodes and slabs their struts, so most points come again. */
public final class RememberedField implements ScalarField {
  private final ScalarField field;
  private final Memo<Vec3, Double> values = new Memo<>(1 << 17);

  public RememberedField(ScalarField field) {
    this.field = field;
  }

  @Override
  public double at(Vec3 point) {
    return values.get(point, field::at);
  }
}
