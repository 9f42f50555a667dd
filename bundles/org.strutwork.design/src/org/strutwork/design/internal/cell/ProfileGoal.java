package org.strutwork.design.internal.cell;

import java.util.Arrays;

/**
 * What a profile is to be best at.
 *
 * @param minRadius the thinnest that a strut may become, or 0
 */
public record ProfileGoal(Aim aim, Load load, double minRadius) {
  /** The most stiffness, or the least peak stress. */
  public enum Aim {
    STIFFNESS,
    STRESS
  }

  /** A mean stress: a pull along an axis, a shear in a plane, or a pressure from all sides. */
  public enum Load {
    X,
    Y,
    Z,
    YZ,
    ZX,
    XY,
    PRESSURE;

    double[] stress() {
      double[] stress = new double[6];
      Arrays.setAll(stress, i -> (this == PRESSURE ? i < 3 : i == ordinal()) ? 1 : 0);
      return stress;
    }
  }
}
