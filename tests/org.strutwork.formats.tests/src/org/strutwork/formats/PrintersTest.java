package org.strutwork.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.formats.internal.resin.Display;
import org.strutwork.formats.internal.resin.Printers;
import org.strutwork.formats.internal.resin.ResinPrinter;

class PrintersTest extends FormatTest {
  @ParameterizedTest
  @CsvSource({
    "mars-4, 18, 18",
    "mars-4-ultra, 18, 18",
    "mars-4-max, 34, 34",
    "mars-5, 35, 35",
    "mars-5-ultra, 18, 18",
    "saturn-3, 19, 24",
    "saturn-3-ultra, 19, 24",
    "saturn-4, 19, 24",
    "saturn-4-ultra, 19, 24",
    "saturn-4-ultra-16k, 14, 19",
    "sonic-mini-8k-s, 22, 22",
    "photon-mono-4, 17, 17",
    "photon-m3, 40, 40"
  })
  void pixelsHaveTheirMakersSizes(String id, double across, double along) {
    Display display = Printers.with(save("none.ini", "")).find(id).orElseThrow().display();
    assertEquals(across, 1000 * display.columnPitch(), 1e-6);
    assertEquals(along, 1000 * display.rowPitch(), 1e-6);
  }

  @Test
  void aUsersPrinterBuildsOnAnotherOrReplacesIt() {
    Printers printers =
        Printers.with(
            save(
                "mine.ini",
                "\uFEFF# Mine\r\n"
                    + "[Bench]\r\n"
                    + "mirror = XY\r\n"
                    + "based-on = saturn-3\r\n"
                    + "[mars-4]\n"
                    + "based-on = mars-4\n"
                    + "exposure=3.1\n"));
    ResinPrinter bench = printers.find("bench").orElseThrow();
    assertEquals(new Display(218.88, 122.88, 11520, 5120, false, true, true), bench.display());
    assertTrue(bench.own() && bench.takesGoo());
    assertEquals(3.1, printers.find("mars-4").orElseThrow().exposure());
    assertEquals(2.5, printers.find("mars-4-ultra").orElseThrow().exposure());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "height = 3|line 1|[my-printer]",
        "[a];height = 3|line 1|needs the key display",
        "[a];based-on = mars-4;hieght = 3|line 3|hieght",
        "[a];based-on = b|line 2|No printer before",
        "[a];based-on = sl1;display = 12,5, 80|line 3|2 numbers",
        "[a];based-on = sl1;resolution = 10.5, 80|line 3|whole",
        "[a];based-on = sl1;[A]|line 3|taken",
        "[a];wait = 1;wait = 2|line 3|twice"
      })
  void aFaultIsNamedWithItsLine(String text, String line, String cause) {
    assertRefused(
        () -> Printers.with(save("mine.ini", text.replace(';', '\n'))), "mine.ini", line, cause);
  }
}
