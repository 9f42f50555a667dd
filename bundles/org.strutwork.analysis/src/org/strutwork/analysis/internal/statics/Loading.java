package org.strutwork.analysis.internal.statics;

import java.util.List;
import org.strutwork.analysis.internal.BulkMaterial;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;

/**
 * A load case.
 *
 * @param weight how much it counts in optimisation
 * @param acceleration in multiples of standard gravity; it loads the struts by their own mass
 */
public record Loading(
    String name, double weight, Vec3 acceleration, List<ZoneCondition> conditions) {
  private static final double NEWTONS_A_GRAM = 9.80665e-3;

  public Loading {
    conditions = List.copyOf(conditions);
  }

  /** The force on each cubic millimetre of material. */
  public Vec3 bodyForce(BulkMaterial material) {
    return acceleration.times(NEWTONS_A_GRAM * material.massOf(1));
  }

  /** A fault of this load case. */
  public StrutworkException failure(String cause) {
    return new StrutworkException(about(cause));
  }

  /** A sentence about this load case. */
  public String about(String cause) {
    return "Load case \"" + name + "\": " + cause;
  }
}
