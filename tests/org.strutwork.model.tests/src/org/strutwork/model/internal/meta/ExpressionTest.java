package org.strutwork.model.internal.meta;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.core.StrutworkException;

class ExpressionTest {
  private static double value(String text, String unit) {
    return new Expression(text)
        .value(unit, Map.of("wall", 0.8, "x", -3.0, "m", 2.0, "höhe", 50.8)::get);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              wall * 2|mm|1.6
              1/8 in|mm|3.175
              höhe / 1 in|mm|2
              (1,5 + wall) cm|mm|23
              m m|mm|2000
          (1 + 2)/4 in|mm|19.05
          (höhe + 1 in) / 1 in|mm|3
          10^2 um|mm|0.1
              x^2|mm|9
              1 - x|mm|4
              max(wall,1)|mm|1
              pi/2 rad|°|90
              1e-3 kN|N|1
              0.05 in|any|1.27
          """)
  void comesTo(String text, String unit, double expected) {
    assertEquals(expected, value(text, unit), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 kg|cannot be turned into mm
          wall *|cannot be worked out
          (wall|cannot be worked out
          1 / (wall - wall)|comes to no number
          1,250 * wall|1,250
          """)
  void isRefused(String text, String cause) {
    String message = assertThrows(StrutworkException.class, () -> value(text, "mm")).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void tellsParametersFromUnitsFunctionsAndLongerNames() {
    Expression expression = new Expression("min(m, m2) + 2 m*min");
    assertEquals(List.of("m", "m2", "min"), expression.names());
    assertEquals("min(a, m2) + 2 m*b", expression.replacing(Map.of("m", "a", "min", "b")));
  }
}
