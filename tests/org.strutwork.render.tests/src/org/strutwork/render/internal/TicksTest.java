package org.strutwork.render.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;

class TicksTest {
  @Test
  void ticksAreRoundWhicheverWayAnAxisRuns() {
    assertArrayEquals(new double[] {0.4, 0.5, 0.6}, Scales.roundTicks(0.35, 0.67, 0.25), 1e-12);
    assertArrayEquals(new double[] {0.4, 0.5, 0.6}, Scales.roundTicks(0.67, 0.35, 0.25), 1e-12);
    assertArrayEquals(new double[0], Scales.roundTicks(0.5, 0.5, 0.25));
  }

  @Test
  void aLegendsTicksKeepClearOfItsEnds() {
    assertArrayEquals(new double[] {40, 60, 80}, new Legend("Stress", 17, 103).ticks(0.15), 1e-12);
  }
}
