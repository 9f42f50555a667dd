package org.strutwork.design.internal.cell;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;

class SimplexTest {
  @Test
  void followsRosenbrocksValley() {
    Simplex simplex =
        new Simplex(
            at -> 100 * Math.pow(at[1] - at[0] * at[0], 2) + Math.pow(1 - at[0], 2),
            new double[] {-1.2, 1},
            0.2);
    for (int step = 0; step < 200 && simplex.extent() > 1e-6; step++) {
      simplex.step();
    }
    assertArrayEquals(new double[] {1, 1}, simplex.best(), 1e-5);
  }
}
