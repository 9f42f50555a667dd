package org.strutwork.core.internal.sampling;

/** Sample-by-sample operations on whole tiles, in loops plain enough for the JIT to vectorise. */
final class TileArithmetic {
  private TileArithmetic() {}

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

  static void linear(float[] target, float[] source, float factor, float offset) {
    for (int i = 0; i < target.length; i++) {
      target[i] = factor * source[i] + offset;
    }
  }
}
