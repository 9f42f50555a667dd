package org.strutwork.core.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.core.StrutworkException;

class TextBufferTest {
  @ParameterizedTest
  @CsvSource({
    "3, 4, 3.0",
    "-20, 0, -20.0",
    "0.25, 4, 0.25",
    "9.99996, 4, 10.0",
    "-0.00001, 4, 0.0",
    "1e15, 4, 1000000000000000.0"
  })
  void aRealAlwaysHasADecimalPoint(double number, int decimals, String text) {
    assertEquals(text, new TextBuffer(0).addReal(number, decimals).toString());
  }

  @Test
  void anEstimatePastTheLargestArrayIsOnlyAnEstimate() {
    assertEquals("a", new TextBuffer(62L * 50_000_000).add('a').toString());
  }

  @Test
  void growthStopsAtTheLargestArrayWithARefusal() {
    assertEquals(1500, TextBuffer.capacity(1000, 1001));
    assertEquals(2_000_000_000, TextBuffer.capacity(1_600_000_000, 1_600_000_001));
    String message =
        assertThrows(
                StrutworkException.class, () -> TextBuffer.capacity(2_000_000_000, 2_200_000_000L))
            .getMessage();
    assertTrue(message.startsWith("2,200,000,000 bytes for one layer"), message);
  }
}
