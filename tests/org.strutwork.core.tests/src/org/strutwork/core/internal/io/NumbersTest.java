package org.strutwork.core.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void bufferedNumbersAreRoundedAndPlain() {
    Random random = new Random(2);
    for (int i = 0; i < 20_000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(-8, 24));
      int decimals = random.nextInt(13);
      String text = new TextBuffer(0).add(value, decimals).toString();
      assertEquals(new BigDecimal(text).stripTrailingZeros().toPlainString(), text);
      assertEquals(
          value, Double.parseDouble(text), 0.5 * Math.pow(10, -decimals) + 2 * Math.ulp(value));
    }
  }

  @Test
  void numbersForPeopleAreShort() {
    assertEquals("0.0000001", Numbers.exact(1e-7));
    assertEquals("120000", Numbers.rounded(123456, 2));
    assertEquals(
        "-123,456 and 1 strut", Numbers.count(-123456) + " and " + Numbers.count(1, "strut"));
    assertEquals("1 MB", Numbers.bytes(999_600));
  }
}
