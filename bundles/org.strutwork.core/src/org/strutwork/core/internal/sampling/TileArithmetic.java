package org.strutwork.core.internal.sampling;

import org.strutwork.core.internal.tiles.Floats;
import org.strutwork.core.internal.tiles.Grid;

/** Sample-by-sample operations on whole tiles, in loops plain enough for the JIT to vectorise. */
final class TileArithmetic {
  private static final float[] ZEROS = new float[Grid.TILE_SAMPLES];

  private TileArithmetic() {}

  /** A copy is quick before the JIT has seen it, and a fill is not. */
  static void clear(float[] target) {
    System.arraycopy(ZEROS, 0, target, 0, ZEROS.length);
  }

  static void max(float[] target, float[] other) {
    for (int i = 0; i < target.length; i++) {
      target[i] = Math.max(target[i], other[i]);
    }
  }

  static void min(float[] target, float[] other) {
    for (int i = 0; i < target.length; i++) {
      target[i] = Math.min(target[i], other[i]);
    }
  }

  static void mix(float[] target, float share, float[] other, float otherShare) {
    for (int i = 0; i < target.length; i++) {
      target[i] = share * target[i] + otherShare * other[i];
    }
  }

  static void linear(float[] target, float factor, float offset) {
    for (int i = 0; i < target.length; i++) {
      target[i] = factor * target[i] + offset;
    }
  }

  static void absolute(float[] target) {
    for (int i = 0; i < target.length; i++) {
      target[i] = Math.abs(target[i]);
    }
  }

  static void ramp(float[] target, float height) {
    for (int i = 0; i < target.length; i++) {
      float rise = Floats.positive(target[i]);
      float curved = 1 - Floats.positive(1 - rise);
      target[i] = height * curved * (rise - 0.5f * curved);
    }
  }
}
