package org.strutwork.formats.internal.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.internal.io.Numbers;

class DecimalsTest {
  @Test
  void numbersAreTheJdksOrTheirNeighbours() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(-40, 40));
      assertEquals(value, Decimals.parse(Double.toString(value)), 2 * Math.ulp(value));
      String brief = Numbers.rounded(random.nextDouble(-1000, 1000), 15);
      assertEquals(Double.parseDouble(brief), Decimals.parse(brief));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.5", "+1,5", ".15e1", "15D-1", "0001.50"})
  void aNumberHasManySpellings(String text) {
    assertEquals(1.5, Decimals.parse(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "-", ".", "1e", "1e999", "NaN", "Infinity", "1.2.3", "0x10", "1f", "1 2"})
  void anythingElseIsNone(String text) {
    assertEquals(Double.NaN, Decimals.parse(text));
  }
}
