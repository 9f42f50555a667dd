package org.strutwork.core.internal.tiles;

/** Clamping for inner loops: Math.max pays for NaN and for minus zero, and a branch for misses. */
public final class Floats {
  private Floats() {}

  /** The larger of a value and zero. */
  public static float positive(float value) {
    return 0.5f * (value + Math.abs(value));
  }

  /** The nearest value from 0 to 1. */
  public static float share(float value) {
    return 1 - positive(1 - positive(value));
  }

  /** 1 for a negative value, and else 0. */
  public static int isNegative(float value) {
    return Float.floatToRawIntBits(value) >>> 31;
  }
}
